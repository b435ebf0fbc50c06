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

/** A way to draw instances. The same values and seed give the same instance on every machine. */
public abstract sealed class Recipe permits AppendixRecipe, CicirelloRecipe {
  private static final Parameter JOBS =
      Parameter.integer("jobs", 40, 1, Instance.MAX_JOBS, "How many jobs to make.");
  private static final Parameter FAMILIES =
      Parameter.integer(
          "families",
          0,
          0,
          Setups.MAX_LABELS,
          "How many families the jobs fall into; 0 gives each pair of jobs its own setup.");
  private static final Parameter RELEASES =
      Parameter.real(
          "releases",
          0,
          0,
          1,
          "How late a job may be released, as a share of its due date less its duration.");

  /** The jobs and setups drawn so far, on which the due dates depend. */
  record Workload(long[] durations, int[] labelOfJob, Setups setups) {}

  /** The recipes; the first is the default. */
  public static List<Recipe> all() {
    return List.of(new AppendixRecipe(), new CicirelloRecipe());
  }

  /**
   * The recipe with the given id.
   *
   * @throws IllegalArgumentException that lists the known ids, if there is none
   */
  public static Recipe byId(String id) {
    List<String> ids = all().stream().map(Recipe::id).toList();
    if (!ids.contains(id)) {
      throw new IllegalArgumentException(
          "There is no recipe \"%s\". Use one of %s.".formatted(id, String.join(", ", ids)));
    }
    return all().get(ids.indexOf(id));
  }

  /** The name on the command line. */
  public abstract String id();

  /** A short label. */
  public abstract String name();

  /** A sentence on what the instances look like. */
  public abstract String description();

  /** What users may set. The command's options and the wizard's form derive from this. */
  public final List<Parameter> parameters() {
    return Stream.of(List.of(JOBS), ownParameters(), List.of(FAMILIES, RELEASES))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Checks values, by parameter name, without drawing anything.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public final ParameterValues check(Map<String, String> given) {
    List<String> names = parameters().stream().map(Parameter::name).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        throw new IllegalArgumentException(
            "The recipe %s has no parameter \"%s\". Use one of %s, or another recipe."
                .formatted(id(), name, String.join(", ", names)));
      }
    }
    ParameterValues values = ParameterValues.of(parameters(), given);
    if (values.integer(FAMILIES) == 0 && values.integer(JOBS) > Setups.MAX_LABELS) {
      throw new IllegalArgumentException(
          "A job-by-job setup matrix holds at most %d jobs. Set the number of families."
              .formatted(Setups.MAX_LABELS));
    }
    return values;
  }

  /**
   * Draws an instance. A parameter that is not given has its default.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public final Instance generate(Map<String, String> given, long seed) {
    ParameterValues values = check(given);
    // Random's algorithms are fixed by its specification. The odd factor parts neighbouring seeds,
    // whose first draws would otherwise be almost equal.
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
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
    String name = id() + "-n" + jobs.size() + "-s" + seed;
    return Instance.builder(jobs).name(name).setups(workload.setups()).build();
  }

  abstract List<Parameter> ownParameters();

  abstract long duration(ParameterValues values, Random random);

  abstract long weight(Random random);

  /** Setups are uniform between 0 and this. */
  abstract long longestSetup(ParameterValues values);

  abstract long[] dueDates(Workload workload, ParameterValues values, Random random);

  /** A whole number between the two limits, which are rounded down and both included. */
  static long uniform(Random random, double low, double high) {
    return (long) low + (long) (random.nextDouble() * ((long) high - (long) low + 1));
  }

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
