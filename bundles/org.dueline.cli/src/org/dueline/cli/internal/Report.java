package org.dueline.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;

/** A result for people to read. The summary comes last, where a long table leaves it in view. */
final class Report {
  private final Schedule schedule;
  private final List<String> summary = new ArrayList<>();

  private Report(Schedule schedule) {
    this.schedule = schedule;
  }

  /** An order and what it costs. */
  static Report ofOrder(Schedule schedule) {
    Report report = new Report(schedule);
    report.addCost();
    report.addTotals();
    return report;
  }

  /** An order, what it costs, how good that is, and how it was found. */
  static Report ofSolve(Result result) {
    Report report = new Report(result.schedule());
    report.addCost();
    report.addBound(result);
    report.addSaving(result);
    report.addTotals();
    report.addRun(result);
    return report;
  }

  /** The title, the table and the summary. */
  List<String> lines() {
    Instance instance = schedule.instance();
    String name = instance.name().isEmpty() ? "" : instance.name() + ": ";
    String unit = instance.unit().isEmpty() ? "" : ", times in " + instance.unit();
    List<String> lines = new ArrayList<>();
    lines.add(Text.harmless(name + Text.jobs(instance.size()) + unit));
    instance.calendar().map(Report::describe).ifPresent(lines::add);
    lines.add("");
    lines.addAll(new ScheduleTable(schedule).lines());
    lines.add("");
    lines.addAll(summary);
    return lines;
  }

  private static String describe(PlanCalendar calendar) {
    boolean pauses = !calendar.shifts().isEmpty() || !calendar.holidays().isEmpty();
    return "The plan starts %s (%s)%s."
        .formatted(
            Moments.format(calendar.start()),
            calendar.zone(),
            pauses ? "; lateness counts working time only" : "");
  }

  private void addCost() {
    add("Cost", cost(schedule.cost()) + " (total weighted tardiness)");
  }

  private void addBound(Result result) {
    String orders = result.frozen() == 0 ? "no order" : "no order that keeps the frozen jobs";
    add("Lower bound", cost(result.lowerBound()) + " (" + orders + " costs less)");
    add(
        "Gap",
        Text.percent(result.gap()) + (result.isOptimal() ? " (optimal)" : " (not proved optimal)"));
  }

  private void addSaving(Result result) {
    long before = result.baseline().cost();
    long saving = before - result.objective();
    String baseline =
        "%s, which costs %s"
            .formatted(result.warmStarted() ? "the start order" : "the file's order", cost(before));
    if (saving > 0) {
      String share = Text.percent((double) saving / before);
      add("Saves", "%s (%s) against %s".formatted(cost(saving), share, baseline));
    } else if (saving == 0) {
      add("Saves", "nothing against " + baseline);
    } else {
      add("Saves", "nothing: it is %s worse than %s".formatted(cost(-saving), baseline));
    }
  }

  private void addTotals() {
    add("Late jobs", schedule.lateJobs() + " of " + schedule.instance().size());
    add("Total setup", time(schedule.totalSetup()));
  }

  private void addRun(Result result) {
    if (result.frozen() > 0) {
      add("Frozen", "the first " + Text.jobs(result.frozen()));
    }
    add(
        "Solver",
        "%s, seed %s; found this order after %s"
            .formatted(
                result.solver(), result.seed(), Text.seconds(result.progress().secondsToBest())));
    add(
        "Stopped",
        "after %s, because %s"
            .formatted(
                Text.seconds(result.progress().seconds()), result.stopReason().description()));
  }

  private String cost(long ticks) {
    return schedule.instance().costScale().format(ticks);
  }

  private String time(long ticks) {
    return (schedule.instance().timeScale().format(ticks) + " " + schedule.instance().unit())
        .strip();
  }

  private void add(String label, String value) {
    summary.add(Text.harmless("%-12s %s".formatted(label, value)));
  }
}
