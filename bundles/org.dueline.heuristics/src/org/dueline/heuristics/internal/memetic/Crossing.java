package org.dueline.heuristics.internal.memetic;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.internal.FlatInstance;

/**
 * Joins the best parts of two related orders. It walks from the front, and keeps for each parent
 * the best order that ends as that parent does. At each cut between batches, either may take over
 * the other's front. The parents need not have done the same jobs by then: a job that would be left
 * out joins the next batch of its family.
 */
final class Crossing {
  /** How many positions apart the two parents may reach the job behind a cut. */
  private static final int MOST_APART = 20;

  private static final int WORK_PER_JOB = 5;
  private static final int NONE = -1;

  private final FlatInstance instance;
  private final BooleanSupplier stop;
  private final int[] child;
  private final boolean[] placed;

  // The jobs that are left out: by setup class the first, and by job the next of its class.
  private final int[] firstWaiting;
  private final int[] nextWaiting;

  private long work;

  Crossing(FlatInstance instance, BooleanSupplier stop) {
    this.stop = stop;
    this.instance = instance;
    child = new int[instance.size];
    placed = new boolean[instance.size];
    firstWaiting = new int[instance.classes];
    nextWaiting = new int[instance.size];
  }

  /** The work done so far, in the unit of the moves. */
  long work() {
    return work;
  }

  /** An order that is no worse than either parent. It skips cuts to do with about so much work. */
  Candidate cross(Candidate first, Candidate second, long budget) {
    int from = Arrays.mismatch(first.order(), second.order());
    int[][] parents = {first.order(), second.order()};
    int[][] positions = {positions(parents[0]), positions(parents[1])};
    Candidate[] best = {first, second};
    long began = work;
    for (int cut = from + 1; from >= 0 && cut < instance.size && !stop.getAsBoolean(); cut++) {
      for (int side = 0; side < 2 && work - began <= budget * cut / instance.size; side++) {
        if (join(best[1 - side].order(), cut, parents[side], positions[side])) {
          Score score = Score.of(instance, child);
          if (score.beats(best[side].score()) && keepsPrecedences()) {
            best[side] = new Candidate(child.clone(), score);
          }
        }
      }
    }
    return best[1].beats(best[0]) ? best[1] : best[0];
  }

  /**
   * Makes {@link #child} of one order up to a cut and the rest as in another, if they fit there.
   */
  private boolean join(int[] front, int cut, int[] back, int[] positions) {
    int[] classOf = instance.classOf;
    int resume = positions[front[cut]];
    if (instance.profile.hasSetups()) {
      if (classOf[front[cut - 1]] == classOf[front[cut]]) {
        return false;
      }
      while (resume > 0 && classOf[back[resume - 1]] == classOf[back[resume]]) {
        resume--;
      }
    }
    if (Math.abs(resume - cut) > MOST_APART) {
      return false;
    }
    work += (long) WORK_PER_JOB * instance.size;
    Arrays.fill(placed, false);
    Arrays.fill(firstWaiting, NONE);
    for (int at = 0; at < cut; at++) {
      child[at] = front[at];
      placed[front[at]] = true;
    }
    for (int at = resume - 1; at >= 0; at--) {
      if (!placed[back[at]]) {
        nextWaiting[back[at]] = firstWaiting[classOf[back[at]]];
        firstWaiting[classOf[back[at]]] = back[at];
      }
    }
    int length = cut;
    for (int at = resume; at < back.length; at++) {
      int family = classOf[back[at]];
      for (; firstWaiting[family] != NONE; firstWaiting[family] = nextWaiting[child[length++]]) {
        child[length] = firstWaiting[family];
      }
      if (!placed[back[at]]) {
        child[length++] = back[at];
      }
    }
    return length == child.length;
  }

  private boolean keepsPrecedences() {
    Arrays.fill(placed, false);
    for (int job : child) {
      for (int earlier : instance.predecessors[job]) {
        if (!placed[earlier]) {
          return false;
        }
      }
      placed[job] = true;
    }
    return true;
  }

  private static int[] positions(int[] order) {
    int[] positions = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      positions[order[at]] = at;
    }
    return positions;
  }
}
