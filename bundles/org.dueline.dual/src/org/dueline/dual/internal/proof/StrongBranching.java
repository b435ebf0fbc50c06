package org.dueline.dual.internal.proof;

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
  private static final int PROBES = 3;

  /** Above this depth a split decides so much that twice as many are tried. */
  private static final int TOP_DEPTH = 2;

  /** Keeps a split that helps only one side from scoring 0. */
  private static final double LEAST_GAIN = 0.01;

  /** Any untried question is preferred to one that scored less than this. */
  private static final double POOR = 0.01;

  /** No more are tried after one that scored this. */
  private static final double GOOD = 0.015;

  final Probes probes = new Probes();

  private final Map<Split, Double> scores = new ConcurrentHashMap<>();

  /** The parts that stay open; empty if there is no split to choose from. */
  Optional<List<Branch>> branch(
      Branch parent, List<Split> candidates, ShortestPaths paths, long cutoff) {
    Comparator<Split> byRecord = byRecord(candidates);
    Optional<List<Branch>> best = Optional.empty();
    double bestScore = 0;
    int tries = parent.depth() < TOP_DEPTH ? 2 * PROBES : PROBES;
    for (Split split : candidates.stream().sorted(byRecord).limit(tries).toList()) {
      List<Branch> parts =
          probes.of(
              parent.child(split.part(parent.network(), true), cutoff),
              parent.child(split.part(parent.network(), false), cutoff),
              paths,
              cutoff);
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
      if (score >= GOOD) {
        break;
      }
    }
    return best;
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
    double untried = Math.nextDown(Math.max(secondBest, POOR));
    return Comparator.comparingDouble(split -> -known.getOrDefault(split.question(), untried));
  }

  /** The share of the parent's gap that a part has closed. */
  private static double gain(Branch parent, Branch part, long cutoff) {
    if (part.bound() > cutoff) {
      return 1;
    }
    double share = (part.value() - parent.value()) / Math.max(1, cutoff + 1 - parent.value());
    return share > LEAST_GAIN ? share : LEAST_GAIN;
  }
}
