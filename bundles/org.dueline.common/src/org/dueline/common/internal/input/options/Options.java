package org.dueline.common.internal.input.options;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.Role;
import org.dueline.common.internal.input.options.Option.Declaration;
import org.dueline.common.internal.input.options.Option.Kind;
import org.dueline.model.Instance;
import org.dueline.model.Scale;
import org.dueline.model.format.ReadSettings;
import org.dueline.model.solver.SolveRequest;

/**
 * Every option, as a flag and a field of its launch tab. Their order is that of the help and the
 * forms, and means nothing else. An option of reading that has no launch attribute of its own is
 * also in the import wizard and the Settings sheet, and reaches the readers as a setting.
 */
public final class Options {
  private static final List<Option> ALL = new ArrayList<>();

  /** Which solver runs. */
  public static final RunOption SOLVER =
      option("solver", "ID", "Solver", OptionGroup.SOLVER, Kind.SOLVER)
          .help("The algorithm.")
          .byDefault("the first in the list of solvers")
          .ofRun("solver");

  /** Unless it is given, the format of the plan's file decides. */
  public static final RunOption TIE_BREAK =
      option("tie-break", "RULE", "Tie-break", OptionGroup.CHANGEOVERS, Kind.CHOICE)
          .choice("setups", "least setup time")
          .choice("none", "none")
          .help("Whether to seek the least setup time among the orders of equal cost.")
          .byDefault("setups, but none for benchmark files")
          .ofRun("tieBreak", (run, text) -> run.leastSetup(text.equalsIgnoreCase("setups")));

  /** In seconds. */
  public static final RunOption TIME_LIMIT =
      option("time-limit", "SECONDS", "Time limit", OptionGroup.LIMITS, Kind.DECIMAL)
          .in("s")
          .range(0, Long.MAX_VALUE)
          .help("Stop after this time. With only an iteration limit, there is none.")
          .byDefault(String.valueOf(SolveRequest.DEFAULT_TIME_LIMIT.toSeconds()))
          .ofRun(
              "timeLimit",
              (run, text) -> run.timeLimit(Duration.ofNanos(ticks(new Scale(9), text))));

  /** Passes of the solver's main loop. */
  public static final RunOption ITERATIONS =
      option("iterations", "N", "Iteration limit", OptionGroup.LIMITS, Kind.WHOLE)
          .range(1, Long.MAX_VALUE)
          .help("Stop after this many passes of the solver's main loop.")
          .byDefault("no limit")
          .ofRun("iterations", (run, text) -> run.iterations(Long.parseLong(text)));

  /** A cost that is good enough, in the file's units. */
  public static final RunOption TARGET =
      option("target", "VALUE", "Target cost", OptionGroup.LIMITS, Kind.DECIMAL)
          .range(0, Long.MAX_VALUE)
          .help("Stop at this cost or less.")
          .byDefault("none")
          .ofRun("target", (run, text) -> run.target(ticks(run.instance().costScale(), text)));

  /** A gap that is small enough, in percent. */
  public static final RunOption GAP =
      option("gap", "PERCENT", "Gap", OptionGroup.LIMITS, Kind.DECIMAL)
          .in("%")
          .range(0, 100)
          .help("Stop when the cost is proved to be this close to the best possible.")
          .byDefault("0")
          .ofRun("gap", (run, text) -> run.gap(Double.parseDouble(text) / 100));

  /** Seeds the solver's random choices. */
  public static final RunOption SEED =
      option("seed", "N", "Seed", OptionGroup.SEARCH, Kind.WHOLE)
          .help("Starts the solver's random choices.")
          .byDefault(String.valueOf(SolveRequest.DEFAULT_SEED))
          .ofRun("seed", (run, text) -> run.seed(Long.parseLong(text)));

  /** How many threads the solver may keep busy. */
  public static final RunOption THREADS =
      option("threads", "N", "Number of threads", OptionGroup.SEARCH, Kind.WHOLE)
          .range(1, SolveRequest.MAX_THREADS)
          .help("How many threads the solver may keep busy.")
          .byDefault("all cores")
          .ofRun("threads", (run, text) -> run.threads(Integer.parseInt(text)));

  /** A file with the order to start from. */
  public static final RunOption START =
      option("start", "FILE", "Start order", OptionGroup.START, Kind.FILE)
          .help(
              "Start from this order, and never do worse: an earlier result, an exported table or a"
                  + " list of ids.")
          .ofRun("start");

  /** The moment from which to replan. */
  public static final RunOption NOW =
      option("now", "TIME", "Replan from", OptionGroup.FIXED, Kind.TEXT)
          .example("2027-03-01T15:00")
          .help(
              "Replan from this moment, or time since the plan start. The job that the start order has in progress runs on.")
          .ofRun("now");

  /** What the job in progress still takes. */
  public static final RunOption REMAINING =
      option("remaining", "[JOB=]TIME", "Remaining time", OptionGroup.FIXED, Kind.TEXT)
          .example("90 min")
          .help("How long the job in progress still takes, and which job that is.")
          .byDefault("as the earlier plan has it")
          .ofRun("remaining");

  /** How many jobs at the front stay in place. */
  public static final RunOption FREEZE =
      option("freeze", "K", "Number of frozen jobs", OptionGroup.FIXED, Kind.WHOLE)
          .range(0, Instance.MAX_JOBS)
          .help("The first jobs of the start order, or else of the plan, stay in place.")
          .byDefault("0")
          .ofRun("freeze", (run, text) -> run.freeze(Integer.parseInt(text)));

  /** The file to solve, which has no flag. */
  public static final ReadOption PLAN =
      option("plan", "FILE", "Plan file", OptionGroup.FILES, Kind.FILE)
          .storedAs("instance")
          .help("The plan: a .dueline file, a spreadsheet or a benchmark file.")
          .ofReading();

  /** A second file with the setups. */
  public static final ReadOption SETUPS =
      option("setups", "FILE", "Setups file", OptionGroup.FILES, Kind.FILE)
          .storedAs("setups")
          .repeatable()
          .help("The setup times, if they are in a file of their own.")
          .ofReading();

  /** Which plan of a file with many. */
  public static final ReadOption INDEX =
      option("index", "K", "Plan number", OptionGroup.CONTENT, Kind.WHOLE)
          .storedAs("index")
          .range(1, Integer.MAX_VALUE)
          .help("Which plan of a file with many, from 1.")
          .ofReading();

  /** The format of the plan's file. */
  public static final ReadOption FORMAT =
      option("format", "ID", "Format", OptionGroup.CONTENT, Kind.FORMAT)
          .storedAs("inputFormat")
          .help("The format of the plan's file.")
          .byDefault("recognised by content")
          .ofReading();

  private static final Map<Role, ReadOption> COLUMNS = addColumns();

  /** Conditions on the rows of a table. */
  public static final ReadOption WHERE =
      option("where", "HEADER=VALUE", "Only rows where", OptionGroup.ROWS, Kind.TEXT)
          .repeatable()
          .example("Machine=M1; Status!=closed")
          .help("Plan only the rows that have a value, or with != those that have another.")
          .ofReading();

  /** One rate for all rows of a table. */
  public static final ReadOption RATE =
      option("rate", "X", "Rate of all rows", OptionGroup.ROWS, Kind.TEXT)
          .example("766/h")
          .help("The quantity made in a unit of time, which turns quantities into durations.")
          .ofReading();

  /** The step to which durations and setups are rounded. */
  public static final ReadOption ROUND =
      option("round", "STEP", "Round times to", OptionGroup.ROWS, Kind.TEXT)
          .example("5 min")
          .help("Round durations and setups to the nearest multiple of this time.")
          .ofReading();

  /** How several tables of setups make one. */
  public static final ReadOption COMBINE_SETUPS =
      option("combine-setups", "RULE", "Combine setups by", OptionGroup.ROWS, Kind.CHOICE)
          .choice("sum", "sum")
          .choice("max", "maximum")
          .help("Whether the setups of several tables add up, or the longest counts.")
          .ofReading();

  /** See {@link ReadSettings#SHEET}. */
  public static final ReadOption SHEET =
      option(ReadSettings.SHEET, "NAME", "Jobs sheet", OptionGroup.NOTATION, Kind.SHEET)
          .help("The sheet that holds the jobs.")
          .ofReading();

  /** See {@link ReadSettings#SETUPS_SHEET}. */
  public static final ReadOption SETUPS_SHEET =
      option(ReadSettings.SETUPS_SHEET, "NAME", "Setups sheet", OptionGroup.NOTATION, Kind.SHEET)
          .orNone(true)
          .help("The sheet that holds the setups.")
          .ofReading();

  /** See {@link ReadSettings#COSTS_SHEET}. */
  public static final ReadOption COSTS_SHEET =
      option(ReadSettings.COSTS_SHEET, "NAME", "Costs sheet", OptionGroup.NOTATION, Kind.SHEET)
          .orNone(true)
          .help("The sheet that holds the cost of each changeover.")
          .ofReading();

  /** See {@link ReadSettings#SETUPS_BY}. */
  public static final ReadOption SETUPS_BY =
      option(ReadSettings.SETUPS_BY, "KIND", "Setups by", OptionGroup.CONTENT, Kind.CHOICE)
          .choice("job", "job")
          .choice("family", "family")
          .help("What the labels of the setups name, if they could mean either.")
          .ofReading();

  /** See {@link ReadSettings#DECIMAL}. */
  public static final ReadOption DECIMAL =
      option(ReadSettings.DECIMAL, "MARK", "Decimal mark", OptionGroup.NOTATION, Kind.CHOICE)
          .choice("point", "point (13.75)")
          .choice("comma", "comma (13,75)")
          .help("The decimal mark of a table.")
          .ofReading();

  /** See {@link ReadSettings#DATE_ORDER}. */
  public static final ReadOption DATE_ORDER =
      option(ReadSettings.DATE_ORDER, "ORDER", "Date order", OptionGroup.NOTATION, Kind.CHOICE)
          .choice("dmy", "day/month/year")
          .choice("mdy", "month/day/year")
          .help("How to read 03/04/2027.")
          .ofReading();

  /** See {@link ReadSettings#ENCODING}. */
  public static final ReadOption ENCODING =
      option(ReadSettings.ENCODING, "NAME", "Encoding", OptionGroup.NOTATION, Kind.TEXT)
          .choice("UTF-8", "UTF-8")
          .choice("windows-1252", "windows-1252")
          .example("Shift_JIS")
          .help("The encoding of a text table.")
          .ofReading();

  /** See {@link ReadSettings#UNIT}. */
  public static final ReadOption UNIT =
      option(ReadSettings.UNIT, "UNIT", "Time unit", OptionGroup.NOTATION, Kind.TEXT)
          .choice("s", "seconds")
          .choice("min", "minutes")
          .choice("h", "hours")
          .choice("d", "days")
          .help("The unit of times that state none: s, min, h or d.")
          .ofReading();

  /** See {@link ReadSettings#PLAN_START}. */
  public static final ReadOption PLAN_START =
      option(ReadSettings.PLAN_START, "TIME", "Plan start", OptionGroup.CALENDAR, Kind.DATE)
          .example("2027-03-01T06:00")
          .help("When the plan begins.")
          .ofReading();

  /** See {@link ReadSettings#ZONE}. */
  public static final ReadOption ZONE =
      option(ReadSettings.ZONE, "ZONE", "Time zone", OptionGroup.CALENDAR, Kind.TEXT)
          .example("Europe/Berlin")
          .help("The time zone of all dates.")
          .byDefault("UTC")
          .ofReading();

  /** See {@link ReadSettings#SHIFTS}. */
  public static final ReadOption SHIFTS =
      option(ReadSettings.SHIFTS, "HOURS", "Shifts", OptionGroup.CALENDAR, Kind.TEXT)
          .list()
          .example("Mon-Fri 06:00-22:00; Sat 06:00-14:00")
          .help("The working hours.")
          .byDefault("around the clock")
          .ofReading();

  /** See {@link ReadSettings#HOLIDAYS}. */
  public static final ReadOption HOLIDAYS =
      option(ReadSettings.HOLIDAYS, "DAYS", "Holidays", OptionGroup.CALENDAR, Kind.DATE)
          .list()
          .example("2027-03-26, 2027-12-24..2027-12-31, 2027-03-01T12:00..14:00")
          .help("Days on which no shift begins, and stops from one time to another.")
          .ofReading();

  /** See {@link ReadSettings#INITIAL}. */
  public static final ReadOption INITIAL =
      option(ReadSettings.INITIAL, "FAMILY", "Set up for", OptionGroup.FIXED, Kind.TEXT)
          .help("The family or job that the machine is set up for now.")
          .ofReading();

  /** See {@link ReadSettings#SETUP_COST}. */
  public static final ReadOption SETUP_COST =
      option(
              ReadSettings.SETUP_COST,
              "X",
              "Cost of setup time",
              OptionGroup.CHANGEOVERS,
              Kind.DECIMAL)
          .range(0, Long.MAX_VALUE)
          .help(
              "What one unit of setup time costs, where one unit of lateness costs the job's weight.")
          .byDefault("the file's, or 0")
          .ofReading();

  private Options() {}

  /** Every option. */
  public static List<Option> all() {
    return List.copyOf(ALL);
  }

  /** The options that say how to search. */
  public static List<RunOption> solving() {
    return all(RunOption.class).toList();
  }

  /** The options that say how to read the {@link #PLAN}. */
  public static List<ReadOption> reading() {
    return all(ReadOption.class).filter(option -> option != PLAN).toList();
  }

  /** The options that {@link Option#isSetting are settings}. */
  public static List<ReadOption> settings() {
    return all(ReadOption.class).filter(Option::isSetting).toList();
  }

  /** The options of a group. */
  public static List<Option> in(OptionGroup group) {
    return ALL.stream().filter(option -> option.group() == group).toList();
  }

  /** The option that says which column of a table holds a field. */
  public static ReadOption column(Role field) {
    return Objects.requireNonNull(COLUMNS.get(field));
  }

  private static Map<Role, ReadOption> addColumns() {
    Map<Role, ReadOption> columns = new HashMap<>();
    for (Role field : Role.all()) {
      String key = ReadSettings.COLUMN.concat(field.key());
      columns.put(
          field,
          option(key, "HEADER", field.title().concat(" column"), OptionGroup.COLUMNS, Kind.COLUMN)
              .orNone(field != Field.DURATION)
              .help(field.help())
              .ofReading());
    }
    return columns;
  }

  private static <T extends Option> Stream<T> all(Class<T> type) {
    return ALL.stream().filter(type::isInstance).map(type::cast);
  }

  private static Declaration option(
      String key, String placeholder, String label, OptionGroup group, Kind kind) {
    return new Declaration(key, placeholder, label, group, kind);
  }

  static <T extends Option> T add(T option) {
    ALL.add(option);
    return option;
  }

  private static long ticks(Scale scale, String number) {
    return scale.floorTicks(new BigDecimal(number));
  }
}
