package org.dueline.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.planning.replan.JobFinder;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Problem;

/** A list of ids, matched to the jobs of an instance. */
public final class JobOrder {

  private final Instance instance;
  private final String file;
  private final JobFinder jobs;
  private final Set<Integer> listed = new LinkedHashSet<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private final Set<String> repeated = new LinkedHashSet<>();

  private JobOrder(Instance instance, String file) {
    this.instance = instance;
    this.file = file;
    jobs = new JobFinder(instance);
  }

  /**
   * Matches ids to jobs. An entry that is no id, but mostly ids between commas, semicolons, tabs or
   * spaces, stands for those.
   *
   * @param file what messages call the list
   */
  public static JobOrder match(Instance instance, List<String> ids, String file) {
    JobOrder order = new JobOrder(instance, file);
    ids.stream().flatMap(entry -> order.split(entry, ids.size() == 1).stream()).forEach(order::add);
    return order;
  }

  /** The job indices, if the list names every job exactly once. */
  public int[] exact() throws InputException {
    List<Problem> problems = repeats();
    if (!unknown.isEmpty()) {
      problems.add(
          Problem.of(
              file,
              "The order has ids that the plan has not: " + JobFinder.names(unknown) + ".",
              "Correct or remove them."));
    }
    List<Integer> missing = missing();
    if (!missing.isEmpty()) {
      problems.add(
          Problem.of(
              file, "Jobs are missing from the order: " + ids(missing) + ".", "List every job."));
    }
    refuse(problems);
    return listed.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * The job indices for a plan that has changed since the list was made. Ids that are gone are
   * dropped, and new jobs follow the listed ones by due date, each with a notice.
   */
  public int[] completed(Consumer<String> notices) throws InputException {
    List<Problem> problems = repeats();
    if (listed.isEmpty()) {
      problems.add(
          Problem.of(
              file,
              "The order names no job of the plan; it has " + JobFinder.names(unknown) + ".",
              "Check that the two files belong together."));
    }
    refuse(problems);
    if (!unknown.isEmpty()) {
      notices.accept(
          "Dropped from the start order, as they are not in the plan: "
              + JobFinder.names(unknown)
              + ".");
    }
    List<Integer> added = missing();
    added.sort(Comparator.comparingLong(job -> instance.job(job).due().orElse(Long.MAX_VALUE)));
    if (!added.isEmpty()) {
      notices.accept("Added to the end of the start order, by due date: " + ids(added) + ".");
    }
    return Stream.concat(listed.stream(), added.stream()).mapToInt(Integer::intValue).toArray();
  }

  /** Among other entries, a removed job "Order 7" must not pass for the job "7". */
  private List<String> split(String entry, boolean alone) {
    if (jobs.find(entry).isEmpty()) {
      for (String separator : List.of("[,;\\t]", "[,;\\s]")) {
        List<String> parts =
            Arrays.stream(entry.split(separator))
                .map(part -> part.strip().replaceAll("^\"(.*)\"$", "$1"))
                .filter(part -> !part.isEmpty())
                .toList();
        long known = parts.stream().filter(part -> jobs.find(part).isPresent()).count();
        if (alone ? known > 0 : 2 * known > parts.size()) {
          return parts;
        }
      }
    }
    return List.of(entry);
  }

  private void add(String id) {
    OptionalInt index = jobs.find(id);
    if (index.isEmpty()) {
      unknown.add(id);
    } else if (!listed.add(index.getAsInt())) {
      repeated.add(id);
    }
  }

  private List<Problem> repeats() {
    List<Problem> problems = new ArrayList<>();
    if (!repeated.isEmpty()) {
      problems.add(
          Problem.of(
              file,
              "The order repeats " + JobFinder.names(repeated) + ".",
              "List each job only once."));
    }
    return problems;
  }

  private List<Integer> missing() {
    List<Integer> missing = new ArrayList<>(IntStream.range(0, instance.size()).boxed().toList());
    missing.removeIf(listed::contains);
    return missing;
  }

  private String ids(List<Integer> indices) {
    return JobFinder.names(indices.stream().map(job -> instance.job(job).id()).toList());
  }

  private static void refuse(List<Problem> problems) throws InputException {
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }
}
