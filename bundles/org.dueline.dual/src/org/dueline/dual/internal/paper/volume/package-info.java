/** The Volume algorithm, for the dual of any problem. */
@NonNullByDefault
package org.dueline.dual.internal.paper.volume;

import org.eclipse.jdt.annotation.NonNullByDefault;
