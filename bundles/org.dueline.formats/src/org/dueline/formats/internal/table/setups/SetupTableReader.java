package org.dueline.formats.internal.table.setups;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.draft.SetupDraft;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Sheet;
import org.dueline.formats.internal.table.header.TitleUnit;
import org.dueline.formats.internal.table.value.Heading;
import org.dueline.formats.internal.table.value.StatedTime;
import org.dueline.formats.internal.table.value.Values;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;

/**
 * Reads a table of setups into a draft that has its jobs. The first pass finds the labels and how
 * numbers are written, and the second the times.
 */
final class SetupTableReader {

  private static final String FILL_IN = "Give its time, which may be 0, or x if it is forbidden.";

  private final PlanDraft draft;
  private final Problems problems;
  private final SetupLayout layout;
  private final Sheet sheet;
  private final SetupLabels labels;
  private final SetupDraft setups;
  private final Values values;
  private final Heading heading;
  private boolean hasNeededBan;
  private boolean hasCrossedDiagonal;

  private SetupTableReader(PlanDraft draft, SetupLayout layout, SetupLabels labels)
      throws IOException, InputException {
    this.draft = draft;
    this.heading =
        TitleUnit.ofSetups(
            layout.sheet(), layout.header(), layout.unitColumn(), layout.isMatrix(), draft);
    this.problems = draft.problems();
    this.layout = layout;
    this.sheet = layout.sheet();
    this.labels = labels;
    this.setups = draft.replaceSetups();
    this.values = new Values(sheet, draft);
  }

  /**
   * Makes a table the draft's setups.
   *
   * @param unit that of its bare numbers, unless it states one
   * @param initial the label that the machine is set up for; may be empty
   */
  static void read(SetupLayout layout, PlanDraft draft, String unit, String initial)
      throws IOException, InputException {
    new SetupTableReader(draft, layout, new SetupLabels(draft, initial)).read(unit, initial);
  }

  private void read(String bareUnit, String initial) throws IOException, InputException {
    labels.learn(layout, cell -> values.learn(StatedTime.under(heading, cell).cell()));
    String unit = StatedTime.under(heading, Cell.EMPTY).unitOr(bareUnit);
    values.adopt(unit);
    Setups.By by = labels.kind(sheet.place(0));
    int any = labels.any();
    List<String> unlisted = any < 0 ? List.of() : labels.addUnlisted(by);
    setups.checkSize(any < 0 ? 0 : labels.all().size() - 1, sheet.place(0));
    BitSet used = labels.indices(labels.used(by)::contains);
    BitSet sources = labels.indices(initial::equalsIgnoreCase);
    sources.or(used);
    layout.visit(
        (from, to, cell, line, column) -> {
          int row = labels.index(from);
          int next = labels.index(to);
          if (next != Setups.START) {
            boolean needed =
                (row == Setups.START || row == any || sources.get(row))
                    && (next == any || used.get(next));
            take(
                row,
                next,
                heading.hasMinutesFirst() ? StatedTime.under(heading, cell).cell() : cell,
                unit,
                needed,
                () -> sheet.place(line, column));
          }
        },
        new Problems());
    if (any >= 0) {
      new Wildcards(setups, labels, sheet.place(0), draft).fill(unlisted);
    }
    settleBans(by);
    reportMissing(sources, used);
    setups.label(by, labels.all(), withCompleteOthers(sources));
    checkSense(by, used, unit);
    String source = sheet.name().isEmpty() ? "" : " from " + Problems.quote(sheet.name());
    draft.notice(
        "Setups by "
            + (by == Setups.By.JOB ? "job" : "family")
            + source
            + (layout.isTransposed() ? ", whose columns are \"from\"" : "")
            + (unit.isEmpty() || layout.hasUnitColumn() ? "." : ", in " + unit + ".")
            + (labels.hasStart() || !initial.isEmpty()
                ? ""
                : " There is no row \"start\", so the first job needs none."));
  }

  /** Tells of a diagonal that cannot count, and of numbers that are likely in a finer unit. */
  private void checkSense(Setups.By by, BitSet used, String unit) {
    if (by == Setups.By.JOB
        && !draft.isDuelines()
        && used.stream().anyMatch(job -> setups.get(job, job).signum() > 0)) {
      draft.notice(
          "The diagonal of setups by job has no effect, as no job follows itself. The setups before the first job belong in a row \"start\".");
    }
    if (unit.matches("h|d")
        && heading.note().isEmpty()
        && !layout.hasUnitColumn()
        && !draft.isDuelines()
        && unit.equals(draft.unit())) {
      BigDecimal longestJob =
          draft.jobs().stream()
              .flatMap(job -> job.amount(Field.DURATION).stream())
              .reduce(BigDecimal.ZERO, BigDecimal::max);
      if (used.stream()
          .anyMatch(
              from ->
                  used.stream().anyMatch(to -> setups.get(from, to).compareTo(longestJob) > 0))) {
        draft.warn(
            "The setups state no unit. In "
                + unit
                + ", like the durations, some are longer than any job. If they are minutes, put \"(min)\" in their header.");
      }
    }
  }

  /** A pair that no order of these jobs has may be left out, or hold anything. */
  private void take(
      int from, int to, Cell cell, String unit, boolean needed, Supplier<InputPlace> place) {
    boolean isDiagonal = from == to && from != labels.any();
    boolean crossedOut =
        isDiagonal && Values.isBan(cell) && !cell.text().equalsIgnoreCase(Values.FORBIDDEN);
    hasCrossedDiagonal |= crossedOut;
    if (Values.isBan(cell) && !crossedOut) {
      if (setups.has(from, to) && !setups.isForbidden(from, to)) {
        reportTwice(from, to, place.get());
      }
      hasNeededBan |= needed;
      setups.forbid(from, to);
      return;
    }
    BigDecimal time = BigDecimal.ZERO;
    try {
      if (Values.isNothing(cell) || crossedOut) {
        if (!isDiagonal) {
          throw new IllegalArgumentException(
              "There is no setup " + pair(from, to) + ". " + FILL_IN);
        }
      } else {
        time = values.time(cell, unit, place);
      }
      if (setups.contradicts(from, to, time)) {
        reportTwice(from, to, place.get());
      }
    } catch (IllegalArgumentException e) {
      if (!needed) {
        return;
      }
      problems.add(place.get(), e);
    }
    setups.set(from, to, time, place);
  }

  private void reportTwice(int from, int to, InputPlace place) {
    problems.add(place, "The setup " + pair(from, to) + " is given twice.", "Keep one.");
  }

  /** Bans that concern no job would only keep some solvers from the plan. */
  private void settleBans(Setups.By by) {
    if (hasNeededBan) {
      draft.notice(
          "A changeover marked x is forbidden."
              + (hasCrossedDiagonal && by == Setups.By.FAMILY
                  ? " On the diagonal, x is 0; to keep two jobs of one family apart, write \"forbidden\"."
                  : ""));
    } else if (!draft.isDuelines()) {
      setups.dropBans();
    }
  }

  private void reportMissing(BitSet sources, BitSet used) {
    IntStream rows = labels.hasStart() ? IntStream.of(Setups.START) : IntStream.empty();
    for (int from : IntStream.concat(rows, sources.stream()).toArray()) {
      List<String> missing =
          used.stream()
              .filter(to -> from != to && !setups.has(from, to))
              .mapToObj(labels::name)
              .toList();
      if (!missing.isEmpty()) {
        problems.add(
            sheet.place(0),
            "There is no setup from %s to %s."
                .formatted(Problems.quote(labels.name(from)), Problems.quote(missing)),
            FILL_IN);
      }
    }
  }

  /** Labels that no job uses are kept for later plans, unless a setup of theirs is unknown. */
  private int[] withCompleteOthers(BitSet needed) {
    BitSet kept = (BitSet) needed.clone();
    List<String> dropped = new ArrayList<>();
    for (int label = 0; label < labels.all().size(); label++) {
      int other = label;
      if (other == labels.any()) {
        continue;
      }
      if (kept.get(other)
          || (!labels.hasStart() || setups.has(Setups.START, other))
              && kept.stream().allMatch(i -> setups.has(i, other) && setups.has(other, i))) {
        kept.set(other);
      } else {
        dropped.add(labels.name(other));
      }
    }
    if (dropped.stream().anyMatch(SetupLabels::isStartName) && !labels.hasStart()) {
      problems.add(
          sheet.place(0),
          "The start is a column, but rows are \"from\" and columns \"to\".",
          "Transpose the table.");
    } else if (!dropped.isEmpty()) {
      draft.notice(
          "Ignored in the setups, as incomplete and unused: " + Problems.quote(dropped) + ".");
    }
    return kept.stream().toArray();
  }

  private String pair(int from, int to) {
    return "from " + Problems.quote(labels.name(from)) + " to " + Problems.quote(labels.name(to));
  }
}
