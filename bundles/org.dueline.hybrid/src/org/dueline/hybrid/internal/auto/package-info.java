/** The default solver: the population search and the bounds, each helping the other. */
@NonNullByDefault
package org.dueline.hybrid.internal.auto;

import org.eclipse.jdt.annotation.NonNullByDefault;
