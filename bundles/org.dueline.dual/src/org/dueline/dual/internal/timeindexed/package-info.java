/** The paper's time-indexed relaxation, with non-delayed relax-and-cut. */
@NonNullByDefault
package org.dueline.dual.internal.timeindexed;

import org.eclipse.jdt.annotation.NonNullByDefault;
