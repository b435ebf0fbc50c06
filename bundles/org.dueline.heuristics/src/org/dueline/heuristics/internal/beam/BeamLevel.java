package org.dueline.heuristics.internal.beam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The most promising labels of about the same number of jobs. Of two with the same jobs and the
 * same first queue, the less promising stays only if it can start later. Anchored labels come
 * first, so that a pass joins its own gains to those of the known order.
 */
final class BeamLevel {
  private static final Comparator<Label> BY_PROMISE =
      (first, second) ->
          first.anchored() == second.anchored()
              ? Double.compare(first.promise(), second.promise())
              : Boolean.compare(second.anchored(), first.anchored());

  private final int width;
  private final boolean timed;
  private List<Label> labels = new ArrayList<>();
  private double cutoff = Double.POSITIVE_INFINITY;

  /** With {@code timed} false, start times are of no concern. */
  BeamLevel(int width, boolean timed) {
    this.width = width;
    this.timed = timed;
  }

  /** Whether a label of this promise has a chance. */
  boolean admits(double promise) {
    return promise < cutoff;
  }

  void add(Label label) {
    labels.add(label);
    if (labels.size() > 2 * width) {
      select();
    }
  }

  /** Gives up the labels, the most promising first. */
  List<Label> drain() {
    select();
    List<Label> chosen = labels;
    labels = new ArrayList<>();
    return chosen;
  }

  private void select() {
    labels.sort(BY_PROMISE);
    int mask = 4 * Integer.highestOneBit(labels.size() + 1) - 1;
    // An open hash table of the latest-starting label of each kind, as its index plus 1.
    int[] table = new int[mask + 1];
    List<Label> kept = new ArrayList<>(labels.size());
    for (Label label : labels) {
      int slot = (int) label.key() + label.batch().queue() & mask;
      while (table[slot] > 0 && !isLike(kept.get(table[slot] - 1), label)) {
        slot = slot + 1 & mask;
      }
      if (table[slot] == 0 || timed && label.start() > kept.get(table[slot] - 1).start()) {
        kept.add(label);
        table[slot] = kept.size();
      }
      if (kept.size() == width) {
        cutoff = label.anchored() ? cutoff : label.promise();
        break;
      }
    }
    labels = kept;
  }

  private static boolean isLike(Label first, Label second) {
    return first.key() == second.key() && first.batch().queue() == second.batch().queue();
  }
}
