/** The best order known: where the bounds read and post, and the prices that it suggests. */
@NonNullByDefault
package org.dueline.dual.internal.incumbent;

import org.eclipse.jdt.annotation.NonNullByDefault;
