package org.dueline.dual.internal.preprocessing;

import java.util.Arrays;
import org.dueline.model.internal.FlatInstance;

/**
 * Dominance between two jobs of one setup class, at whatever times they run. Each rule says what
 * the best schedule, as {@link Exchange} defines it, does not do. The rules rest on what the time
 * windows already know of that schedule.
 */
public final class FamilyOrder {
  private final FlatInstance flat;
  private final TimeWindows timeWindows;

  /** By the class of one job and that of the next, whether that alone may serve as a bridge. */
  private final boolean[][] bridges;

  private final boolean[] everBridges;

  FamilyOrder(FlatInstance flat, TimeWindows timeWindows) {
    this.flat = flat;
    this.timeWindows = timeWindows;
    Entries entries = new Entries(flat);
    int[] targets = Arrays.copyOf(entries.samples, entries.count());
    bridges = new boolean[flat.size + 1][];
    everBridges = new boolean[flat.classes];
    boolean[][] byClass = new boolean[flat.classes + 1][];
    for (int from : entries.samples) {
      boolean[] row = new boolean[flat.classes];
      for (int via : targets) {
        if (entries.hasCompany(via) && isBridge(from, via, targets)) {
          row[flat.classOf[via]] = true;
          everBridges[flat.classOf[via]] = true;
        }
      }
      byClass[flat.classOf[from]] = row;
    }
    Arrays.setAll(bridges, job -> byClass[flat.classOf[job]]);
  }

  /**
   * Whether {@code job} could move from anywhere before {@code other} to just behind it, at no loss
   * (Monma and Potts, 1989). It then runs earlier only as a batch of its own that {@link
   * #mayBridge}.
   */
  public boolean yields(int job, int other) {
    return !flat.hasReleases
        && mayTakePlaceOf(job, other)
        && flat.due[job] >= timeWindows.latest[other]
        && !flat.isForbidden(job, other);
  }

  /**
   * Whether a job alone, after the given one, makes some changeover shorter, cheaper or allowed.
   */
  public boolean mayBridge(int previous, int job) {
    return bridges[previous][flat.classOf[job]];
  }

  /** Whether {@code other} runs before {@code job}. */
  boolean waitsFor(int job, int other) {
    return yields(job, other) && !everBridges[flat.classOf[job]] || swaps(job, other);
  }

  /**
   * The time after which {@code job} ends if it opens a batch, given that {@code earlier} runs
   * before it. Were it sooner, the earlier job could join that batch at no loss.
   */
  long opensBatchAfter(int job, int earlier) {
    boolean mayJoin =
        flat.classOf[job] == flat.classOf[earlier]
            && !flat.hasReleases
            && !everBridges[flat.classOf[job]]
            && !flat.isForbidden(earlier, job)
            && Arrays.stream(flat.successors[earlier])
                .allMatch(each -> each == job || timeWindows.precedes(job, each));
    return mayJoin
        ? Math.min(flat.due[earlier], flat.deadline[earlier]) + timeWindows.step(earlier, job)
        : -1;
  }

  /** Whether {@code second} does not directly follow {@code first}. */
  boolean neverAdjacent(int first, int second) {
    return mayTakePlaceOf(first, second)
        && flat.release[second] <= flat.release[first]
        && (flat.due[first] >= timeWindows.latest[second] || isLongerAndLighter(first, second));
  }

  /** Whether the two could trade places at no loss if {@code job} were the earlier. */
  private boolean swaps(int job, int other) {
    return mayTakePlaceOf(job, other)
        && isLongerAndLighter(job, other)
        && (!flat.hasReleases
            || flat.duration[job] == flat.duration[other]
                && flat.release[other] <= flat.release[job])
        && Arrays.stream(flat.predecessors[other])
            .allMatch(each -> timeWindows.precedes(each, job));
  }

  private boolean mayTakePlaceOf(int job, int other) {
    return flat.classOf[job] == flat.classOf[other]
        && Exchange.goesLater(flat, job, other)
        && flat.deadline[job] >= timeWindows.latest[other]
        && Arrays.stream(flat.successors[job]).allMatch(each -> timeWindows.precedes(other, each));
  }

  private boolean isLongerAndLighter(int job, int other) {
    return flat.duration[job] >= flat.duration[other] && flat.weight[job] <= flat.weight[other];
  }

  private boolean isBridge(int from, int via, int[] targets) {
    if (from == via || flat.isForbidden(from, via)) {
      return false;
    }
    long time = flat.setup(from, via) - flat.setup(via, via);
    long cost = flat.arcCost(from, via) - flat.arcCost(via, via);
    for (int to : targets) {
      if (!flat.isForbidden(via, to)
          && (flat.isForbidden(from, to)
              || time + flat.setup(via, to) < flat.setup(from, to)
              || cost + flat.arcCost(via, to) < flat.arcCost(from, to))) {
        return true;
      }
    }
    return false;
  }
}
