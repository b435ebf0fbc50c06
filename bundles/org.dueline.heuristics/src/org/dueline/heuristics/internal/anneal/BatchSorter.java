package org.dueline.heuristics.internal.anneal;

import org.dueline.heuristics.internal.moves.Window;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.Timing;

/** Improves the order within batches, by moving each job ahead to its best place. */
final class BatchSorter {
  private final WindowOrder sequence;
  private final Window window;
  private final Timing timing;

  /** By index in the list that is being sorted, when the machine is ready for that job. */
  private final long[] ready;

  BatchSorter(WindowOrder sequence) {
    this.sequence = sequence;
    window = sequence.window;
    timing = window.timing;
    ready = new long[window.size + 1];
  }

  /** Sorts the batches of one job's family in {@code jobs[0..count)}, which are to follow a cut. */
  void sort(int cut, int[] jobs, int count, int like) {
    long time = sequence.endAt(cut);
    int previous = sequence.jobAt(cut);
    int first = 0;
    for (int index = 0; index < count; index++) {
      int job = jobs[index];
      ready[index] = time + window.setup(previous, job);
      time = timing.end(job, time, window.setup(previous, job));
      if (!window.areRelated(job, like)) {
        first = index + 1;
      } else if (index > first && sequence.jobValue(job, time) > 0) {
        time = insert(jobs, first, index, time);
      }
      previous = job;
    }
    sequence.addWork(4L * count);
  }

  /** Moves the job at {@code last}, which ends at {@code end}; returns when the batch then ends. */
  private long insert(int[] jobs, int first, int last, long end) {
    int job = jobs[last];
    long span = end - ready[last];
    int best = last;
    double least = sequence.jobValue(job, end);
    double passed = 0;
    for (int index = last - 1; index >= first && passed < least; index--) {
      if (ready[index] < timing.release[job] || sequence.range.mustPrecede(jobs[index], job)) {
        break;
      }
      long otherEnd = ready[index + 1];
      passed +=
          sequence.jobValue(jobs[index], otherEnd + span)
              - sequence.jobValue(jobs[index], otherEnd);
      double value = passed + sequence.jobValue(job, timing.end(job, ready[index], 0));
      if (value < least) {
        least = value;
        best = index;
      }
      sequence.addWork(4);
    }
    System.arraycopy(jobs, best, jobs, best + 1, last - best);
    jobs[best] = job;
    long time = ready[best];
    for (int index = best; index <= last; index++) {
      ready[index] = time;
      time = timing.end(jobs[index], time, 0);
    }
    return time;
  }
}
