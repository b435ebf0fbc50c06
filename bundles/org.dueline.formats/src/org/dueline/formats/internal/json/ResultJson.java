package org.dueline.formats.internal.json;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.planning.Changeovers;
import org.dueline.common.internal.planning.Pins;
import org.dueline.common.internal.planning.replan.Machine;
import org.dueline.common.internal.planning.replan.Move;
import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.Notation;
import org.dueline.common.internal.presentation.RuleTexts;
import org.dueline.formats.internal.TextFiles;
import org.dueline.formats.internal.draft.Pauses;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.Rule;
import org.dueline.model.Scale;
import org.dueline.model.Schedule;
import org.dueline.model.Violation;
import org.dueline.model.solver.Result;

/** Writes a result as one JSON object. */
final class ResultJson {
  /** Keys are only ever added to it. */
  private static final int FORMAT = 1;

  private static final DateTimeFormatter DATE = DateTimeFormatter.ISO_OFFSET_DATE_TIME;
  private static final MathContext FRACTION_DIGITS = new MathContext(6);

  private ResultJson() {}

  static void write(Result result, OutputStream stream) throws IOException {
    Writer out = TextFiles.writer(stream);
    out.write("{\n");
    for (JsonLine line :
        Stream.concat(summary(result).stream(), context(result.instance()).stream()).toList()) {
      out.write("  " + line.members() + ",\n");
    }
    Schedule schedule = result.schedule();
    RuleTexts texts = new RuleTexts(new Notation(result.instance(), Medium.SHEET));
    Stream<JsonLine> violations = schedule.violations().stream().map(it -> violation(it, texts));
    Stream<JsonLine> conflict =
        schedule.conflict().stream().map(it -> rule(it).text("message", texts.demand(it)));
    Stream<JsonLine> entries =
        IntStream.range(0, result.instance().size()).mapToObj(at -> entry(schedule, at));
    out.write(array("violations", violations) + ",\n" + array("conflict", conflict) + ",\n");
    out.write(array("schedule", entries) + "\n}\n");
    out.flush();
  }

  private static String array(String key, Stream<JsonLine> items) {
    String lines = items.map(item -> "\n    " + item).collect(Collectors.joining(","));
    return "  " + JsonLine.quote(key) + ": [" + lines + (lines.isEmpty() ? "]" : "\n  ]");
  }

  private static JsonLine rule(Rule rule) {
    JsonLine line = new JsonLine().text("rule", rule.kind().name().toLowerCase(Locale.ROOT));
    String before = rule.before().map(JsonLine::quote).orElse("null");
    return switch (rule.kind()) {
      case DEADLINE -> line.text("job", rule.subject());
      case PRECEDENCE -> line.text("job", rule.subject()).put("after", before);
      case CHANGEOVER -> line.put("from", before).text("to", rule.subject());
    };
  }

  private static JsonLine violation(Violation violation, RuleTexts texts) {
    Instance plan = texts.write().plan();
    JsonLine line = rule(violation.rule());
    if (violation.rule().kind() == Rule.Kind.CHANGEOVER) {
      line.text("job", plan.job(violation.job()).id());
    } else if (violation.rule().kind() == Rule.Kind.DEADLINE) {
      line.put("overrun", plan.timeScale().format(violation.overrun()));
    }
    return line.text("message", texts.sentence(violation));
  }

  private static List<JsonLine> summary(Result result) {
    Instance instance = result.instance();
    Schedule schedule = result.schedule();
    Scale cost = instance.costScale();
    long before = result.baseline().cost();
    boolean comparable = schedule.isAllowed() && result.baseline().isAllowed();
    return List.of(
        new JsonLine()
            .put("format", FORMAT)
            .text("instance", instance.name())
            .text("unit", instance.unit())
            .text("solver", result.solver())
            .put("seed", result.seed()),
        new JsonLine().text("status", result.status()).text("stopReason", result.stopReason().id()),
        new JsonLine()
            .put("objective", cost.format(result.objective()))
            .put("lowerBound", cost.format(result.lowerBound()))
            .put("gap", fraction(result.gap()))
            .put("seconds", seconds(result.progress().seconds()))
            .put("secondsToBest", seconds(result.progress().secondsToBest())),
        new JsonLine()
            .text("baseline", result.warmStarted() ? "start-order" : "file-order")
            .put("baselineObjective", cost.format(before))
            .put("saved", cost.format(comparable ? before - result.objective() : 0))
            .put("frozen", result.frozen())
            .put("baselineAllowed", result.baseline().isAllowed()),
        new JsonLine()
            .put("tardinessCost", cost.format(schedule.tardinessCost()))
            .put("setupCost", cost.format(schedule.setupCost()))
            .put("setupBound", instance.timeScale().format(schedule.setupBound()))
            .put("changeovers", Changeovers.count(schedule)),
        new JsonLine()
            .put("lateJobs", schedule.lateJobs())
            .put("totalSetup", instance.timeScale().format(schedule.totalSetup()))
            .put("makespan", Replan.time(instance, schedule.makespan()).toPlainString()),
        new JsonLine()
            .texts("sequence", schedule.entries().stream().map(e -> e.job().id()).toList()));
  }

  /** The warnings, the pins, and all that the next replan needs to know. */
  private static List<JsonLine> context(Instance plan) {
    List<JsonLine> lines = new ArrayList<>();
    lines.add(new JsonLine().texts("warnings", plan.warnings()));
    Pins pins = Pins.of(plan);
    if (!pins.areNone()) {
      lines.add(new JsonLine().texts("pinned", pins.pinned()).texts("heldOnTime", pins.onTime()));
    }
    Optional<Replan> replan = Replan.of(plan);
    if (plan.calendar().isPresent()) {
      PlanCalendar calendar = plan.calendar().get();
      JsonLine parts =
          new JsonLine()
              .text("start", replan.map(Replan::planStart).orElse(calendar.start().toString()))
              .text("zone", calendar.zone().getId())
              .texts("shifts", calendar.shifts())
              .texts("holidays", Pauses.of(calendar));
      lines.add(new JsonLine().put("calendar", parts));
    }
    replan
        .filter(Replan::fromNow)
        .ifPresent(it -> lines.add(new JsonLine().put("replan", moment(plan, it))));
    replan
        .filter(Replan::compares)
        .ifPresent(
            it ->
                lines.add(new JsonLine().texts("gone", it.gone()).texts("goneBefore", it.done())));
    return lines;
  }

  private static JsonLine moment(Instance plan, Replan replan) {
    Machine machine = replan.machine();
    JsonLine line = new JsonLine().put("now", replan.now().toPlainString());
    plan.calendar().ifPresent(it -> line.text("nowAt", DATE.format(it.endAt(BigDecimal.ZERO))));
    if (machine.runs()) {
      line.text("inProgress", machine.running())
          .put("duration", machine.duration().toPlainString());
    }
    if (!machine.lastRun().isEmpty()) {
      line.text("lastRun", machine.lastRun());
    }
    if (!machine.setUpFor().isEmpty()) {
      line.text("setUpFor", machine.setUpFor());
    }
    return line.put("changeoverLeft", machine.changeoverLeft().toPlainString());
  }

  private static JsonLine entry(Schedule schedule, int position) {
    Instance instance = schedule.instance();
    Schedule.Entry entry = schedule.entries().get(position);
    Scale time = instance.timeScale();
    JsonLine line =
        new JsonLine()
            .text("id", entry.job().id())
            .put("setup", time.format(entry.setup()))
            .put("start", Replan.time(instance, entry.start()).toPlainString())
            .put("end", Replan.time(instance, entry.end()).toPlainString())
            .put("tardiness", time.format(entry.tardiness()))
            .put("cost", instance.costScale().format(entry.cost()));
    if (Changeovers.areCosted(instance)) {
      line.put("setupCost", instance.costScale().format(Changeovers.cost(schedule, position)));
    }
    if (instance.calendar().isPresent()) {
      PlanCalendar calendar = instance.calendar().get();
      ZonedDateTime start = calendar.startAt(time.toDecimal(entry.start()));
      ZonedDateTime end =
          entry.end() == entry.start() ? start : calendar.endAt(time.toDecimal(entry.end()));
      line.text("startsAt", DATE.format(start));
      line.text("endsAt", DATE.format(end));
      if (entry.setup() > 0) {
        ZonedDateTime change =
            calendar.startAt(time.toDecimal(Changeovers.start(schedule, position)));
        line.text("setupStartsAt", DATE.format(change));
      }
    }
    if (!entry.job().family().isEmpty()) {
      line.text("family", entry.job().family());
    }
    Move.of(instance, entry)
        .ifPresent(
            move ->
                line.text("moved", move.kind().words().replace(' ', '-'))
                    .put("movedBy", move.by().toPlainString()));
    return line.info(instance.info(entry.index()));
  }

  /** Significant digits, so that a gap that is not closed never reads 0. */
  private static String fraction(double value) {
    return new BigDecimal(value, FRACTION_DIGITS).stripTrailingZeros().toPlainString();
  }

  private static String seconds(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
