package org.dueline.hybrid.internal.paper;

import org.dueline.dual.internal.paper.volume.Volume;
import org.dueline.model.solver.ParameterValues;

/** The four rules of the paper's section 2.4, any of which ends the Volume algorithm. */
final class VolumeStopCriteria {
  private final long maxIterations;
  private final double violationTolerance;
  private final double primalTolerance;
  private final double gapTolerance;
  private final int jobs;
  private int closeInRow;

  VolumeStopCriteria(ParameterValues values, int jobs) {
    maxIterations = VolumeParameters.iterations(values, VolumeParameters.ITERATIONS, jobs);
    violationTolerance = values.real(VolumeParameters.VIOLATION_TOLERANCE);
    primalTolerance = values.real(VolumeParameters.PRIMAL_TOLERANCE);
    gapTolerance = values.real(VolumeParameters.GAP_TOLERANCE);
    this.jobs = jobs;
  }

  /**
   * To be asked once after each iteration. The averaged solution's cost starts at the bound and
   * crosses it by chance, so the third rule must hold for as many iterations as there are jobs.
   */
  boolean fire(Volume volume, long upperBound) {
    double value = volume.value();
    boolean close = Math.abs(value - volume.averagedCost()) < primalTolerance * value;
    closeInRow = close ? closeInRow + 1 : 0;
    return volume.iterations() >= maxIterations
        || volume.meanViolation() <= violationTolerance
        || closeInRow >= jobs
        || upperBound - value <= gapTolerance * upperBound;
  }
}
