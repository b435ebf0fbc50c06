package org.dueline.heuristics.internal.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.internal.graph.Precedences;

/** What the search derives once from a plan's rules and changeover costs. Immutable. */
public final class Rules {
  /** Beyond this, the n² bits that find implied precedences would outgrow the input. */
  private static final int MOST_JOBS_TO_REDUCE = 4_000;

  private static final int SAMPLES = 500;

  /** The share of the weight that is taken to be tardy behind a typical changeover. */
  private static final double TARDY_SHARE = 0.1;

  private static final double LEAST_TICK_PRICE = 1.0 / 16;

  /** The plan. */
  public final FlatInstance instance;

  /** By job, those that must come earlier, mostly without the ones that follow from others. */
  public final int[][] predecessors;

  /** The reverse of {@link #predecessors}. */
  public final int[][] successors;

  /** By job, its deadline, or an earlier time if its successors need that to meet theirs. */
  final long[] latestEnd;

  /** Roughly what one more tick of setup time costs; above 0. */
  public final double tickPrice;

  /** Roughly the time of a job and a setup between two random jobs; at least 1. */
  public final double pace;

  /** The first penalty for a forbidden changeover: what a few jobs' time costs. */
  public final double banPrice;

  /** A price for a tick of setup time at which no order's setups cost as much as 1. */
  public final double tiePrice;

  /** More than any order costs. */
  public final double mostCost;

  /** Derives them. */
  public Rules(FlatInstance instance) {
    this.instance = instance;

    latestEnd = instance.deadline.clone();

    boolean reduces = instance.hasPrecedences && instance.size <= MOST_JOBS_TO_REDUCE;
    predecessors = reduces ? reduced(instance.predecessors) : instance.predecessors;
    successors = reduces ? Precedences.successors(predecessors) : instance.successors;
    Precedences.tighten(latestEnd, successors, instance.duration, instance.horizon);
    double weight = Arrays.stream(instance.weight).sum();
    tickPrice = Math.max(LEAST_TICK_PRICE, instance.timeCost + TARDY_SHARE * weight);
    tiePrice = 0.25 / Long.highestOneBit(instance.horizon + 1);
    double dearest = Arrays.stream(instance.changeoverCosts).max().orElse(0);
    mostCost = 1 + (weight + instance.timeCost) * instance.horizon + dearest * instance.size;
    SeededRandom random = new SeededRandom(instance.size);
    double time = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int job = random.nextInt(instance.size);
      time += instance.setup(random.nextInt(instance.size), job) + instance.duration[job];
    }
    pace = Math.max(1, time / SAMPLES);
    banPrice = 2 * tickPrice * pace;
  }

  /** The cost of an order, plus the first penalties for the rules that it breaks. */
  public double value(Score score) {
    return score.cost() + tickPrice * score.overrun() + banPrice * score.forbidden();
  }

  /** What the changeover between two jobs weighs: its setup time, plus its own cost as a time. */
  public double length(int from, int to) {
    long setup = instance.setup(from, to);
    return setup + (instance.arcCost(from, to) - instance.timeCost * setup) / tickPrice;
  }

  /** Whether a deadline bears on a job: its own, or that of a job that waits for it. */
  boolean isPressed(int job) {
    return latestEnd[job] < instance.horizon;
  }

  /** The transitive reduction. */
  private static int[][] reduced(int[][] predecessors) {
    int[] sorted = Precedences.sorted(predecessors, Comparator.naturalOrder());
    int[] rank = new int[sorted.length];
    BitSet[] ancestors = new BitSet[sorted.length];
    int[][] direct = new int[sorted.length][];
    for (int at = 0; at < sorted.length; at++) {
      int job = sorted[at];
      rank[job] = at;
      int[] ranks = predecessors[job].clone();
      Arrays.setAll(ranks, index -> rank[ranks[index]]);
      Arrays.sort(ranks);
      ancestors[at] = new BitSet();
      int[] kept = new int[ranks.length];
      int count = 0;
      for (int index = ranks.length - 1; index >= 0; index--) {
        if (!ancestors[at].get(ranks[index])) {
          kept[count++] = sorted[ranks[index]];
          ancestors[at].or(ancestors[ranks[index]]);
          ancestors[at].set(ranks[index]);
        }
      }
      direct[job] = Arrays.copyOf(kept, count);
    }
    return direct;
  }
}
