package org.dueline.rivals.internal;

import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.StopReason;

/** What the rivals share in a run: the jobs, the random numbers, the main loop and the descent. */
final class Search {
  /** Well under a millisecond of work, in jobs timed. */
  private static final int WORK_BETWEEN_POLLS = 20_000;

  private static final Move[] MOVES = Move.values();

  final Jobs jobs;

  /** The JDK specifies this generator bit for bit, so a seed gives the same run everywhere. */
  final Random random;

  private final SolveContext context;
  private long bestCost = Long.MAX_VALUE;
  private long work;
  private boolean stopped;

  /** Offers the due-date order, so that even a run that is stopped at once has a sensible one. */
  Search(SolveContext context) {
    this.context = context;
    jobs = new Jobs(context.instance());
    random = new Random(context.seed());
    offer(new Order(jobs, jobs.byDueDate()));
  }

  /** The user's start order. */
  Optional<Order> start() {
    return context.start().map(sequence -> new Order(jobs, sequence));
  }

  /** Makes passes until a limit is reached. */
  StopReason repeat(Runnable pass) {
    long limit = context.iterationLimit().orElse(Long.MAX_VALUE);
    long passes = 0;
    while (passes < limit && jobs.size > 1 && !context.shouldStop()) {
      pass.run();
      passes++;
    }
    return passes == limit ? StopReason.ITERATION_LIMIT : StopReason.COMPLETED;
  }

  /** To be asked before each step that takes O(n). It looks at the clock only now and then. */
  boolean isStopped() {
    work += jobs.size;
    if (work > WORK_BETWEEN_POLLS) {
      work = 0;
      stopped = context.shouldStop();
    }
    return stopped;
  }

  /**
   * Variable neighbourhood descent: sweeps with each kind of move in turn until none gains. The
   * order is changed in place, offered and returned.
   */
  Order descend(Order order) {
    int failures = 0;
    for (int kind = 0; failures < MOVES.length; kind = (kind + 1) % MOVES.length) {
      failures = sweep(order, MOVES[kind]) ? 0 : failures + 1;
    }
    offer(order);
    return order;
  }

  /** The best of so many new orders, or of fewer if the search is stopped, but at least one. */
  Order bestOf(int count, Supplier<Order> construction) {
    Order best = construction.get();
    for (int made = 1; made < count && !isStopped(); made++) {
      Order order = construction.get();
      best = order.cost() < best.cost() ? order : best;
    }
    return best;
  }

  /** Tries a move on all pairs of positions, and makes each that gains; true if one did. */
  private boolean sweep(Order order, Move move) {
    long before = order.cost();
    for (int first = 0; first < jobs.size && !stopped; first++) {
      for (int last = first + 1; last < jobs.size && !isStopped(); last++) {
        if (order.gainsBy(move, first, last)) {
          order.apply(move, first, last);
        }
      }
    }
    return order.cost() < before;
  }

  private void offer(Order order) {
    if (order.cost() < bestCost) {
      bestCost = order.cost();
      context.offer(order.sequence());
    }
  }
}
