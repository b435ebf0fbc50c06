package org.dueline.dual.internal.proof;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.dueline.dual.internal.path.PathGrid;
import org.dueline.dual.internal.path.ShortestPaths;

/**
 * Gives both parts of a split one round of ascent. A worker without a branch may take over one of
 * them, which halves the time near the root. Thread-safe.
 */
final class Probes {
  private record Offer(Branch part, long cutoff, CompletableFuture<Branch> outcome) {}

  private final Queue<Offer> offers = new ConcurrentLinkedQueue<>();

  /** The two parts after their rounds. */
  List<Branch> of(Branch first, Branch second, ShortestPaths paths, long cutoff) {
    Offer offer = new Offer(second, cutoff, new CompletableFuture<>());
    offers.add(offer);
    Branch climbed = runRound(first, paths, cutoff);
    return List.of(
        climbed, offers.remove(offer) ? runRound(second, paths, cutoff) : offer.outcome.join());
  }

  /** Does a round for another worker; returns false if none is on offer. */
  boolean help(Function<PathGrid, ShortestPaths> paths) {
    Optional<Offer> taken = Optional.ofNullable(offers.poll());
    if (taken.isEmpty()) {
      return false;
    }
    Offer offer = taken.get();
    Branch part = offer.part;
    try {
      part = runRound(part, paths.apply(part.network().grid), offer.cutoff);
    } finally {
      // After a failure the owner goes on with the part as it was.
      offer.outcome.complete(part);
    }
    return true;
  }

  private static Branch runRound(Branch part, ShortestPaths paths, long cutoff) {
    Ascent ascent = new Ascent(part, paths);
    ascent.runRound(cutoff);
    return ascent.branch();
  }
}
