package org.dueline.heuristics.internal.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import org.dueline.heuristics.internal.dispatch.JobOrders;
import org.dueline.model.internal.FlatInstance;

/** The insertion heuristic of Nawaz, Enscore and Ham (1983), the paper's Algorithm 2. */
public final class Neh {
  /** Decides between positions at which a job costs the same. */
  @FunctionalInterface
  public interface Ties {
    /** The job behind the last position. */
    int END = -1;

    /** Takes the first of them. */
    Ties FIRST = (previous, job, next) -> 0;

    /** The rank of the place between two jobs. The lowest wins, and then the first. */
    long rank(int previous, int job, int next);

    /** Takes the one that adds the least setup time. */
    static Ties leastSetup(FlatInstance flat) {
      return (previous, job, next) ->
          flat.setup(previous, job)
              + (next == END ? 0 : flat.setup(job, next) - flat.setup(previous, next));
    }
  }

  private Neh() {}

  /** The given jobs by falling price (beta bar); those of one price keep their order. */
  public static int[] list(int[] jobs, double[] prices) {
    return Arrays.stream(jobs)
        .boxed()
        .sorted(Comparator.comparingDouble(job -> 0 - prices[job]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * Inserts the listed jobs one by one, each where the jobs so far cost least. If it is stopped,
   * the jobs that are left follow in the list's order.
   */
  public static int[] build(FlatInstance flat, int[] list, Ties ties, BooleanSupplier stop) {
    PricedSequence priced = new PricedSequence(flat, stop);
    long[] ranks = new long[list.length + 1];
    for (int placed = 0; placed < list.length && !priced.isStopped(); placed++) {
      int job = list[placed];
      for (int position = 1; position <= placed + 1; position++) {
        int next = position > placed ? Ties.END : priced.job(position);
        ranks[position] = ties.rank(priced.job(position - 1), job, next);
      }
      priced.add(job, bestPosition(priced, job, ranks));
    }
    int[] sequence = list.clone();
    System.arraycopy(priced.sequence(), 0, sequence, 0, priced.size());
    return sequence;
  }

  /** NEH on the jobs by due date, each at the first of its best positions. */
  static int[] byDueDate(FlatInstance flat, BooleanSupplier stop) {
    return build(flat, JobOrders.byDueDate(flat), Ties.FIRST, stop);
  }

  private static int bestPosition(PricedSequence priced, int job, long[] ranks) {
    int best = mostPromisingPosition(priced, job);
    long least = priced.costOfAdding(job, best, Long.MAX_VALUE);
    for (int position = 1; position <= priced.size() + 1 && !priced.isStopped(); position++) {
      boolean winsTie =
          ranks[position] == ranks[best] ? position < best : ranks[position] < ranks[best];
      long limit = winsTie ? least + 1 : least;
      long cost = priced.costOfAdding(job, position, limit);
      if (cost < limit) {
        least = cost;
        best = position;
      }
    }
    return best;
  }

  /** The position with the least bound. Pricing it first lets the bounds reject most others. */
  private static int mostPromisingPosition(PricedSequence priced, int job) {
    int best = 1;
    long least = Long.MAX_VALUE;
    for (int position = 1; position <= priced.size() + 1; position++) {
      long bound = priced.costOfAdding(job, position, 0);
      if (bound < least) {
        least = bound;
        best = position;
      }
    }
    return best;
  }
}
