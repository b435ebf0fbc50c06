package org.dueline.heuristics.internal.dispatch;

import java.util.function.BooleanSupplier;
import org.dueline.model.internal.FlatInstance;

/** The jobs that a rule has dispatched so far. */
final class PartialOrder {
  private static final int JOBS_BETWEEN_LOOKS = 64;

  int count;

  /** When the last job ends. */
  long time;

  private final FlatInstance instance;
  private final int[] fallback;
  private final int[] order;
  private final boolean[] placed;
  private int last;

  PartialOrder(Atcs measures) {
    instance = measures.instance;
    fallback = measures.byLatestStart;
    order = new int[instance.size];
    placed = new boolean[instance.size];
    last = instance.size;
  }

  /** Where the setups after the last job begin in {@link FlatInstance#setups}. */
  int setupRow() {
    return instance.classOf[last] * instance.classes;
  }

  void append(int job) {
    placed[job] = true;
    order[count++] = job;
    time = instance.end(last, time, job);
    last = job;
  }

  /** Asks now and then, and never in a small plan. */
  boolean shouldStop(BooleanSupplier stop) {
    return (count + 1) % JOBS_BETWEEN_LOOKS == 0 && stop.getAsBoolean();
  }

  /** The order, with the jobs that are left at its end. */
  int[] completed() {
    for (int job : fallback) {
      if (!placed[job]) {
        append(job);
      }
    }
    return order;
  }
}
