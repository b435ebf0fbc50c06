package org.dueline.model.solver;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Schedule;
import org.dueline.model.Setups;

/**
 * The jobs that are not frozen, as an instance of their own whose time 0 is the end of the last
 * frozen job. Solvers therefore need know nothing of freezing.
 */
final class Remainder {
  private final Instance whole;
  private final Instance instance;
  private final int[] frozenJobs;
  private final int[] freeJobs;
  private final long frozenCost;

  /** Takes out the first {@code frozen} jobs of the baseline, which must leave at least one. */
  Remainder(Schedule baseline, int frozen) {
    whole = baseline.instance();
    int[] sequence = baseline.sequence();
    frozenJobs = Arrays.copyOf(sequence, frozen);
    freeJobs = Arrays.stream(sequence, frozen, sequence.length).sorted().toArray();
    List<Schedule.Entry> front = baseline.entries().subList(0, frozen);
    frozenCost = front.stream().mapToLong(Schedule.Entry::cost).sum();
    instance = frozen == 0 ? whole : after(whole, freeJobs, front.get(frozen - 1));
  }

  Instance instance() {
    return instance;
  }

  long frozenCost() {
    return frozenCost;
  }

  /** The free jobs of a schedule of the whole instance, as indices of the remainder. */
  int[] restrict(Schedule schedule) {
    return Arrays.stream(schedule.sequence())
        .skip(frozenJobs.length)
        .map(job -> Arrays.binarySearch(freeJobs, job))
        .toArray();
  }

  /** The frozen jobs, followed by an order of the remainder. */
  Schedule complete(int[] sequence) {
    int[] all = Arrays.copyOf(frozenJobs, frozenJobs.length + sequence.length);
    for (int position = 0; position < sequence.length; position++) {
      int job = sequence[position];
      if (job < 0 || job >= freeJobs.length) {
        throw new IllegalArgumentException("Job index " + job + " is unknown.");
      }
      all[frozenJobs.length + position] = freeJobs[job];
    }
    return Schedule.of(whole, all);
  }

  /** Prices by index of the whole instance; frozen jobs have price 0. */
  List<Double> completePrices(double[] prices) {
    if (prices.length != freeJobs.length || !Arrays.stream(prices).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("There must be one finite price for each job.");
    }
    double[] all = new double[whole.size()];
    for (int job = 0; job < prices.length; job++) {
      all[freeJobs[job]] = prices[job];
    }
    return Arrays.stream(all).boxed().toList();
  }

  private static Instance after(Instance whole, int[] freeJobs, Schedule.Entry last) {
    Setups setups = whole.setups();
    int state = whole.setupLabel(last.index());
    List<Job> jobs = IntStream.of(freeJobs).mapToObj(j -> shift(whole.job(j), last.end())).toList();
    return whole.toBuilder().jobs(jobs).setups(setups.startingFrom(state)).build();
  }

  private static Job shift(Job job, long now) {
    OptionalLong due =
        job.due().isPresent() ? OptionalLong.of(job.due().getAsLong() - now) : job.due();
    long release = Math.max(0, job.release() - now);
    return new Job(job.id(), job.duration(), due, job.weight(), release, job.family());
  }
}
