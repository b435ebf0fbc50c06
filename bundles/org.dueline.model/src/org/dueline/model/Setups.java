package org.dueline.model;

import java.util.HashSet;
import java.util.List;
import org.dueline.model.internal.SetupCells;

/** An immutable matrix of setup times, in time ticks, between labelled families or jobs. */
public final class Setups {
  /** The most rows that a matrix may have. */
  public static final int MAX_LABELS = 5_000;

  /** The row that holds the setups before the first job. */
  public static final int START = -1;

  /** Every setup is 0. */
  public static final Setups NONE = new Setups(By.NONE, List.of(), new long[1], new long[2]);

  static {
    SetupCells.lend(setups -> setups.cells);
  }

  /** What the labels name. */
  public enum By {
    /** There are no setups and no labels. */
    NONE,
    /** Families; the diagonal is the setup between two jobs of one family. */
    FAMILY,
    /** Job ids; the diagonal never applies. */
    JOB
  }

  /** A source of setup times. */
  @FunctionalInterface
  public interface Times {
    /** The setup between two labels, by index; {@code from} may be {@link Setups#START}. */
    long time(int from, int to);
  }

  private final By by;
  private final List<String> labels;

  private final long[] diagonal;

  /** Row by row, the start row last. A diagonal that never applies is 0 here. */
  private final long[] cells;

  private Setups(By by, List<String> labels, long[] diagonal, long[] cells) {
    this.diagonal = diagonal;
    this.by = by;
    this.labels = labels;
    this.cells = cells;
  }

  /** Reads every cell of a matrix, and its start row, from {@code times}. */
  public static Setups of(By by, List<String> labels, Times times) {
    if (by == By.NONE) {
      return NONE;
    }
    int size = labels.size();
    if (size > MAX_LABELS) {
      throw new IllegalArgumentException(
          "The setup matrix has %d rows, and the limit is %d. Group the jobs into families."
              .formatted(size, MAX_LABELS));
    }
    HashSet<String> seen = new HashSet<>();
    for (String label : labels) {
      if (!seen.add(label)) {
        throw new IllegalArgumentException(
            "The setup label \"" + label + "\" appears twice. Remove or rename one.");
      }
    }
    long[] diagonal = new long[size];
    long[] cells = new long[(size + 1) * size];
    for (int from = START; from < size; from++) {
      for (int to = 0; to < size; to++) {
        long time = times.time(from, to);
        if (time < 0) {
          throw new IllegalArgumentException(
              "A setup before \"" + labels.get(to) + "\" is negative. Use 0 or more.");
        }
        if (from == to) {
          diagonal[to] = time;
        }
        cells[(from == START ? size : from) * size + to] = from == to && by == By.JOB ? 0 : time;
      }
    }
    return new Setups(by, List.copyOf(labels), diagonal, cells);
  }

  /** What the labels name. */
  public By by() {
    return by;
  }

  /** The names of the rows and columns. */
  public List<String> labels() {
    return labels;
  }

  /** The setup between two labels, by index; {@code from} may be {@link #START}. */
  public long time(int from, int to) {
    int size = diagonal.length;
    return from == to ? diagonal[to] : cells[(from == START ? size : from) * size + to];
  }

  /** These setups for a machine that has just run the label with the given index. */
  public Setups startingFrom(int label) {
    int size = diagonal.length;
    long[] changed = cells.clone();
    System.arraycopy(cells, label * size, changed, size * size, size);
    return new Setups(by, labels, diagonal, changed);
  }
}
