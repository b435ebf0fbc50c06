package org.dueline.formats.internal.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Scale;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;

/** An instance while it is being read: exact decimals with their places, not yet scaled. */
public final class Draft {
  private final Problems problems = new Problems();
  private final List<JobDraft> jobs = new ArrayList<>();
  private final Place file;
  private SetupDraft setups = new SetupDraft(problems);
  private String name;
  private String unit = "";

  /** Starts an instance that is named after its file. */
  public Draft(Source source) {
    file = Place.of(source);
    name = source.name().replaceAll("^.*[/\\\\]", "").replaceAll("(?<=.)\\.[^.]*$", "");
  }

  /** What is wrong so far. */
  public Problems problems() {
    return problems;
  }

  /** The name of the instance. */
  public String name() {
    return name;
  }

  /** Renames the instance. */
  public void name(String value) {
    name = value;
  }

  /** Names the time unit. */
  public void unit(String value) {
    unit = value;
  }

  /** The jobs so far. */
  public List<JobDraft> jobs() {
    return Collections.unmodifiableList(jobs);
  }

  /** The setups so far. */
  public SetupDraft setups() {
    return setups;
  }

  /** Refuses the given number of jobs, if those are too many. */
  public void checkSize(long size, Place place) throws InputException {
    if (size > Instance.MAX_JOBS) {
      throw problems.fatal(
          place,
          "The plan is past the limit of %d jobs.".formatted(Instance.MAX_JOBS),
          "Plan a shorter period.");
    }
  }

  /** Adds a job for the caller to fill in. */
  public JobDraft addJob(Place place) throws InputException {
    checkSize(jobs.size() + 1, place);
    JobDraft job = new JobDraft(place, problems);
    jobs.add(job);
    return job;
  }

  /** Checks the parts against each other, and scales them to whole ticks. */
  public Instance build(ReadOptions options) throws InputException {
    checkIds();
    setups.checkLabelsOf(jobs);
    problems.throwIfAny();
    if (jobs.isEmpty()) {
      throw file.refusal("The plan has no jobs.", "Add at least one.");
    }
    Scale time =
        new Scale(Math.max(setups.decimals(), decimals(Field.DURATION, Field.DUE, Field.RELEASE)));
    Scale weight = new Scale(decimals(Field.WEIGHT));
    List<Job> scaled = jobs.stream().map(job -> job.toJob(time, weight)).toList();
    problems.throwIfAny();
    try {
      return Instance.builder(scaled)
          .name(name)
          .unit(unit)
          .scales(time, weight)
          .setups(setups.toSetups(time))
          .build();
    } catch (ArithmeticException e) {
      throw file.refusal("The setups would overflow.", "Use a coarser unit or fewer decimals.");
    } catch (IllegalArgumentException e) {
      throw file.refusal(String.valueOf(e.getMessage()), "");
    }
  }

  private void checkIds() {
    Map<String, JobDraft> byId = new HashMap<>();
    for (JobDraft job : jobs) {
      String id = job.text(Field.ID);
      JobDraft first = byId.putIfAbsent(id, job);
      if (first != null && !id.isBlank()) {
        problems.add(
            job.place(Field.ID),
            "The id %s is a duplicate of the one at %s."
                .formatted(Problems.quote(id), first.place(Field.ID).brief()),
            "Give each job an id of its own.");
      }
    }
  }

  private int decimals(Field... fields) {
    return jobs.stream()
        .flatMap(job -> Arrays.stream(fields).flatMap(field -> job.amount(field).stream()))
        .mapToInt(BigDecimal::scale)
        .max()
        .orElse(0);
  }
}
