/** Simulated annealing, for plans with setups and without rules. */
@NonNullByDefault
package org.dueline.heuristics.internal.anneal;

import org.eclipse.jdt.annotation.NonNullByDefault;
