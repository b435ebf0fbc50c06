/** The Volume algorithm, blind to the problem. */
@NonNullByDefault
package org.dueline.dual.internal.paper.volume;

import org.eclipse.jdt.annotation.NonNullByDefault;
