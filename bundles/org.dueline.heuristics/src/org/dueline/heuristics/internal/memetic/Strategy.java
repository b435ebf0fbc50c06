package org.dueline.heuristics.internal.memetic;

import org.dueline.model.internal.SeededRandom;

/** A way of searching that suits a range of sizes. Any thread may call any method. */
interface Strategy {

  /** A worker for one thread. */
  SearchWorker newWorker(SeededRandom random);

  /** Takes over an order, to be improved by one of the next steps. */
  void inject(int[] order);
}
