/** Simulated annealing of one window: its moves, and the rule that accepts them. */
@NonNullByDefault
package org.dueline.heuristics.internal.anneal;

import org.eclipse.jdt.annotation.NonNullByDefault;
