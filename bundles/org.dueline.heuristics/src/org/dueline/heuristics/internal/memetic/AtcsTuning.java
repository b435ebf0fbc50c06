package org.dueline.heuristics.internal.memetic;

import java.util.HashSet;
import java.util.Set;
import org.dueline.heuristics.internal.dispatch.Atcs;
import org.dueline.heuristics.internal.rules.Repair;
import org.dueline.heuristics.internal.rules.Rules;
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
  private final Rules rules;
  private final Atcs atcs;
  private final AtcsScales guess;
  private final Set<Point> tried = new HashSet<>();
  private Point best = new Point(0, 0);
  private double step = 1;
  private double bestValue = Double.POSITIVE_INFINITY;

  AtcsTuning(Rules rules, Repair repair, SolveContext context) {
    this.rules = rules;
    this.repair = repair;
    instance = rules.instance;
    this.context = context;
    atcs = Atcs.underRules(instance);
    guess = AtcsScales.guess(atcs, instance.size);
  }

  /**
   * The order of a trial, counted from 0. The first uses the authors' scales. It keeps the
   * precedences, and need not keep the other rules.
   */
  Candidate trial(int number) {
    if (number == 0) {
      return sorted(atcs.order(atcs.slackScale(), atcs.setupScale(), context::shouldStop));
    }
    Point point = next();
    Candidate order =
        sorted(guess.times(UNIT * point.slack, UNIT * point.setup).apply(atcs, context));
    remember(point, order);
    return order;
  }

  private Candidate sorted(int[] order) {
    return Candidate.of(instance, repair.sorted(order));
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

  private synchronized void remember(Point point, Candidate order) {
    double value = rules.value(order.score());
    if (value < bestValue) {
      bestValue = value;

      best = point;
    }
  }
}
