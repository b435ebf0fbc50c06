package org.dueline.study.internal.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Setups;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.ParameterValues;

/** A published recipe: independent jobs, uniform setups, and no rules. */
abstract sealed class TextbookRecipe extends Recipe permits AppendixRecipe, CicirelloRecipe {
  private static final Parameter FAMILIES =
      Parameter.integer(
          "families",
          0,
          0,
          Setups.MAX_LABELS,
          "How many families the jobs fall into; 0 gives each pair of jobs its own setup.");

  /** The jobs and setups drawn so far, on which the due dates depend. */
  record Workload(long[] durations, int[] labelOfJob, Setups setups) {}

  TextbookRecipe(String id, String name, String description, List<Parameter> own) {
    super(
        id,
        name,
        description,
        Stream.of(List.of(JOBS), own, List.of(FAMILIES, RELEASES)).flatMap(List::stream).toList());
  }

  @Override
  public final Instance generate(Map<String, String> given, long seed) {
    ParameterValues values = check(given);
    Random random = random(seed);
    Workload workload = workload(values, random);
    long[] dueDates = dueDates(workload, values, random);
    boolean families = workload.setups().by() == Setups.By.FAMILY;
    double releases = values.real(RELEASES);
    List<Job> jobs = new ArrayList<>();
    for (int j = 0; j < dueDates.length; j++) {
      long duration = workload.durations()[j];
      long weight = weight(random);
      long release = uniform(random, 0, releases * Math.max(0, dueDates[j] - duration));
      String family = families ? workload.setups().labels().get(workload.labelOfJob()[j]) : "";
      jobs.add(
          new Job("J" + (j + 1), duration, OptionalLong.of(dueDates[j]), weight, release, family));
    }
    return Instance.builder(jobs).name(planName(values, seed)).setups(workload.setups()).build();
  }

  @Override
  final void checkTogether(ParameterValues values) {
    if (values.integer(FAMILIES) == 0 && values.integer(JOBS) > Setups.MAX_LABELS) {
      throw new IllegalArgumentException(
          "A job-by-job setup matrix holds at most %d jobs. Set the number of families."
              .formatted(Setups.MAX_LABELS));
    }
  }

  abstract long duration(ParameterValues values, Random random);

  abstract long weight(Random random);

  /** Setups are uniform between 0 and this. */
  abstract long longestSetup(ParameterValues values);

  abstract long[] dueDates(Workload workload, ParameterValues values, Random random);

  private Workload workload(ParameterValues values, Random random) {
    int size = values.integer(JOBS);
    int families = values.integer(FAMILIES);
    long[] durations = new long[size];
    int[] labelOfJob = new int[size];
    for (int j = 0; j < size; j++) {
      durations[j] = duration(values, random);
      labelOfJob[j] = families == 0 ? j : random.nextInt(families);
    }
    List<String> labels =
        IntStream.rangeClosed(1, families == 0 ? size : families)
            .mapToObj(label -> (families == 0 ? "J" : "F") + label)
            .toList();
    long longest = longestSetup(values);
    Setups setups =
        Setups.of(
            families == 0 ? Setups.By.JOB : Setups.By.FAMILY,
            labels,
            (from, to) -> from == to ? 0 : uniform(random, 0, longest));
    return new Workload(durations, labelOfJob, setups);
  }
}
