package org.dueline.dual.internal.batch;

import java.util.Arrays;
import java.util.List;
import org.dueline.dual.internal.bundle.Cut;

/**
 * A path of batches, which may repeat and skip jobs.
 *
 * @param runs the jobs, in any order; those beyond the horizon end in the period behind the last
 * @param cost what it pays for tardiness, in cost ticks
 * @param violations by row, how many more runs it should have; then by cut, how many visits it
 *     lacks
 */
record BatchPath(List<Run> runs, List<Changeover> changeovers, double cost, double[] violations)
    implements Cut {
  /** A job that ends in a period. */
  record Run(int row, int period) {}

  /** A changeover between two families that ends in a period. */
  record Changeover(int from, int to, int period) {}

  /** This path with its violations for so many rows and the given cuts. */
  BatchPath over(int rows, List<VisitCut> cuts) {
    double[] all = new double[rows + cuts.size()];
    Arrays.fill(all, 0, rows, 1);
    runs.forEach(run -> all[run.row]--);
    for (int index = 0; index < cuts.size(); index++) {
      VisitCut cut = cuts.get(index);
      int lacking = 0;
      for (int at = 0; all[cut.row()] < 1 && at < runs.size(); at++) {
        lacking += cut.counts(runs.get(at).row, runs.get(at).period) ? 1 : 0;
      }
      for (Changeover changeover : changeovers) {
        lacking -= cut.visits(changeover.from, changeover.to, changeover.period);
      }
      all[rows + index] = lacking;
    }
    return new BatchPath(runs, changeovers, cost, all);
  }
}
