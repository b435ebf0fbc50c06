package org.dueline.dual.internal.proof;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * The open branches, shared by the threads. The least of their bounds holds for the whole problem.
 * The weakest goes next, and of those the deepest, which is nearest to a schedule; once they fill
 * their memory, the deepest does, so that they stay few.
 */
final class Frontier {
  private static final Comparator<Branch> WEAKEST_FIRST =
      Comparator.comparingLong(Branch::bound).thenComparingInt(branch -> -branch.depth());

  private final PriorityQueue<Branch> waiting = new PriorityQueue<>(WEAKEST_FIRST);

  /** The bound of the branch that each explorer is working on. */
  private final Map<Explorer, Long> taken = new IdentityHashMap<>();

  private final long memoryBytes;
  private long bytes;
  private long givenUpAt = Long.MAX_VALUE;

  Frontier(Branch root, long memoryBytes) {
    this.memoryBytes = memoryBytes;
    add(root);
  }

  /** Hands a branch to an explorer that has none; empty if none is waiting. */
  synchronized Optional<Branch> take(Explorer explorer) {
    if (waiting.isEmpty()) {
      return Optional.empty();
    }
    Branch next =
        bytes <= memoryBytes
            ? waiting.element()
            : Collections.max(waiting, Comparator.comparingInt(Branch::depth));
    waiting.remove(next);
    bytes -= next.bytes();
    taken.put(explorer, next.bound());
    return Optional.of(next);
  }

  /** Notes that the bound of an explorer's branch has risen. */
  synchronized void raise(Explorer explorer, long bound) {
    taken.merge(explorer, bound, Math::max);
  }

  /** Replaces an explorer's branch by the parts of it that stay open, which may be none. */
  synchronized void replace(Explorer explorer, List<Branch> parts) {
    taken.remove(explorer);
    parts.forEach(this::add);
  }

  /** Leaves an explorer's branch open for good, as it can be neither searched nor split. */
  synchronized void giveUp(Explorer explorer) {
    givenUpAt = Math.min(givenUpAt, taken.getOrDefault(explorer, givenUpAt));
    taken.remove(explorer);
  }

  /** The least bound of all open branches; {@code Long.MAX_VALUE} if there are none. */
  synchronized long bound() {
    long least = waiting.isEmpty() ? givenUpAt : Math.min(givenUpAt, waiting.element().bound());
    return taken.values().stream().reduce(least, Math::min);
  }

  private void add(Branch branch) {
    waiting.add(branch);
    bytes += branch.bytes();
  }
}
