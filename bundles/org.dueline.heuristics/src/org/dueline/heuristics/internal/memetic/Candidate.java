package org.dueline.heuristics.internal.memetic;

import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.internal.FlatInstance;

/**
 * An order of all jobs that keeps the precedences, and how good it is. Nobody changes the array.
 */
record Candidate(int[] order, Score score) {
  static Candidate of(FlatInstance instance, int[] order) {
    return new Candidate(order, Score.of(instance, order));
  }

  boolean beats(Candidate other) {
    return score.beats(other.score);
  }
}
