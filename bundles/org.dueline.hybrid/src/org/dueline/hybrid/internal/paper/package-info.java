/** The paper's solvers: the Volume algorithm, whose multipliers guide NEH and local search. */
@NonNullByDefault
package org.dueline.hybrid.internal.paper;

import org.eclipse.jdt.annotation.NonNullByDefault;
