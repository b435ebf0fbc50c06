package org.dueline.dual.internal.proof;

import static org.dueline.dual.internal.proof.BranchSettings.BRANCHING;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dueline.dual.internal.path.ShortestPaths;

/**
 * Strong branching: tries a few splits with one round of ascent on each part, and takes the one
 * that closes most of the gap on both sides. Which are tried depends on how their like did last
 * time.
 */
final class StrongBranching {

  /** By question, how much of the gap its last split closed. */
  final Map<Split, Double> scores = new ConcurrentHashMap<>();

  /** The parts that stay open; empty if there is no split to choose from. */
  Optional<List<Branch>> branch(
      Branch parent, List<Split> candidates, ShortestPaths paths, long cutoff) {
    Comparator<Split> byRecord = byRecord(candidates);
    Optional<List<Branch>> best = Optional.empty();
    double bestScore = 0;
    int tries = parent.depth() < BRANCHING.topDepth() ? 2 * BRANCHING.probes() : BRANCHING.probes();
    for (Split split : candidates.stream().sorted(byRecord).limit(tries).toList()) {
      List<Branch> parts =
          List.of(
              probe(parent, split, true, paths, cutoff),
              probe(parent, split, false, paths, cutoff));
      double score = gain(parent, parts.get(0), cutoff) * gain(parent, parts.get(1), cutoff);
      scores.put(split.question(), score);
      List<Branch> open = parts.stream().filter(part -> part.bound() <= cutoff).toList();
      if (open.size() < parts.size()) {
        return Optional.of(open);
      }
      if (score > bestScore) {
        bestScore = score;
        best = Optional.of(open);
      }
      if (score >= BRANCHING.goodScore()) {
        break;
      }
    }
    return best;
  }

  /** One part of a split after a round of ascent. */
  private static Branch probe(
      Branch parent, Split split, boolean first, ShortestPaths paths, long cutoff) {
    Ascent ascent = new Ascent(parent.child(split.part(parent.network(), first), cutoff), paths);
    ascent.runRound(cutoff);
    return ascent.branch();
  }

  /** Best first; a question that was never tried comes after the best two that were. */
  private Comparator<Split> byRecord(List<Split> candidates) {
    Map<Split, Double> known = Map.copyOf(scores);
    double secondBest =
        candidates.stream()
            .map(split -> known.getOrDefault(split.question(), 0.0))
            .sorted(Comparator.reverseOrder())
            .skip(1)
            .findFirst()
            .orElse(0.0);
    double untried = Math.nextDown(Math.max(secondBest, BRANCHING.poorScore()));
    return Comparator.comparingDouble(split -> -known.getOrDefault(split.question(), untried));
  }

  /** The share of the parent's gap that a part has closed. */
  private static double gain(Branch parent, Branch part, long cutoff) {
    if (part.bound() > cutoff) {
      return 1;
    }
    double share = (part.value() - parent.value()) / Math.max(1, cutoff + 1 - parent.value());
    return share > BRANCHING.leastGain() ? share : BRANCHING.leastGain();
  }
}
