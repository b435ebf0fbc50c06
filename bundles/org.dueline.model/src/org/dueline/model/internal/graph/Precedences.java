package org.dueline.model.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Walks precedences that are given as, by job, the jobs that must come earlier. */
public final class Precedences {
  private Precedences() {}

  /** By job, the jobs that must come later. */
  public static int[][] successors(int[][] predecessors) {
    int[] counts = new int[predecessors.length];
    Arrays.stream(predecessors).flatMapToInt(IntStream::of).forEach(job -> counts[job]++);
    int[][] successors = new int[counts.length][];
    Arrays.setAll(successors, job -> new int[counts[job]]);
    for (int job = counts.length - 1; job >= 0; job--) {
      for (int earlier : predecessors[job]) {
        successors[earlier][--counts[earlier]] = job;
      }
    }
    return successors;
  }

  /**
   * An order that keeps the precedences, in which the first of the free jobs by {@code priority}
   * always goes next. It lacks the jobs that are on a cycle or wait for one.
   */
  public static int[] sorted(int[][] predecessors, Comparator<Integer> priority) {
    int[][] successors = successors(predecessors);
    int[] waitingFor = Arrays.stream(predecessors).mapToInt(jobs -> jobs.length).toArray();
    PriorityQueue<Integer> free = new PriorityQueue<>(priority);
    IntStream.range(0, waitingFor.length).filter(job -> waitingFor[job] == 0).forEach(free::add);
    IntStream.Builder order = IntStream.builder();
    while (!free.isEmpty()) {
      int job = free.remove();
      order.add(job);
      for (int later : successors[job]) {
        if (--waitingFor[later] == 0) {
          free.add(later);
        }
      }
    }
    return order.build().toArray();
  }

  /**
   * Lowers the times by which jobs must end, so that the jobs that wait for them can meet theirs.
   * With negated starts and the predecessors, it raises the earliest starts.
   *
   * @param need by job, the least time that it takes
   * @param never a time from which on a job has no limit
   * @return by job, the successor that set its time, or -1
   */
  public static int[] tighten(long[] ends, int[][] successors, long[] need, long never) {
    int[] cause = new int[ends.length];
    Arrays.fill(cause, -1);
    boolean linked = Arrays.stream(successors).anyMatch(later -> later.length > 0);
    for (int job : linked ? sorted(successors, Comparator.naturalOrder()) : new int[0]) {
      for (int later : successors[job]) {
        if (ends[later] < never && ends[later] - need[later] < ends[job]) {
          ends[job] = ends[later] - need[later];
          cause[job] = later;
        }
      }
    }
    return cause;
  }

  /** Jobs of which each waits for the next, and the last for the first; empty if there are none. */
  public static List<Integer> cycle(int[][] predecessors) {
    boolean[] free = new boolean[predecessors.length];
    IntStream.of(sorted(predecessors, Comparator.naturalOrder())).forEach(job -> free[job] = true);
    boolean[] seen = new boolean[free.length];
    List<Integer> walk = new ArrayList<>();
    int job = IntStream.range(0, free.length).filter(each -> !free[each]).findFirst().orElse(-1);
    while (job >= 0 && !seen[job]) {
      seen[job] = true;
      walk.add(job);
      job = IntStream.of(predecessors[job]).filter(each -> !free[each]).findFirst().orElseThrow();
    }
    return job < 0 ? List.of() : walk.subList(walk.indexOf(job), walk.size());
  }
}
