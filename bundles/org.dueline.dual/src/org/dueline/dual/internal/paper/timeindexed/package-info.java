/** The paper's time-indexed relaxation, with non-delayed relax-and-cut. */
@NonNullByDefault
package org.dueline.dual.internal.paper.timeindexed;

import org.eclipse.jdt.annotation.NonNullByDefault;
