package org.dueline.common.internal.input.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.dueline.model.Instance;
import org.dueline.model.PlanDate;

/**
 * What a file may say about a job, in the order in which it is written. The JSON reader and writer,
 * the schema, the tables, the column options and the editor all derive from these declarations.
 */
public enum Field implements Role {
  /** The job's name. */
  ID(
      "Job",
      Kind.NAME,
      "",
      "The job's name, different from all others.",
      (plan, job) -> name(plan.job(job).id())),
  /** p. */
  DURATION(
      "Duration",
      Kind.SPAN,
      "",
      "How long the job takes, setup apart.",
      (plan, job) -> time(plan, Optional.empty(), OptionalLong.of(plan.job(job).duration()))),
  /** d, which a job may miss at a cost. */
  DUE(
      "Due",
      Kind.END,
      "none",
      "When the job should end: a time, or with a calendar a date such as 2027-03-02 14:00.",
      (plan, job) -> time(plan, plan.dueDate(job), plan.job(job).due())),
  /** w. */
  WEIGHT(
      "Weight",
      Kind.NUMBER,
      "1",
      "What one unit of lateness costs.",
      (plan, job) ->
          Optional.of(new FieldValue.Amount(plan.weightScale().toDecimal(plan.job(job).weight())))),
  /** r. */
  RELEASE(
      "Release",
      Kind.START,
      "0",
      "The earliest start: a time, or with a calendar a date.",
      (plan, job) -> time(plan, plan.releaseDate(job), positive(plan.job(job).release()))),
  /** The label that the job has in setups by family. */
  FAMILY(
      "Family",
      Kind.NAME,
      "",
      "Jobs of one family share their setups.",
      (plan, job) -> name(plan.job(job).family())),
  /** The end that no allowed order misses. A column headed "Deadline" is the {@link #DUE} date. */
  DEADLINE(
      "Hard deadline",
      Kind.END,
      "none",
      "When the job must have ended, whatever that costs: a time, or with a calendar a date.",
      (plan, job) -> time(plan, plan.deadlineDate(job), plan.deadline(job))),
  /** The job's predecessors. */
  AFTER(
      "After",
      Kind.IDS,
      "",
      "The ids of the jobs that must come earlier, though not necessarily just before.",
      (plan, job) -> ids(plan, plan.after(job)));

  /**
   * The key under which a job has the planner's own columns, as text by header. They are no field,
   * as they mean nothing to a solver and are as many as the planner likes.
   */
  public static final String INFO = "info";

  /** What kind of value a field takes. */
  public enum Kind {
    /** Text. */
    NAME,
    /** A list of the ids of other jobs. */
    IDS,
    /** A number that is 0 or more, and no time. */
    NUMBER,
    /** A length of time. */
    SPAN,
    /** A time that is 0 or more, or a date. A date alone means the start of that day. */
    START,
    /** A time, which may be negative, or a date. A date alone means the end of that day. */
    END;

    /** Whether a date may stand for the value. */
    public boolean takesDate() {
      return this == START || this == END;
    }

    /** Whether a number is in the plan's unit of time. */
    public boolean isTime() {
      return this == SPAN || takesDate();
    }

    /** Whether the value may be a number. */
    public boolean isAmount() {
      return this == NUMBER || isTime();
    }
  }

  private final String key = name().toLowerCase(Locale.ROOT);
  private final String title;
  private final Kind kind;
  private final String byDefault;
  private final String help;
  private final BiFunction<Instance, Integer, Optional<FieldValue>> value;

  Field(
      String title,
      Kind kind,
      String byDefault,
      String help,
      BiFunction<Instance, Integer, Optional<FieldValue>> value) {
    this.title = title;
    this.kind = kind;
    this.byDefault = byDefault;
    this.help = help;
    this.value = value;
  }

  /** The field with a key. */
  public static Optional<Field> withKey(String key) {
    for (Field field : values()) {
      if (field.key.equals(key)) {
        return Optional.of(field);
      }
    }
    return Optional.empty();
  }

  /** The keys of all fields. */
  public static List<String> keys() {
    return Arrays.stream(values()).map(Field::key).toList();
  }

  /** The fields of some kinds. */
  public static List<Field> ofKind(Predicate<Kind> test) {
    return Arrays.stream(values()).filter(field -> test.test(field.kind)).toList();
  }

  /** The name in {@code .dueline} files and column mappings. */
  @Override
  public String key() {
    return key;
  }

  /** The header of its column, wherever Dueline shows or writes one. */
  @Override
  public String title() {
    return title;
  }

  /** What kind of value it takes. */
  public Kind kind() {
    return kind;
  }

  /** Whether every job must have it. */
  public boolean isRequired() {
    return this == ID || this == DURATION;
  }

  /** Whether it states a rule. Format 1 has none, and a table has its column only if it is used. */
  public boolean isRule() {
    return this == DEADLINE || this == AFTER;
  }

  /** What holds for a job without it, to show in an empty cell; may be empty. */
  public String byDefault() {
    return byDefault;
  }

  /** A sentence on what it means. */
  @Override
  public String help() {
    return help;
  }

  /** Regular expressions for the headers that always mean it, by {@link Vocabulary#name}. */
  public List<String> headers() {
    return Vocabulary.of(key).lines();
  }

  /** What a job of a plan has in this field, unless there is nothing to state. */
  public Optional<FieldValue> of(Instance plan, int job) {
    return value.apply(plan, job);
  }

  private static Optional<FieldValue> name(String text) {
    return text.isEmpty() ? Optional.empty() : Optional.of(new FieldValue.Name(text));
  }

  private static Optional<FieldValue> ids(Instance plan, int[] jobs) {
    List<String> ids = Arrays.stream(jobs).mapToObj(job -> plan.job(job).id()).toList();
    return ids.isEmpty() ? Optional.empty() : Optional.of(new FieldValue.Ids(ids));
  }

  private static Optional<FieldValue> time(
      Instance plan, Optional<PlanDate> date, OptionalLong ticks) {
    if (date.isPresent()) {
      return Optional.of(new FieldValue.Dated(date.get()));
    }
    return ticks.isEmpty()
        ? Optional.empty()
        : Optional.of(new FieldValue.Amount(plan.timeScale().toDecimal(ticks.getAsLong())));
  }

  private static OptionalLong positive(long ticks) {
    return ticks > 0 ? OptionalLong.of(ticks) : OptionalLong.empty();
  }
}
