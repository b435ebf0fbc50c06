package org.dueline.heuristics.internal.memetic;

import org.dueline.heuristics.internal.memetic.Cycles.Moment;

/** One thread's way of improving a {@link SharedOrder}. */
interface WindowSteps {
  /** Works on one window, and returns how much work that was. */
  long step(Moment moment);
}
