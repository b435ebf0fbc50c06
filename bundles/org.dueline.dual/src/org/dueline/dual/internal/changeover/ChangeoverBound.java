package org.dueline.dual.internal.changeover;

import static org.dueline.dual.internal.preprocessing.Entries.NEVER;

import java.util.Comparator;
import java.util.function.Consumer;
import org.dueline.dual.internal.incumbent.Incumbent;
import org.dueline.dual.internal.preprocessing.Entries;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Method;
import org.dueline.model.internal.graph.Precedences;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A bound on what the changeovers of any allowed order cost. Each job pays the cheapest changeover
 * into its class. What entering the classes costs beyond that is bounded by an {@link Assignment},
 * and for families by the best {@link Tour}.
 */
public final class ChangeoverBound {

  /** About as many cells of the matrix are read in one step, at the least. */
  private static final int CELLS_PER_STEP = 50_000;

  private final FlatInstance flat;
  private final Incumbent incumbent;
  private final Consumer<int[]> receiver;
  private final long memoryBytes;
  private final Entries entries;
  private final long[] cheapest;
  private final long base;
  private final Assignment assignment;
  private @Nullable Tour tour;
  private long beyond;

  /** Reads the matrix once. */
  public ChangeoverBound(
      FlatInstance flat, Incumbent incumbent, long memoryBytes, Consumer<int[]> receiver) {
    this.flat = flat;
    this.incumbent = incumbent;
    this.receiver = receiver;
    this.memoryBytes = memoryBytes;
    entries = new Entries(flat);
    cheapest = entries.least(this::cost, incumbent::shouldStop).any();
    long total = 0;
    for (int job = 0; job < flat.size; job++) {
      total = Math.min(NEVER, total + cheapest[flat.classOf[job]]);
    }
    base = total;
    assignment = new Assignment(entries, this::surplus);
  }

  /** The bound so far, to which one on the tardiness may be added. */
  public long value() {
    return base + beyond;
  }

  /** Raises the bound, and returns whether another step is worth its time. */
  public boolean step() {
    boolean more = assignment.isDone() ? walk() : assign();
    if (value() >= NEVER) {
      incumbent.reportInfeasible();
      return false;
    }
    incumbent.raiseBound(value());
    return more;
  }

  private boolean assign() {
    for (int cells = 0; cells < CELLS_PER_STEP && !assignment.isDone(); cells += entries.count()) {
      assignment.step(incumbent::shouldStop);
    }
    beyond = assignment.cost();
    return !assignment.isDone() || flat.uses(Method.FAMILY_TOUR);
  }

  private boolean walk() {
    Tour known = tour;
    Tour current =
        known == null
            ? new Tour(entries, this::surplus, memoryBytes, incumbent::shouldStop)
            : known;
    boolean more = current.step();
    tour = more ? current : null;
    beyond = Math.max(beyond, current.bound());
    if (!more) {
      current.bestSequence().map(this::inBatches).ifPresent(receiver);
    }
    return more;
  }

  /** The jobs by family in the order of a tour, as far as the precedences allow. */
  private int[] inBatches(int[] families) {
    int[] rank = new int[flat.classes];
    for (int place = 0; place < families.length; place++) {
      rank[flat.classOf[entries.samples[families[place]]]] = place;
    }
    return Precedences.sorted(
        flat.predecessors,
        Comparator.<Integer>comparingInt(job -> rank[flat.classOf[job]])
            .thenComparingLong(job -> Math.min(flat.due[job], flat.deadline[job])));
  }

  private long cost(int from, int to) {
    return flat.isForbidden(from, to) ? NEVER : flat.arcCost(from, to);
  }

  private long surplus(int from, int to) {
    long cost = cost(from, to);
    return cost == NEVER ? NEVER : Math.max(0, cost - cheapest[flat.classOf[to]]);
  }
}
