/** The paper's heuristics: NEH and iterated local search. */
@NonNullByDefault
package org.dueline.heuristics.internal.paper;

import org.eclipse.jdt.annotation.NonNullByDefault;
