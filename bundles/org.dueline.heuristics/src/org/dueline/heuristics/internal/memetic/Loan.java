package org.dueline.heuristics.internal.memetic;

import org.dueline.heuristics.internal.moves.WindowOrder;

/**
 * A window that a {@link Cycle} has lent to a thread, and what is to be done with it.
 *
 * @param order nobody changes it
 * @param from the first position of the window
 * @param to the position behind it
 * @param work for the whole window, in the unit of {@link WindowOrder#work()}
 */
record Loan(Cycle cycle, int[] order, int from, int to, Task task, double temperature, long work) {
  enum Task {
    /** Anneal at the temperature. */
    HOLD,
    /** Descend, without breaking more rules. */
    DESCEND,
    /** Cool from the temperature, and descend. */
    REPAIR
  }
}
