package org.dueline.dual.internal.proof;

import static org.dueline.dual.internal.proof.AscentSettings.ASCENT;

import java.util.Arrays;
import java.util.List;
import org.dueline.dual.internal.path.Network;
import org.dueline.dual.internal.path.Path;

/**
 * A part of the search space that is still open, with what is known about it.
 *
 * @param network the arcs that its schedules may use
 * @param depth 0 for the whole problem
 * @param bound none of its schedules costs less
 * @param value the Lagrangean function at the multipliers
 * @param multipliers by row, where its dual ascent starts
 * @param stepSize the length of the first steps
 * @param cuts paths that describe the dual function near the multipliers
 */
record Branch(
    Network network,
    int depth,
    long bound,
    double value,
    double[] multipliers,
    double stepSize,
    List<Path> cuts) {

  /** A part of this branch, where only schedules up to the cutoff are of interest. */
  Branch child(Network part, long cutoff) {
    double first =
        Math.min(
            ASCENT.childStepSize() * Math.max(1, cutoff + 1 - value),
            ASCENT.mostLengthening() * firstStepSize(multipliers));
    return new Branch(part, depth + 1, bound, value, multipliers, first, cuts);
  }

  /** The length of first steps that move a multiplier by a small share of their mean. */
  static double firstStepSize(double[] multipliers) {
    return 0.005 * Math.max(1, Arrays.stream(multipliers).map(Math::abs).average().orElse(0));
  }

  /** This branch on another network, with the multipliers and cuts of another branch. */
  Branch on(Network other, Branch guide) {
    return new Branch(other, depth, bound, value, guide.multipliers, guide.stepSize, guide.cuts);
  }

  /** This branch with a bound from elsewhere. */
  Branch boundedBy(long other) {
    return new Branch(network, depth, Math.max(bound, other), value, multipliers, stepSize, cuts);
  }

  /** About how much heap it takes. */
  long bytes() {
    long rows = network.grid.size + 1L;
    return 8 * rows * rows + (8 * (rows + multipliers.length + 1) + 100) * cuts.size();
  }
}
