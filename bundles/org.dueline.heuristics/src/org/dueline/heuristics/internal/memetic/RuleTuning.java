package org.dueline.heuristics.internal.memetic;

import java.util.HashSet;
import java.util.Set;
import org.dueline.heuristics.internal.dispatch.Atcs;
import org.dueline.heuristics.internal.rules.Mending;
import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.solver.SolveContext;

/**
 * A pattern search for the scales at which the {@link Atcs} rule does best. In a large plan a trial
 * gains more than any descent could in the same time. Thread-safe.
 */
final class RuleTuning {
  static final int TRIALS = 28;

  /** The logarithm of the factor by which the first steps change a scale. */
  private static final double UNIT = 0.9;

  /** Good scales lie in a narrow valley, along which both grow together. */
  private static final int[][] DIRECTIONS = {{0, -1}, {1, 0}, {1, 1}, {-1, -1}, {0, 1}, {-1, 0}};

  /** How many units the two scales lie from the first guess. */
  private record Point(double slack, double setup) {}

  private final FlatInstance instance;
  private final SolveContext context;
  private final Mending mending;
  private final Atcs rule;
  private final RuleScales guess;
  private final Set<Point> tried = new HashSet<>();
  private Point best = new Point(0, 0);
  private double step = 1;
  private Score bestScore = new Score(Long.MAX_VALUE, 0, 0);

  RuleTuning(FlatInstance instance, Mending mending, SolveContext context) {
    this.mending = mending;
    this.instance = instance;
    this.context = context;
    rule = new Atcs(instance);
    guess = RuleScales.guess(rule, instance.size);
  }

  /** The order of a trial, counted from 0. The first uses the authors' scales. */
  int[] trial(int number) {
    if (number == 0) {
      return mending.mended(rule.order(rule.slackScale(), rule.setupScale(), context::shouldStop));
    }
    Point point = next();
    RuleScales scales = guess.times(UNIT * point.slack, UNIT * point.setup);
    int[] order = mending.mended(scales.apply(rule, context));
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
