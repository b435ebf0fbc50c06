package org.dueline.heuristics.internal.memetic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dueline.model.internal.FlatInstance;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The best way to interleave a few families, each in a fixed order: a dynamic programme over how
 * many jobs of each have run, cut down to a beam. It finds batchings that differ from the present
 * one all along the order, which no sequence of local moves reaches.
 */
final class FamilyMerge {
  /** The labels of one pass, which take about a tenth of a second. */
  private static final int LABELS = 600_000;

  private static final int WORK_PER_LABEL = 150;

  /**
   * A label is ranked by its cost and that of so many late jobs of each family, if they ran next.
   */
  private static final int LOOK_AHEAD = 32;

  /** The first jobs of each family. Beginnings with the same jobs and last class have one key. */
  private record Label(
      int job, int[] counts, long key, long end, long cost, long promise, @Nullable Label before) {}

  private final FlatInstance instance;
  private final BooleanSupplier stop;
  private final int[][] queues;
  private final int[] queueOf;
  private final int[] rank;

  private long work;

  /** For the families in the order of a sequence. */
  FamilyMerge(FlatInstance instance, int[] sequence, BooleanSupplier stop) {
    this.instance = instance;
    this.stop = stop;
    queues =
        IntStream.of(sequence)
            .map(job -> instance.classOf[job])
            .distinct()
            .mapToObj(
                family ->
                    IntStream.of(sequence).filter(job -> instance.classOf[job] == family).toArray())
            .toArray(int[][]::new);
    queueOf = new int[instance.size];
    rank = new int[instance.size];

    for (int queue = 0; queue < queues.length; queue++) {

      for (int at = 0; at < queues[queue].length; at++) {
        queueOf[queues[queue][at]] = queue;
        rank[queues[queue][at]] = at;
      }
    }
  }

  /** The work done so far, in the unit of the moves. */
  long work() {
    return work;
  }

  /** The best allowed order that it finds below a cost. */
  Optional<int[]> best(long cutoff) {
    int width = Math.max(1, LABELS / instance.size / queues.length);
    List<Label> level = List.of(new Label(instance.size, new int[queues.length], 0, 0, 0, 0, null));
    for (int placed = 0; placed < instance.size && !level.isEmpty(); placed++) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      List<Label> next = new ArrayList<>();
      for (Label label : level) {
        for (int queue = 0; queue < queues.length; queue++) {
          extend(label, queue, cutoff).ifPresent(next::add);
        }
      }
      work += (long) WORK_PER_LABEL * next.size();
      level = select(next, width);
    }
    return level.stream().min(Comparator.comparingLong(Label::cost)).map(this::order);
  }

  private Optional<Label> extend(Label label, int queue, long cutoff) {
    if (label.counts[queue] == queues[queue].length) {
      return Optional.empty();
    }
    int job = queues[queue][label.counts[queue]];
    long end = instance.end(label.job, label.end, job);
    long cost = label.cost + instance.cost(job, end) + instance.arcCost(label.job, job);
    if (end > instance.deadline[job]
        || instance.isForbidden(label.job, job)
        || !isFree(job, label.counts)) {
      return Optional.empty();
    }
    int[] counts = label.counts.clone();
    counts[queue]++;
    long key = queue;
    long promise = cost;
    for (int each = 0; each < queues.length; each++) {
      key = key * (instance.size + 1) + counts[each];
      promise += overdue(each, counts[each], end);
    }
    return promise < cutoff
        ? Optional.of(new Label(job, counts, key, end, cost, promise, label))
        : Optional.empty();
  }

  /**
   * What the next jobs of a queue cost if it runs on from then, up to the first that is on time.
   */
  private long overdue(int queue, int from, long time) {
    long sum = 0;
    long end = time;
    for (int at = from; at < Math.min(queues[queue].length, from + LOOK_AHEAD); at++) {
      end = instance.timing.end(queues[queue][at], end, 0);
      long cost = instance.cost(queues[queue][at], end);
      if (cost == 0) {
        break;
      }
      sum += cost;
    }
    return sum;
  }

  private boolean isFree(int job, int[] counts) {
    for (int earlier : instance.predecessors[job]) {
      if (rank[earlier] >= counts[queueOf[earlier]]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Drops the labels that end no sooner than a cheaper one of their key, and then the least
   * promising.
   */
  private static List<Label> select(List<Label> labels, int width) {
    labels.sort(
        Comparator.comparingLong(Label::key)
            .thenComparingLong(Label::cost)
            .thenComparingLong(Label::end));
    List<Label> kept = new ArrayList<>();
    for (Label label : labels) {
      Label last = kept.isEmpty() ? label : kept.get(kept.size() - 1);
      if (last == label || last.key != label.key || label.end < last.end) {
        kept.add(label);
      }
    }
    if (kept.size() > width) {
      kept.sort(Comparator.comparingLong(Label::promise));
    }
    return kept.subList(0, Math.min(width, kept.size()));
  }

  private int[] order(Label last) {
    int[] order = new int[instance.size];
    int at = order.length;
    for (Label label = last; label != null && at > 0; label = label.before) {
      order[--at] = label.job;
    }
    return order;
  }
}
