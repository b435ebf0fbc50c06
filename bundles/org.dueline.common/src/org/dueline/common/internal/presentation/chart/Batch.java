package org.dueline.common.internal.presentation.chart;

import java.util.ArrayList;
import java.util.List;
import org.dueline.model.Schedule.Entry;

/**
 * Successive jobs that a Gantt chart draws as one bar.
 *
 * @param first the position of its first job
 * @param last the position of its last job
 * @param mixed whether they are of several families
 */
record Batch(int first, int last, boolean mixed) {
  /** A bar or a space of fewer pixels cannot be made out. */
  private static final int THIN = 4;

  /** Thin bars are gathered until they are this many pixels wide, which holds their count. */
  private static final int GATHERED = 56;

  /** Joins the runs of one family, and then gathers those that are still too thin to see. */
  static List<Batch> of(List<Entry> entries, double pixelsPerTick) {
    double thin = THIN / pixelsPerTick;
    List<Batch> batches = new ArrayList<>();
    boolean gathering = false;
    for (int first = 0; first < entries.size(); ) {
      int last = first;
      while (last + 1 < entries.size()
          && !entries.get(last).job().family().isEmpty()
          && sameFamily(entries, last, last + 1)
          && spaceBefore(entries, last + 1) < thin) {
        last++;
      }
      Batch run = new Batch(first, last, false);
      boolean tooThin = run.length(entries) < thin;
      if (gathering && tooThin && spaceBefore(entries, first) < thin) {
        Batch open = batches.remove(batches.size() - 1);
        run = new Batch(open.first, last, open.mixed || !sameFamily(entries, open.first, first));
      }
      batches.add(run);
      gathering = tooThin && run.length(entries) * pixelsPerTick < GATHERED;
      first = last + 1;
    }
    return batches;
  }

  int size() {
    return last - first + 1;
  }

  private long length(List<Entry> entries) {
    return entries.get(last).end() - entries.get(first).start();
  }

  private static long spaceBefore(List<Entry> entries, int position) {
    return entries.get(position).start() - entries.get(position - 1).end();
  }

  private static boolean sameFamily(List<Entry> entries, int one, int other) {
    return entries.get(one).job().family().equals(entries.get(other).job().family());
  }
}
