/** The move kernel: an order with its prefix sums, and what a move on it would cost. */
@NonNullByDefault
package org.dueline.heuristics.internal.moves;

import org.eclipse.jdt.annotation.NonNullByDefault;
