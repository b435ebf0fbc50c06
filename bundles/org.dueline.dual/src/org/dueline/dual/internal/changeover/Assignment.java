package org.dueline.dual.internal.changeover;

import static org.dueline.dual.internal.preprocessing.Entries.NEVER;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.dueline.dual.internal.preprocessing.Entries;

/**
 * Each class is first entered from another, and the start or a class of one job is left at most
 * once. The cheapest such assignment is built class by class, along shortest augmenting paths; its
 * cost so far is a bound at every stage. Classes are numbered as {@link Entries#samples}.
 */
final class Assignment {
  private static final int NONE = -1;

  private final Entries entries;
  private final Entries.Measure costs;

  /** By source, the class that it leads to; always none if it can lead to many. */
  private final int[] target;

  /** By source, what its being taken adds to a changeover from it. */
  private final long[] price;

  private final long[] distance;
  private final int[] cameFrom;
  private final boolean[] settled;
  private int assigned;
  private long cost;

  /** Costs are between sample jobs, 0 or more, and {@code NEVER} where forbidden. */
  Assignment(Entries entries, Entries.Measure costs) {
    this.entries = entries;
    this.costs = costs;
    int sources = entries.samples.length;
    target = new int[sources];
    Arrays.fill(target, NONE);
    price = new long[sources];
    distance = new long[sources];
    cameFrom = new int[sources];
    settled = new boolean[sources];
  }

  /** The cost of the classes that are assigned; {@code NEVER} if they cannot be. */
  long cost() {
    return cost;
  }

  boolean isDone() {
    return assigned == entries.count() || cost == NEVER;
  }

  /** Assigns one more class, in O(classes²) at worst; a stop leaves all as it was. */
  void step(BooleanSupplier stop) {
    Arrays.fill(distance, NEVER);
    Arrays.fill(settled, false);
    int source = nearestAfter(assigned, 0, NONE);
    while (source != NONE && target[source] != NONE) {
      if (stop.getAsBoolean()) {
        return;
      }
      settled[source] = true;
      int displaced = target[source];
      long paid = costOf(source, displaced) + price[source];
      source = nearestAfter(displaced, distance[source] - paid, source);
    }
    if (source == NONE) {
      cost = NEVER;
      return;
    }
    cost += distance[source];
    for (int other = 0; other < price.length; other++) {
      price[other] += settled[other] ? distance[source] - distance[other] : 0;
    }
    for (; source != NONE; source = cameFrom[source]) {
      if (!entries.hasCompany(entries.samples[source])) {
        target[source] = cameFrom[source] == NONE ? assigned : target[cameFrom[source]];
      }
    }
    assigned++;
  }

  /**
   * Offers every source to a class, and returns the nearest that is not settled, a free one first.
   */
  private int nearestAfter(int entered, long offset, int vacated) {
    int nearest = NONE;
    long least = NEVER;
    for (int source = 0; source < price.length; source++) {
      if (!settled[source]) {
        long direct = costOf(source, entered);
        if (direct < NEVER && offset + direct + price[source] < distance[source]) {
          distance[source] = offset + direct + price[source];
          cameFrom[source] = vacated;
        }
        if (distance[source] < least
            || distance[source] == least && nearest != NONE && target[source] == NONE) {
          least = distance[source];
          nearest = source;
        }
      }
    }
    return nearest;
  }

  private long costOf(int source, int entered) {
    return source == entered ? NEVER : costs.of(entries.samples[source], entries.samples[entered]);
  }
}
