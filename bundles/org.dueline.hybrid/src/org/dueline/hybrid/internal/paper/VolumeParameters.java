package org.dueline.hybrid.internal.paper;

import java.util.List;
import org.dueline.dual.internal.paper.volume.VolumeSettings;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.ParameterValues;

/** The settings of the paper's section 2.4 and Appendix A.1, with its values as defaults. */
final class VolumeParameters {
  private static final int MOST = 1_000_000;

  static final Parameter RELAXATION =
      Parameter.relaxation(
          "relaxation", "time-indexed", "The relaxation that gives the bound and the multipliers.");
  static final Parameter ALPHA_MAX =
      Parameter.real(
          "alpha-max",
          0.25,
          0.00001,
          1,
          "The largest share of a new solution in the Volume algorithm's average, at first.");
  static final Parameter ALPHA_PERIOD =
      Parameter.real(
          "alpha-period",
          0.1,
          0,
          MOST,
          "Iterations, per job, in which the bound must rise by 1% or alpha-max is halved.");
  static final Parameter LAMBDA =
      Parameter.real("lambda", 0.1, 0.0005, 2, "The step factor at the first iteration.");
  static final Parameter GREEN =
      Parameter.integer(
          "green", 1, 1, MOST, "Rises in a row, short of the top, that double the step factor.");
  static final Parameter YELLOW =
      Parameter.integer(
          "yellow", 2, 1, MOST, "Rises in a row, past the top, that raise the step factor by 10%.");
  static final Parameter RED =
      Parameter.integer(
          "red", 30, 1, MOST, "Failed steps in a row that cut the step factor by 34%.");
  static final Parameter MOVING_TARGET =
      Parameter.flag(
          "moving-target",
          false,
          "Aims the steps 5% above the bound, as COIN-OR Vol does, not at the best schedule's cost.");
  static final Parameter TRIGGER =
      Parameter.real(
          "heuristic-trigger",
          0.1,
          0,
          MOST,
          "The share by which the bound must rise before the heuristics run again.");
  static final Parameter ITERATIONS =
      Parameter.real("volume-max", 10, 0, MOST, "The most Volume iterations, per job.");
  static final Parameter VIOLATION_TOLERANCE =
      Parameter.real(
          "violation-tolerance",
          0.01,
          0,
          1,
          "Ends when the averaged solution violates the rows by this much or less, on average.");
  static final Parameter PRIMAL_TOLERANCE =
      Parameter.real(
          "primal-tolerance",
          0.01,
          0,
          1,
          "Ends when the averaged solution's cost stays within this share of the bound.");
  static final Parameter GAP_TOLERANCE =
      Parameter.real(
          "gap-tolerance",
          0.01,
          0,
          1,
          "Ends when the bound is within this share of the best schedule's cost.");

  static final List<Parameter> ALL =
      List.of(
          RELAXATION,
          ALPHA_MAX,
          ALPHA_PERIOD,
          LAMBDA,
          GREEN,
          YELLOW,
          RED,
          MOVING_TARGET,
          TRIGGER,
          ITERATIONS,
          VIOLATION_TOLERANCE,
          PRIMAL_TOLERANCE,
          GAP_TOLERANCE);

  private VolumeParameters() {}

  static VolumeSettings settings(ParameterValues values, int jobs) {
    return new VolumeSettings(
        values.real(ALPHA_MAX),
        iterations(values, ALPHA_PERIOD, jobs),
        values.real(LAMBDA),
        values.integer(GREEN),
        values.integer(YELLOW),
        values.integer(RED),
        values.flag(MOVING_TARGET));
  }

  /** The value of a parameter that counts iterations per job, as at least one iteration. */
  static long iterations(ParameterValues values, Parameter perJob, int jobs) {
    return Math.max(1, Math.round(values.real(perJob) * jobs));
  }
}
