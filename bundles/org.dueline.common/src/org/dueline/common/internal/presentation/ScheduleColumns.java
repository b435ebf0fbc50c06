package org.dueline.common.internal.presentation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.FieldValue;
import org.dueline.common.internal.planning.Changeovers;
import org.dueline.common.internal.planning.replan.Move;
import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.model.Feature;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.Schedule.Entry;
import org.dueline.model.Setups;
import org.dueline.model.Violation;
import org.dueline.model.solver.Result;

/**
 * The columns of a schedule, each declared once for every table and tooltip. Programs read a
 * sheet's columns by their headers and places, so a new column goes last.
 */
public final class ScheduleColumns {
  /**
   * One column.
   *
   * @param unit of its numbers; may be empty
   * @param words whether it holds names and sentences, which are aligned left
   * @param cell its value for a position, from 0
   */
  public record Column(String title, String unit, boolean words, IntFunction<Value> cell) {
    /** The title with the unit. */
    public String header() {
      return unit.isEmpty() ? title : title + " (" + unit + ")";
    }
  }

  private static final String CHANGEOVER_START = "Changeover starts";
  private static final String START = "Start";
  private static final String END = "End";
  private static final String COST = "Cost";
  private static final String CHANGEOVER_COST = "Changeover cost";
  private static final String MOVED = "Moved";
  private static final String WARNING = "Warning";
  private static final int MOST_NAMES = 3;

  private final Schedule schedule;
  private final Medium medium;
  private final List<Column> columns = new ArrayList<>();
  private final List<Column> own;

  /** The columns that a medium shows. A terminal is narrow, and omits those that say nothing. */
  public ScheduleColumns(Schedule schedule, Medium medium) {
    this.schedule = schedule;
    this.medium = medium;
    Instance plan = schedule.instance();
    Notation write = new Notation(plan, medium);
    String clock = plan.calendar().isPresent() ? "" : write.unit();
    boolean roomy = medium != Medium.TERMINAL;

    columns.add(new Column("Position", "", false, position -> write.count(position + 1)));
    words(Field.ID.title(), entry -> entry.job().id());
    if (any(entry -> !entry.job().family().isEmpty())) {
      words(Field.FAMILY.title(), entry -> entry.job().family());
    }
    if (medium == Medium.PAGE || medium == Medium.SCREEN) {
      addChangeoverStart(write, clock);
    }
    if (roomy || schedule.totalSetup() > 0) {
      add("Setup", write.unit(), entry -> write.length(entry.setup()));
    }
    if (!medium.isData() && any(entry -> entry.job().release() > 0)) {
      add(Field.RELEASE.title(), clock, write::release);
    }
    add(START, clock, write::start);
    if (medium == Medium.PAGE || medium.isData()) {
      add(Field.DURATION.title(), write.unit(), entry -> write.length(entry.job().duration()));
    }
    add(END, clock, write::end);
    add(Field.DUE.title(), clock, write::due);
    add("Tardiness", write.unit(), entry -> ifLate(entry, write.length(entry.tardiness())));
    if (roomy || any(entry -> !plan.weightScale().format(entry.job().weight()).equals("1"))) {
      add(
          Field.WEIGHT.title(),
          "",
          entry -> write.number(plan.weightScale().toDecimal(entry.job().weight())));
      add(COST, write.costUnit(), entry -> ifLate(entry, write.cost(entry.cost())));
    }
    if (medium == Medium.SCREEN) {
      double total = Math.max(1, schedule.tardinessCost());
      add("Share", "", entry -> ifLate(entry, Value.percent(entry.cost() / total)));
    }
    if (Changeovers.areCosted(plan)) {
      columns.add(
          new Column(CHANGEOVER_COST, "", false, at -> write.cost(Changeovers.cost(schedule, at))));
    }
    if (plan.features().contains(Feature.DEADLINES)) {
      add(Field.DEADLINE.title(), clock, entry -> write.deadline(entry.index()));
    }
    if (plan.features().contains(Feature.PRECEDENCES)) {
      words(Field.AFTER.title(), this::after);
    }
    int declared = columns.size();
    addOwnColumns(plan);
    own = List.copyOf(columns.subList(declared, columns.size()));
    if (medium.isData()) {
      addChangeoverStart(write, clock);
    }
    if (Replan.of(plan).filter(Replan::compares).isPresent()) {
      words(MOVED, entry -> Move.of(plan, entry).map(write::move).orElse(""));
    }
    if (!schedule.isAllowed()) {
      addBrokenRules(new RuleTexts(write));
    }
  }

  /**
   * A table of text has no room for a heading. So its first row has all warnings, and each row of
   * an order that is no plan says so.
   */
  public static ScheduleColumns ofSheet(Result result, Medium medium) {
    ScheduleColumns sheet = new ScheduleColumns(result.schedule(), medium);
    List<String> first = new ArrayList<>();
    Optional<OrderVerdict> refusal =
        Optional.of(OrderVerdict.of(result, medium)).filter(it -> !result.schedule().isAllowed());
    refusal.ifPresent(
        verdict -> first.add(verdict.text() + " " + String.join(" ", verdict.paragraphs())));
    if (medium == Medium.SHEET) {
      first.addAll(result.instance().warnings());
    }
    String rest = refusal.map(OrderVerdict::headline).orElse("");
    if (!first.isEmpty()) {
      sheet.columns.add(
          new Column(
              WARNING, "", true, at -> Value.words(at == 0 ? String.join(" ", first) : rest)));
    }
    return sheet;
  }

  /** From left to right. */
  public List<Column> list() {
    return List.copyOf(columns);
  }

  /** Those of the {@link #list} that are the planner's own. */
  public List<Column> own() {
    return own;
  }

  /** The column of the jobs' starts. */
  public Column start() {
    return columns.stream().filter(column -> column.title().equals(START)).findAny().orElseThrow();
  }

  /** Whether a column says when the changeover starts or the job ends. */
  public boolean isBesideStart(Column column) {
    return !own.contains(column) && List.of(CHANGEOVER_START, END).contains(column.title());
  }

  /** Whether a column serves only to explain the cost. */
  public boolean isCosting(Column column) {
    return !own.contains(column)
        && List.of(Field.WEIGHT.title(), COST, CHANGEOVER_COST).contains(column.title());
  }

  /** The cells of the job in a position, from 0. */
  public List<Value> row(int position) {
    return columns.stream().map(column -> column.cell().apply(position)).toList();
  }

  /** The same as lines of text, for a tooltip. */
  public String describe(int position) {
    return describe(columns, position);
  }

  /** A line for each cell of a row that is not blank. */
  public static String describe(List<Column> columns, int position) {
    StringJoiner lines = new StringJoiner("\n");
    for (Column column : columns) {
      Value cell = column.cell().apply(position);
      if (!cell.text().isEmpty()) {
        lines.add(column.title() + ": " + cell.in(column.unit()).text());
      }
    }
    return lines.toString();
  }

  private void addChangeoverStart(Notation write, String clock) {
    if (schedule.instance().setups().by() != Setups.By.NONE) {
      columns.add(
          new Column(
              CHANGEOVER_START,
              clock,
              false,
              at ->
                  entry(at).setup() == 0
                      ? Value.NONE
                      : write.start(Changeovers.start(schedule, at))));
    }
  }

  private void addOwnColumns(Instance plan) {
    IntStream.range(0, plan.size())
        .mapToObj(plan::info)
        .flatMap(info -> info.keySet().stream())
        .distinct()
        .forEach(
            key -> words(distinct(key), entry -> plan.info(entry.index()).getOrDefault(key, "")));
  }

  /** A planner's column must not pass for another, least of all for the ids of an export. */
  private String distinct(String title) {
    String name = title.toLowerCase(Locale.ROOT).replaceAll("[(\\[{].*|[^\\p{L}\\p{N}]", "");
    boolean taken =
        Stream.concat(
                    columns.stream().map(Column::title),
                    Stream.of(CHANGEOVER_START, MOVED, WARNING))
                .anyMatch(title::equalsIgnoreCase)
            || medium.isData() && Field.ID.headers().stream().anyMatch(name::matches);
    return taken ? "Info: " + title : title;
  }

  private String after(Entry entry) {
    Instance plan = schedule.instance();
    List<String> ids =
        Arrays.stream(plan.after(entry.index())).mapToObj(job -> plan.job(job).id()).toList();
    return medium.isData() ? new FieldValue.Ids(ids).text() : joined(ids, id -> id);
  }

  private void addBrokenRules(RuleTexts texts) {
    Map<Integer, List<Violation>> byJob =
        schedule.violations().stream().collect(Collectors.groupingBy(Violation::job));
    words(
        "Broken rules",
        entry -> joined(byJob.getOrDefault(entry.index(), List.of()), texts::predicate));
  }

  /** A sheet gets all items, and a reader the first few. */
  private <T> String joined(List<T> items, Function<T, String> text) {
    int shown = medium.isData() ? items.size() : MOST_NAMES;
    String first = items.stream().limit(shown).map(text).collect(Collectors.joining("; "));
    return items.size() > shown ? first + " and " + (items.size() - shown) + " more" : first;
  }

  /** Blank for jobs that are on time, so that the late ones stand out. */
  private Value ifLate(Entry entry, Value value) {
    return entry.tardiness() > 0 || medium.isData() ? value : value.reading("");
  }

  private boolean any(Predicate<Entry> condition) {
    return schedule.entries().stream().anyMatch(condition);
  }

  private void words(String title, Function<Entry, String> text) {
    columns.add(new Column(title, "", true, at -> Value.words(text.apply(entry(at)))));
  }

  private void add(String title, String unit, Function<Entry, Value> cell) {
    columns.add(new Column(title, unit, false, at -> cell.apply(entry(at))));
  }

  private Entry entry(int position) {
    return schedule.entries().get(position);
  }
}
