package org.dueline.dual.internal.proof;

import static org.dueline.dual.internal.proof.LabelPool.BOUND;
import static org.dueline.dual.internal.proof.LabelPool.COST;
import static org.dueline.dual.internal.proof.LabelPool.NODE;
import static org.dueline.dual.internal.proof.LabelPool.ORIGIN;
import static org.dueline.dual.internal.proof.LabelPool.OWED;
import static org.dueline.dual.internal.proof.LabelPool.SET;
import static org.dueline.dual.internal.proof.LabelPool.TIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dueline.dual.internal.path.FixedPoint;
import org.dueline.dual.internal.path.Network;
import org.dueline.dual.internal.path.PathGrid;
import org.dueline.dual.internal.path.ReducedCosts;
import org.dueline.dual.internal.preprocessing.Exchange;
import org.dueline.model.internal.FlatInstance;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Builds the schedules of a network job by job, in true ticks, and drops each partial schedule that
 * is dominated or whose cost + prices owed + best path onward exceeds the cutoff.
 *
 * <p>At most {@code width} labels of a level are kept, those of least bound. If that never bites,
 * the search is a proof. If it does, it is a beam search, and the least bound among the labels
 * dropped still bounds the network.
 */
final class Labelling {
  private static final int LABELS_PER_STOP_CHECK = 256;

  /** What to do once the width has bitten. */
  enum Aim {
    /** Go on with the best labels, in search of a schedule. */
    SCHEDULE,
    /** Go on only with the labels that can still lower the bound. */
    BOUND
  }

  /**
   * What a search found.
   *
   * @param bound no schedule of the network costs less; at most the cutoff + 1
   * @param sequence the best order of all jobs that costs the cutoff or less
   */
  record Outcome(long bound, Optional<int[]> sequence) {}

  private final ReducedCosts costs;
  private final Network network;
  private final PathGrid grid;
  private final FlatInstance flat;
  private final FixedPoint scale;
  private final Choices choices;
  private final @Nullable Lookahead lookahead;
  private final ClusterPrices clusterPrices;
  private final int width;
  private final Aim aim;
  private final List<long[]> origins = new ArrayList<>();
  private final long[] child;
  private Optional<int[]> best = Optional.empty();
  private long cutoff;

  /** Labels with a higher bound are not made. */
  private long limit;

  private long leastDropped = LabelPool.DOMINATED;

  /** Prepares one search in a part of the network that the reduced costs are for. */
  Labelling(Choices choices, ReducedCosts costs, long cutoff, int width, Aim aim) {
    this.choices = choices;
    this.costs = costs;
    this.network = choices.network;
    this.grid = network.grid;
    this.flat = grid.flat;
    this.scale = costs.prices.scale;
    this.cutoff = cutoff;
    this.width = width;
    this.aim = aim;
    lookahead =
        grid.preprocessing.timeWindows().isPresent()
            ? new Lookahead(grid.preprocessing.timeWindows().get(), network, choices)
            : null;
    clusterPrices = new ClusterPrices(choices, costs.prices);
    child = new long[LabelPool.strideFor(flat)];
  }

  /** The widest search that fits the given memory. */
  static int widthWithin(long memoryBytes, FlatInstance flat) {
    // Two levels of up to four times the width, their hash tables, and the origins of all levels.
    long perLabel = 2 * 4 * (LabelPool.strideFor(flat) * 8L + 12) + flat.size * 8L;
    return (int) Math.max(1, Math.min(1 << 22, memoryBytes / perLabel));
  }

  /** Searches, with two levels to work in; empty if it was stopped. */
  Optional<Outcome> run(LabelPool first, LabelPool second, BooleanSupplier stop) {
    LabelPool level = first;
    LabelPool next = second;
    level.reset();
    next.reset();
    child[OWED] = costs.prices.totalOwed();
    child[NODE] = LabelPool.pair(grid.size, 0);
    child[ORIGIN] = flat.size;
    level.add(child);
    while (level.size > 0) {
      limit = Math.min(scale.floor(cutoff), aim == Aim.BOUND ? leastDropped - 1 : Long.MAX_VALUE);
      next.clear();
      for (int label = 0; label < level.size; label++) {
        if (label % LABELS_PER_STOP_CHECK == 0 && stop.getAsBoolean()) {
          return Optional.empty();
        }
        extend(level, label, next);
        if (next.size >= 2 * width) {
          shrink(next);
          next.reindex();
        }
      }
      shrink(next);
      origins.add(originsOf(next));
      LabelPool previous = level;
      level = next;
      next = previous;
    }
    long bound =
        leastDropped == LabelPool.DOMINATED ? Long.MAX_VALUE : scale.ceilTicks(leastDropped);
    return Optional.of(new Outcome(Math.min(cutoff + 1, bound), best));
  }

  private void shrink(LabelPool level) {
    long dropped = level.shrinkTo(width);
    leastDropped = Math.min(leastDropped, dropped);
    limit = Math.min(limit, dropped - 1);
  }

  private void extend(LabelPool level, int label, LabelPool next) {
    long[] cells = level.cells;
    int at = label * level.stride;
    if (cells[at + BOUND] > limit) {
      return;
    }
    int last = (int) cells[at + ORIGIN];
    int row = LabelPool.high(cells[at + NODE]);
    boolean onGrid = !choices.holdsRequiredRows(cells, at + SET);
    long[] successors = onGrid ? choices.after(row) : choices.all();
    Lookahead rules = lookahead;
    if (rules != null) {
      rules.standAt(cells, at);
    }
    for (int word = 0; word < successors.length; word++) {
      for (long open = successors[word] & ~cells[at + SET + word]; open != 0; open &= open - 1) {
        int job = word * Long.SIZE + Long.numberOfTrailingZeros(open);
        if (rules != null && !rules.admits(cells, at, job)) {
          continue;
        }
        boolean movesOnGrid = onGrid && grid.rowOf[job] != PathGrid.NO_ROW;
        if (movesOnGrid ? stepOnGrid(cells, at, job) : stepOffGrid(cells, at, job)) {
          if (last == flat.size || !Exchange.improves(flat, last, cells[at + TIME], job)) {
            child[ORIGIN] = LabelPool.pair(label, job);
            accept(next);
          }
        }
      }
    }
  }

  /** Fills the child for a job that takes an arc; returns whether it is worth keeping. */
  private boolean stepOnGrid(long[] cells, int at, int job) {
    int from = LabelPool.high(cells[at + NODE]);
    int row = grid.rowOf[job];
    int slot = grid.next(from, (int) cells[at + NODE], row);
    if (!network.allows(from, row, slot) || !price(cells, at, job)) {
      return false;
    }
    long owed = cells[at + OWED] - costs.prices.owed(row);
    long front = scale.floor(child[COST]) + owed - clusterPrices.of(row);
    // Most children fail here, at one look into the labels of the grid.
    if (front + costs.onward(row, slot, false) > limit) {
      return false;
    }
    append(cells, at, job);
    child[NODE] = LabelPool.pair(row, slot);
    child[OWED] = owed;
    if (choices.holdsRequiredRows(child, SET)) {
      return network.allows(row, grid.size, slot) && child[BOUND] <= limit;
    }
    int bestNext = costs.bestNext(row, slot);
    boolean taken = bestNext == grid.size || Choices.holds(child, SET, grid.jobOf[bestNext]);
    clusterPrices.settle(child, row);
    child[BOUND] = Math.max(child[BOUND], front + costs.onward(row, slot, taken));
    return child[BOUND] <= limit && choices.holdsRowsClosedBy(slot, child, SET);
  }

  private boolean stepOffGrid(long[] cells, int at, int job) {
    if (!price(cells, at, job)) {
      return false;
    }
    append(cells, at, job);
    return child[BOUND] <= limit;
  }

  /** Gives the child its time and cost; returns whether that is within the cutoff. */
  private boolean price(long[] cells, int at, int job) {
    child[TIME] = flat.end((int) cells[at + ORIGIN], cells[at + TIME], job);
    child[COST] = cells[at + COST] + flat.cost(job, child[TIME]);
    if (flat.hasArcCosts) {
      child[COST] += flat.arcCost((int) cells[at + ORIGIN], job);
    }
    return child[COST] <= cutoff;
  }

  private void append(long[] cells, int at, int job) {
    child[BOUND] = Math.max(cells[at + BOUND], scale.floor(child[COST]));
    child[OWED] = cells[at + OWED];
    child[NODE] = cells[at + NODE];
    for (int word = SET; word < child.length; word++) {
      child[word] = cells[at + word];
    }
    child[SET + job / Long.SIZE] |= 1L << job;
  }

  private void accept(LabelPool next) {
    if (!choices.holdsRequiredJobs(child, SET)) {
      next.add(child);
      return;
    }
    cutoff = child[COST] - 1;
    limit = Math.min(limit, scale.floor(cutoff));
    int[] front = new int[origins.size() + 1];
    long origin = child[ORIGIN];
    for (int place = origins.size(); place >= 0; place--) {
      front[place] = (int) origin;
      origin = place > 0 ? origins.get(place - 1)[LabelPool.high(origin)] : origin;
    }
    IntStream rest = IntStream.range(0, flat.size).filter(job -> !Choices.holds(child, SET, job));
    best = Optional.of(IntStream.concat(Arrays.stream(front), rest).toArray());
  }

  private static long[] originsOf(LabelPool level) {
    long[] origins = new long[level.size];
    Arrays.setAll(origins, label -> level.cells[label * level.stride + ORIGIN]);
    return origins;
  }
}
