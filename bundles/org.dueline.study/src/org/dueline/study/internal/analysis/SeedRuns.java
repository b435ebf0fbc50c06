package org.dueline.study.internal.analysis;

import java.math.BigDecimal;
import java.util.List;
import org.dueline.study.internal.store.StudyRun;

/**
 * The runs of one variant on one instance that have a value; at least one.
 *
 * @param reference what their gaps refer to
 * @param runs by seed
 */
public record SeedRuns(Reference reference, List<StudyRun> runs) {

  /** The gap of each run. */
  public Sample gaps() {
    return Sample.of(runs, run -> reference.gap(run.objective()));
  }

  /** The mean time to the best schedule, over the runs that have the best objective. */
  public double secondsToBest() {
    BigDecimal best = best();
    List<StudyRun> winners =
        runs.stream().filter(run -> run.objective().compareTo(best) == 0).toList();
    return Sample.of(winners, StudyRun::secondsToBest).mean();
  }

  /** The best objective. */
  public BigDecimal best() {
    return runs.stream().map(StudyRun::objective).min(BigDecimal::compareTo).orElseThrow();
  }

  /** How many runs reached the reference. */
  public int hits() {
    BigDecimal target = reference.value();
    return (int) runs.stream().filter(run -> run.objective().compareTo(target) <= 0).count();
  }

  /** How many runs proved their schedule optimal. */
  public int proofs() {
    return (int) runs.stream().filter(StudyRun::proved).count();
  }
}
