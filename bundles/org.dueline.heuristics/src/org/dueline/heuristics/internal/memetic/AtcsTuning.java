package org.dueline.heuristics.internal.memetic;

import java.util.HashSet;
import java.util.Set;
import org.dueline.heuristics.internal.dispatch.Atcs;
import org.dueline.heuristics.internal.rules.Repair;
import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.solver.SolveContext;

/**
 * A pattern search for the scales at which {@link Atcs} does best. In a large plan a trial gains
 * more than any descent could in the same time. Thread-safe.
 */
final class AtcsTuning {
  static final int TRIALS = 28;

  /** The logarithm of the factor by which the first steps change a scale. */
  private static final double UNIT = 0.9;

  /** Good scales lie in a narrow valley, along which both grow together. */
  private static final int[][] DIRECTIONS = {{0, -1}, {1, 0}, {1, 1}, {-1, -1}, {0, 1}, {-1, 0}};

  /** How many units the two scales lie from the first guess. */
  private record Point(double slack, double setup) {}

  private final FlatInstance instance;
  private final SolveContext context;
  private final Repair repair;
  private final Atcs atcs;
  private final AtcsScales guess;
  private final Set<Point> tried = new HashSet<>();
  private Point best = new Point(0, 0);
  private double step = 1;
  private Score bestScore = new Score(Long.MAX_VALUE, 0, 0);

  AtcsTuning(FlatInstance instance, Repair repair, SolveContext context) {
    this.repair = repair;
    this.instance = instance;
    this.context = context;
    atcs = new Atcs(instance);
    guess = AtcsScales.guess(atcs, instance.size);
  }

  /** The order of a trial, counted from 0. The first uses the authors' scales. */
  int[] trial(int number) {
    if (number == 0) {
      return repair.repaired(atcs.order(atcs.slackScale(), atcs.setupScale(), context::shouldStop));
    }
    Point point = next();
    AtcsScales scales = guess.times(UNIT * point.slack, UNIT * point.setup);
    int[] order = repair.repaired(scales.apply(atcs, context));
    remember(point, Score.of(instance, order));
    return order;
  }

  /** An untried neighbour of the best point; when there is none, the steps are halved. */
  private synchronized Point next() {
    if (tried.add(best)) {
      return best;
    }
    while (true) {
      for (int[] direction : DIRECTIONS) {
        Point point = new Point(best.slack + step * direction[0], best.setup + step * direction[1]);
        if (tried.add(point)) {
          return point;
        }
      }
      step /= 2;
    }
  }

  private synchronized void remember(Point point, Score score) {
    if (score.beats(bestScore)) {
      bestScore = score;
      best = point;
    }
  }
}
