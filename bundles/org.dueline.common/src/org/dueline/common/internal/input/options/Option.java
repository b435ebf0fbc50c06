package org.dueline.common.internal.input.options;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.solver.SolveRequest;

/**
 * One thing that a run can be told. Its value is text. {@link Options} declares them all, and only
 * it can change one.
 */
public final class Option {
  /** What kind of value an option takes. */
  public enum Kind {
    /** Any text. The {@link #choices} are suggestions. */
    TEXT,
    /** One of the {@link #choices}. */
    CHOICE,
    /** A whole number. */
    WHOLE,
    /** A decimal number. */
    DECIMAL,
    /** A date, perhaps with a time. */
    DATE,
    /** The path of a file. */
    FILE,
    /** The header or letter of a column. */
    COLUMN,
    /** The name of a sheet. */
    SHEET,
    /** The id of a contributed format that reads plans. */
    FORMAT,
    /** The id of a contributed solver. */
    SOLVER
  }

  private final String key;
  private final String label;
  private final OptionGroup group;
  private final Kind kind;
  private final String placeholder;
  private final Map<String, String> choices = new LinkedHashMap<>();
  private Optional<String> attribute = Optional.empty();
  private String help = "";
  private String unit = "";
  private String byDefault = "";
  private String example = "";
  private boolean allowsNone;
  private boolean list;
  private boolean repeatable;
  private long minimum = Long.MIN_VALUE;
  private long maximum = Long.MAX_VALUE;
  private Optional<BiConsumer<SolveRequest, String>> effect = Optional.empty();

  Option(String key, String placeholder, String label, OptionGroup group, Kind kind) {
    this.key = key;
    this.placeholder = placeholder;
    this.label = label;
    this.group = group;
    this.kind = kind;
  }

  /** Its name; for a {@link #isSetting setting}, that in {@link ReadOptions#settings()}. */
  public String key() {
    return key;
  }

  /** The flag on the command line. All columns share {@code --column}. */
  public String flag() {
    return "--" + (kind == Kind.COLUMN ? "column" : key);
  }

  /** What the command line's help calls its value. */
  public String placeholder() {
    return placeholder;
  }

  /**
   * Its name in launch files, after the bundle's prefix, and in the run history. A setting has
   * none: it is the entry with its {@link #key} in the attribute {@code reading}.
   */
  public Optional<String> attribute() {
    return attribute;
  }

  /** Whether it is one of {@link ReadOptions#settings()}, which a Settings sheet may state too. */
  public boolean isSetting() {
    return attribute.isEmpty();
  }

  /** What forms, messages and the Settings sheet call it, such as "Time limit". */
  public String label() {
    return label;
  }

  /** The label with its unit, such as "Time limit (s)". */
  public String labelWithUnit() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  /** The label within a sentence, after "the". */
  public String noun() {
    return label.toLowerCase(Locale.ROOT);
  }

  /** Where a form shows it. */
  public OptionGroup group() {
    return group;
  }

  /** What kind of value it takes. */
  public Kind kind() {
    return kind;
  }

  /** The values to choose from, in order, each with what a form calls it. */
  public Map<String, String> choices() {
    return Collections.unmodifiableMap(choices);
  }

  /** Whether an empty value means "there is none", rather than "as the file has it". */
  public boolean allowsNone() {
    return allowsNone;
  }

  /** Whether the value is a list, of which a file may state each part separately. */
  public boolean isList() {
    return list;
  }

  /** Whether its flag may be given several times. A setting then has one value to a line. */
  public boolean isRepeatable() {
    return repeatable;
  }

  /** A sentence or two on what it does, fit for any front end. */
  public String help() {
    return help;
  }

  /** What holds unless it is given, in words; may be empty. */
  public String byDefault() {
    return byDefault;
  }

  /** A value to learn the notation from; may be empty. */
  public String example() {
    return example;
  }

  /** What an empty field of a form shows: the example, or else the default; may be empty. */
  public String hint() {
    return example.isEmpty() ? byDefault : "Such as " + example;
  }

  /**
   * Checks a number or a choice. What depends on the file is checked when that is read.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public void check(String text) {
    if (kind == Kind.CHOICE && !choices.containsKey(text.toLowerCase(Locale.ROOT))) {
      throw refusal(text, String.join(" or ", choices.keySet()));
    }
    if ((kind == Kind.WHOLE || kind == Kind.DECIMAL) && !isInRange(text)) {
      String number = kind == Kind.WHOLE ? "a whole number" : "a number such as 2.5";
      String range = maximum < Integer.MAX_VALUE ? ", %d to %d" : ", %d or more";
      throw refusal(
          text,
          number + (minimum < 0 ? " of at most 18 digits" : range.formatted(minimum, maximum)));
    }
  }

  /**
   * Checks a value, and tells it to a request. Options of reading, the solver and the start order
   * need files or the registry, and leave the request as it is.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public SolveRequest apply(SolveRequest request, String text) {
    check(text);
    effect.ifPresent(it -> it.accept(request, text));
    return request;
  }

  /** The exponent is kept short, since scaling by a huge one would overflow. */
  private boolean isInRange(String text) {
    String decimal = "(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?";
    if (!text.matches("[-+]?" + (kind == Kind.WHOLE ? "\\d+" : decimal))) {
      return false;
    }
    BigDecimal value = new BigDecimal(text);
    return value.compareTo(BigDecimal.valueOf(minimum)) >= 0
        && (kind == Kind.DECIMAL && maximum == Long.MAX_VALUE
            || value.compareTo(BigDecimal.valueOf(maximum)) <= 0);
  }

  private IllegalArgumentException refusal(String text, String allowed) {
    return new IllegalArgumentException(
        "The %s cannot be \"%s\". Use %s.".formatted(noun(), text, allowed));
  }

  Option storedAs(String name) {
    attribute = Optional.of(name);
    return this;
  }

  Option help(String text) {
    help = text;
    return this;
  }

  Option in(String symbol) {
    unit = symbol;
    return this;
  }

  Option byDefault(String words) {
    byDefault = words;
    return this;
  }

  Option example(String value) {
    example = value;
    return this;
  }

  Option choice(String value, String name) {
    choices.put(value, name);
    return this;
  }

  Option orNone(boolean allowed) {
    allowsNone = allowed;
    return this;
  }

  Option list() {
    list = true;
    return this;
  }

  Option repeatable() {
    repeatable = true;
    return list();
  }

  Option range(long least, long most) {
    minimum = least;
    maximum = most;
    return this;
  }

  Option sets(BiConsumer<SolveRequest, String> setter) {
    effect = Optional.of(setter);
    return this;
  }
}
