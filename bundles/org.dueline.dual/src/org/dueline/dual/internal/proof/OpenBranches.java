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
final class OpenBranches {
  private static final Comparator<Branch> WEAKEST_FIRST =
      Comparator.comparingLong(Branch::bound).thenComparingInt(branch -> -branch.depth());

  private final PriorityQueue<Branch> waiting = new PriorityQueue<>(WEAKEST_FIRST);

  /** The bound of the branch that each worker is working on. */
  private final Map<ProofWorker, Long> taken = new IdentityHashMap<>();

  private final long memoryBytes;
  private long bytes;
  private long givenUpAt = Long.MAX_VALUE;

  OpenBranches(Branch root, long memoryBytes) {
    this.memoryBytes = memoryBytes;
    add(root);
  }

  /** Hands a branch to a worker that has none; empty if none is waiting. */
  synchronized Optional<Branch> take(ProofWorker worker) {
    if (waiting.isEmpty()) {
      return Optional.empty();
    }
    Branch next =
        bytes <= memoryBytes
            ? waiting.element()
            : Collections.max(waiting, Comparator.comparingInt(Branch::depth));
    waiting.remove(next);
    bytes -= next.bytes();
    taken.put(worker, next.bound());
    return Optional.of(next);
  }

  /** Notes that the bound of a worker's branch has risen. */
  synchronized void raise(ProofWorker worker, long bound) {
    taken.merge(worker, bound, Math::max);
  }

  /** Replaces a worker's branch by the parts of it that stay open, which may be none. */
  synchronized void replace(ProofWorker worker, List<Branch> parts) {
    taken.remove(worker);
    parts.forEach(this::add);
  }

  /** Leaves a worker's branch open for good, as it can be neither searched nor split. */
  synchronized void giveUp(ProofWorker worker) {
    givenUpAt = Math.min(givenUpAt, taken.getOrDefault(worker, givenUpAt));
    taken.remove(worker);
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
