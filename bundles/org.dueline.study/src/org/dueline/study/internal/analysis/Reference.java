package org.dueline.study.internal.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.dueline.study.internal.design.KnownValue;
import org.dueline.study.internal.store.StudyRun;

/**
 * The value from which an instance's gaps are measured.
 *
 * @param value in the file's units
 * @param kind how good it is known to be
 */
public record Reference(BigDecimal value, Kind kind) {

  /** Where a reference comes from. */
  public enum Kind {
    /** The user gave it as optimal, or a run proved it. */
    OPTIMUM,
    /** The user gave it, without a proof. */
    BEST_KNOWN,
    /** It is the best objective of the study, without a proof. */
    BEST_FOUND
  }

  /** The known value if there is one, or else the best of the instance's successful runs. */
  static Optional<Reference> of(Optional<KnownValue> known, List<StudyRun> runs) {
    Kind unproved = known.isPresent() ? Kind.BEST_KNOWN : Kind.BEST_FOUND;
    boolean optimal = known.filter(KnownValue::optimal).isPresent();
    return known
        .map(KnownValue::value)
        .or(() -> runs.stream().map(StudyRun::objective).min(BigDecimal::compareTo))
        .map(
            value ->
                new Reference(value, optimal || proves(runs, value) ? Kind.OPTIMUM : unproved));
  }

  private static boolean proves(List<StudyRun> runs, BigDecimal value) {
    return runs.stream().anyMatch(run -> run.proved() && run.objective().compareTo(value) == 0);
  }

  /**
   * (objective - reference) / objective, as in the paper. Unlike a gap over the reference, it is
   * defined when the optimum is 0. An objective below the reference has the gap 0.
   */
  public double gap(BigDecimal objective) {
    return share(objective, objective);
  }

  /** (objective - reference) / reference, at least 0; infinite above a reference of 0. */
  public double excess(BigDecimal objective) {
    return share(objective, value);
  }

  private double share(BigDecimal objective, BigDecimal whole) {
    return objective.compareTo(value) <= 0
        ? 0
        : objective.subtract(value).doubleValue() / whole.doubleValue();
  }
}
