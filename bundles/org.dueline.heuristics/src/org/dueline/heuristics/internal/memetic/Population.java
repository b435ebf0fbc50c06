package org.dueline.heuristics.internal.memetic;

import java.util.ArrayList;
import java.util.List;
import org.dueline.model.internal.SeededRandom;
import org.eclipse.jdt.annotation.Nullable;

/** Good orders that differ from each other. Thread-safe. */
final class Population {
  /** An order with its cost and, by job and for the start, the next job. */
  record Member(int[] order, int[] next, long cost) {
    static Member of(int[] order, long cost) {
      int[] next = new int[order.length + 1];
      int previous = order.length;
      for (int job : order) {
        next[previous] = job;
        previous = job;
      }
      next[previous] = order.length;
      return new Member(order, next, cost);
    }

    /** The number of arcs that the other lacks. */
    int distance(Member other) {
      int broken = 0;
      for (int job = 0; job < next.length; job++) {
        broken += next[job] == other.next[job] ? 0 : 1;
      }
      return broken;
    }
  }

  private static final int CAPACITY = 30;
  private static final int PATIENCE = 4000;

  private final List<Member> members = new ArrayList<>();
  private long bestCost = Long.MAX_VALUE;
  private int stall;

  /** A random member; none while the population is being founded. */
  synchronized @Nullable Member pick(SeededRandom random) {
    return members.size() < CAPACITY ? null : members.get(random.nextInt(members.size()));
  }

  synchronized void add(Member child) {
    if (child.cost < bestCost) {
      bestCost = child.cost;
      stall = 0;
    } else if (++stall > PATIENCE) {
      members.clear();
      bestCost = child.cost;
      stall = 0;
    }
    if (members.size() < CAPACITY) {
      members.add(child);
      return;
    }
    int nearest = 0;
    int worst = 0;
    int least = Integer.MAX_VALUE;
    for (int index = 0; index < members.size(); index++) {
      int distance = child.distance(members.get(index));
      if (distance < least) {
        least = distance;
        nearest = index;
      }
      if (members.get(index).cost > members.get(worst).cost) {
        worst = index;
      }
    }
    int rival = least <= child.order.length / 5 ? nearest : worst;
    if (child.cost <= members.get(rival).cost) {
      members.set(rival, child);
    }
  }
}
