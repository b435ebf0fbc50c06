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

/** One thing that a run can be told. Its value is text. {@link Options} declares them all. */
public abstract sealed class Option permits RunOption, ReadOption {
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

  private final Declaration declared;

  Option(Declaration declared) {
    this.declared = declared;
  }

  /** Its name; for a {@link #isSetting setting}, that in {@link ReadOptions#settings()}. */
  public String key() {
    return declared.key;
  }

  /** The flag on the command line. All columns share {@code --column}. */
  public String flag() {
    return "--" + (declared.kind == Kind.COLUMN ? "column" : declared.key);
  }

  /** What the command line's help calls its value. */
  public String placeholder() {
    return declared.placeholder;
  }

  /**
   * Its name in launch files, after the bundle's prefix, and in the run history. A setting has
   * none: it is the entry with its {@link #key} in the attribute {@code reading}.
   */
  public Optional<String> attribute() {
    return declared.attribute;
  }

  /** Whether it is one of {@link ReadOptions#settings()}, which a Settings sheet may state too. */
  public boolean isSetting() {
    return declared.attribute.isEmpty();
  }

  /** What forms, messages and the Settings sheet call it, such as "Time limit". */
  public String label() {
    return declared.label;
  }

  /** The label with its unit, such as "Time limit (s)". */
  public String labelWithUnit() {
    return declared.unit.isEmpty() ? declared.label : declared.label + " (" + declared.unit + ")";
  }

  /** The label within a sentence, after "the". */
  public String noun() {
    return declared.label.toLowerCase(Locale.ROOT);
  }

  /** Where a form shows it. */
  public OptionGroup group() {
    return declared.group;
  }

  /** What kind of value it takes. */
  public Kind kind() {
    return declared.kind;
  }

  /** The values to choose from, in order, each with what a form calls it. */
  public Map<String, String> choices() {
    return Collections.unmodifiableMap(declared.choices);
  }

  /** Whether an empty value means "there is none", rather than "as the file has it". */
  public boolean allowsNone() {
    return declared.allowsNone;
  }

  /** Whether the value is a list, of which a file may state each part separately. */
  public boolean isList() {
    return declared.list;
  }

  /** Whether its flag may be given several times. A setting then has one value to a line. */
  public boolean isRepeatable() {
    return declared.repeatable;
  }

  /** A sentence or two on what it does, fit for any front end. */
  public String help() {
    return declared.help;
  }

  /** What holds unless it is given, in words; may be empty. */
  public String byDefault() {
    return declared.byDefault;
  }

  /** A value to learn the notation from; may be empty. */
  public String example() {
    return declared.example;
  }

  /** What an empty field of a form shows: the example, or else the default; may be empty. */
  public String hint() {
    return declared.example.isEmpty() ? declared.byDefault : "Such as " + declared.example;
  }

  /**
   * Checks a number or a choice. What depends on the file is checked when that is read.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public void check(String text) {
    if (declared.kind == Kind.CHOICE
        && !declared.choices.containsKey(text.toLowerCase(Locale.ROOT))) {
      throw refusal(text, String.join(" or ", declared.choices.keySet()));
    }
    if ((declared.kind == Kind.WHOLE || declared.kind == Kind.DECIMAL) && !isInRange(text)) {
      String number = declared.kind == Kind.WHOLE ? "a whole number" : "a number such as 2.5";
      String range = declared.maximum < Integer.MAX_VALUE ? ", %d to %d" : ", %d or more";
      throw refusal(
          text,
          number
              + (declared.minimum < 0
                  ? " of at most 18 digits"
                  : range.formatted(declared.minimum, declared.maximum)));
    }
  }

  /** The exponent is kept short, since scaling by a huge one would overflow. */
  private boolean isInRange(String text) {
    String decimal = "(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?";
    if (!text.matches("[-+]?" + (declared.kind == Kind.WHOLE ? "\\d+" : decimal))) {
      return false;
    }
    BigDecimal value = new BigDecimal(text);
    return value.compareTo(BigDecimal.valueOf(declared.minimum)) >= 0
        && (declared.kind == Kind.DECIMAL && declared.maximum == Long.MAX_VALUE
            || value.compareTo(BigDecimal.valueOf(declared.maximum)) <= 0);
  }

  private IllegalArgumentException refusal(String text, String allowed) {
    return new IllegalArgumentException(
        "The %s cannot be \"%s\". Use %s.".formatted(noun(), text, allowed));
  }

  /** What {@link Options} says of an option. */
  static final class Declaration {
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

    Declaration(String key, String placeholder, String label, OptionGroup group, Kind kind) {
      this.key = key;
      this.placeholder = placeholder;
      this.label = label;
      this.group = group;
      this.kind = kind;
    }

    ReadOption ofReading() {
      return Options.add(new ReadOption(this));
    }

    /** An option that needs files or the registry, and so is the front end's to apply. */
    RunOption ofRun(String name) {
      return ofRun(name, (request, text) -> {});
    }

    RunOption ofRun(String name, BiConsumer<SolveRequest, String> effect) {
      return Options.add(new RunOption(storedAs(name), effect));
    }

    Declaration storedAs(String name) {
      attribute = Optional.of(name);
      return this;
    }

    Declaration help(String text) {
      help = text;
      return this;
    }

    Declaration in(String symbol) {
      unit = symbol;
      return this;
    }

    Declaration byDefault(String words) {
      byDefault = words;
      return this;
    }

    Declaration example(String value) {
      example = value;
      return this;
    }

    Declaration choice(String value, String name) {
      choices.put(value, name);
      return this;
    }

    Declaration orNone(boolean allowed) {
      allowsNone = allowed;
      return this;
    }

    Declaration list() {
      list = true;
      return this;
    }

    Declaration repeatable() {
      repeatable = true;
      return list();
    }

    Declaration range(long least, long most) {
      minimum = least;
      maximum = most;
      return this;
    }
  }
}
