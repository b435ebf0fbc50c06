package org.dueline.formats.internal.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.model.Scale;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;

/**
 * A matrix of setup times or of changeover costs, as its file states it. Cells may arrive in any
 * order; absent ones are 0.
 */
public final class SetupDraft {
  /** The start row, then one row for each label. */
  private final List<PackedRow> rows = new ArrayList<>();

  /** The forbidden changeovers, by {@link #bit}. */
  private final BitSet bans = new BitSet();

  private final String noun;
  private final Problems problems;
  private Setups.By by = Setups.By.NONE;
  private List<String> labels = List.of();
  private int[] kept = new int[0];

  /** Starts an empty matrix, whose cells messages call "setup" or "cost". */
  SetupDraft(String noun, Problems problems) {
    this.noun = noun;
    this.problems = problems;
  }

  /** Names the rows and columns. */
  public void label(Setups.By kind, List<String> names) {
    label(kind, names, IntStream.range(0, names.size()).toArray());
  }

  /** Names the rows and columns, of which only those with the given indices are kept. */
  public void label(Setups.By kind, List<String> names, int[] indices) {
    by = kind;
    labels = Arrays.stream(indices).mapToObj(index -> names.get(index)).toList();
    kept = indices;
  }

  /** Refuses a matrix with the given number of rows or columns, if those are too many. */
  public void checkSize(long size, InputPlace place) throws InputException {
    if (size > Setups.MAX_LABELS) {
      throw problems.fatal(
          place,
          "The setup matrix is past the limit of %d rows and columns.".formatted(Setups.MAX_LABELS),
          "Group the jobs into families.");
    }
  }

  /** Sets a cell; {@code from} may be {@link Setups#START}. */
  public void set(int from, int to, BigDecimal number, Supplier<InputPlace> place) {
    BigDecimal time = Amounts.checked(number, place, problems);
    if (time.signum() < 0) {
      problems.add(
          place.get(),
          "The " + noun + " is negative: " + time.toPlainString() + ".",
          "Use 0 or more.");
    }
    try {
      row(from).set(to, time.max(BigDecimal.ZERO));
    } catch (ArithmeticException e) {
      problems.add(
          place.get(),
          "The " + noun + "s would overflow.",
          "Use a coarser unit or fewer decimals.");
    }
  }

  /** Changes every cell that has been set. */
  void replaceAll(UnaryOperator<BigDecimal> change, InputPlace place) {
    for (int index = 0; index < rows.size(); index++) {
      PackedRow old = rows.get(index);
      rows.set(index, new PackedRow());
      for (int to = 0; to < old.length(); to++) {
        if (old.has(to)) {
          set(index - 1, to, change.apply(old.get(to)), () -> place);
        }
      }
    }
  }

  /** Forbids a changeover. */
  public void forbid(int from, int to) {
    bans.set(bit(from, to));
  }

  /** Whether a changeover has been forbidden. */
  public boolean isForbidden(int from, int to) {
    return bans.get(bit(from, to));
  }

  /** Leaves the cells of the forbidden changeovers absent instead. */
  public void dropBans() {
    bans.clear();
  }

  /** Whether a cell has been set or forbidden. */
  public boolean has(int from, int to) {
    return row(from).has(to) || isForbidden(from, to);
  }

  /** Whether a cell has been forbidden, or set to another value. */
  public boolean contradicts(int from, int to, BigDecimal value) {
    return isForbidden(from, to) || row(from).has(to) && get(from, to).compareTo(value) != 0;
  }

  /** A cell as it was set; 0 if it is absent. */
  public BigDecimal get(int from, int to) {
    return row(from).get(to);
  }

  /** The labels that are kept. */
  List<String> labels() {
    return labels;
  }

  /** The field of a job that holds its label. */
  Field field() {
    return by == Setups.By.JOB ? Field.ID : Field.FAMILY;
  }

  /** The cell for two of the {@link #labels}. */
  BigDecimal time(int from, int to) {
    return get(source(from), kept[to]);
  }

  /** Whether the changeover between two of the {@link #labels} is forbidden. */
  boolean bans(int from, int to) {
    return isForbidden(source(from), kept[to]);
  }

  /** The index of the label that the machine is set up for; case counts only if it must. */
  OptionalInt find(SettingValue initial) {
    List<String> alike = labels.stream().filter(initial.value()::equalsIgnoreCase).toList();
    int index = labels.indexOf(alike.size() == 1 ? alike.get(0) : initial.value());
    if (index < 0) {
      problems.add(
          initial.place(),
          "The setups have no row for the initial state " + Problems.quote(initial.value()) + ".",
          labels.isEmpty() ? "Give the setups too." : "Use one of " + Problems.quote(labels) + ".");
    }
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
  }

  boolean hasBans() {
    return !bans.isEmpty();
  }

  boolean isEmpty() {
    return by == Setups.By.NONE;
  }

  int decimals() {
    return rows.stream().mapToInt(PackedRow::decimals).max().orElse(0);
  }

  void checkLabelsOf(List<JobDraft> jobs) {
    if (by == Setups.By.NONE) {
      return;
    }
    Field field = field();
    Set<String> known = new HashSet<>(labels);
    for (JobDraft job : jobs) {
      String label = job.text(field);
      if (known.contains(label)) {
        continue;
      }
      if (!label.isEmpty()) {
        problems.add(
            job.place(field),
            "The setups have no row and column for " + Problems.quote(label) + ".",
            labels.isEmpty()
                ? "Add them."
                : "Add them, or use one of " + Problems.quote(labels) + ".");
      } else if (field == Field.FAMILY) {
        problems.add(
            job.place(field),
            "The job has no family, but the setups are by family.",
            "Give it one of " + Problems.quote(labels) + ".");
      }
    }
  }

  /** The labels that another matrix does not have. */
  List<String> labelsBeyond(SetupDraft other) {
    Set<String> known = new HashSet<>(other.labels);
    return labels.stream().filter(label -> !known.contains(label)).toList();
  }

  Setups toSetups(Scale scale) {
    Setups setups =
        Setups.of(by, labels, (from, to) -> row(source(from)).ticks(kept[to], scale.decimals()));
    return bans.isEmpty()
        ? setups
        : setups.forbidding((from, to) -> isForbidden(source(from), kept[to]));
  }

  /** The setups with this matrix as their costs. The two are matched by label. */
  Setups asCostsOf(Setups setups, Scale scale) {
    if (rows.isEmpty()) {
      return setups;
    }
    int[] own = setups.labels().stream().mapToInt(labels::indexOf).toArray();
    return setups.withCosts(
        (from, to) ->
            own[to] < 0 || from != Setups.START && own[from] < 0
                ? 0
                : row(source(from == Setups.START ? from : own[from]))
                    .ticks(kept[own[to]], scale.decimals()));
  }

  private int source(int from) {
    return from == Setups.START ? from : kept[from];
  }

  /** The rows and the columns of a table may all have different labels. */
  private static int bit(int from, int to) {
    return (from + 1) * (2 * Setups.MAX_LABELS + 2) + to;
  }

  private PackedRow row(int from) {
    while (rows.size() <= from + 1) {
      rows.add(new PackedRow());
    }
    return rows.get(from + 1);
  }
}
