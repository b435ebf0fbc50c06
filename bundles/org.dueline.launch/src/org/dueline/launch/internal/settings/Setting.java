package org.dueline.launch.internal.settings;

import java.math.BigDecimal;
import java.util.Optional;
import org.dueline.model.Instance;
import org.dueline.model.solver.SolveRequest;

/**
 * A launch attribute that holds one line of text. Left empty, it has the command line's default.
 */
public enum Setting {
  /** The workspace path of the file to solve. */
  INSTANCE("instance", "instance file"),
  /** The workspace path of a second file with the setups. */
  SETUPS("setups", "setups file"),
  /** The id of the format of the instance file. */
  INPUT_FORMAT("inputFormat", "format"),
  /** Which instance of a file with many, from 1. */
  INDEX("index", "instance number", new Range(true, 1, Integer.MAX_VALUE)),
  /** The id of the solver. */
  SOLVER("solver", "solver"),
  /** In seconds. */
  TIME_LIMIT("timeLimit", "time limit", new Range(false, 0, Integer.MAX_VALUE)),
  /** Passes of the solver's main loop. */
  ITERATIONS("iterations", "iteration limit", new Range(true, 1, Long.MAX_VALUE)),
  /** A cost that is good enough, in the file's units. */
  TARGET("target", "target cost", new Range(false, 0, Long.MAX_VALUE)),
  /** A gap that is small enough, in percent. */
  GAP("gap", "gap", new Range(false, 0, 100)),
  /** Seeds the solver's random choices. */
  SEED("seed", "seed", new Range(true, Long.MIN_VALUE, Long.MAX_VALUE)),
  /** How many threads the solver may keep busy. */
  THREADS("threads", "number of threads", new Range(true, 1, SolveRequest.MAX_THREADS)),
  /** The workspace path of a file with the start order. */
  START("start", "start order"),
  /** How many jobs at the front stay in place. */
  FREEZE("freeze", "number of frozen jobs", new Range(true, 0, Instance.MAX_JOBS)),
  /** The id of an earlier run, whose snapshot is solved instead of the files. */
  SNAPSHOT("snapshot", "snapshot");

  private record Range(boolean whole, long minimum, long maximum) {
    boolean admits(String text) {
      if (!text.matches(whole ? "-?\\d{1,30}" : "-?(\\d{1,30}|\\d{0,30}\\.\\d{1,30})")) {
        return false;
      }
      BigDecimal value = new BigDecimal(text);
      return value.compareTo(BigDecimal.valueOf(minimum)) >= 0
          && value.compareTo(BigDecimal.valueOf(maximum)) <= 0;
    }

    String inWords() {
      String kind = whole ? "a whole number" : "a number such as 2.5";
      if (minimum < 0) {
        return kind + " of at most 18 digits";
      }
      return kind
          + (maximum < Integer.MAX_VALUE ? ", %d to %d" : ", %d or more")
              .formatted(minimum, maximum);
    }
  }

  private final String key;
  private final String label;
  private final Optional<Range> range;

  Setting(String key, String label) {
    this.key = key;
    this.label = label;
    this.range = Optional.empty();
  }

  Setting(String key, String label, Range range) {
    this.key = key;
    this.label = label;
    this.range = Optional.of(range);
  }

  /** The name in launch files, after the bundle's prefix, and in the history. */
  public String key() {
    return key;
  }

  /** What messages call it. */
  public String label() {
    return label;
  }

  /**
   * Checks a value that is not empty.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  void check(String text) {
    if (range.isPresent() && !range.get().admits(text)) {
      throw new IllegalArgumentException(
          "The %s cannot be \"%s\". Use %s.".formatted(label, text, range.get().inWords()));
    }
  }
}
