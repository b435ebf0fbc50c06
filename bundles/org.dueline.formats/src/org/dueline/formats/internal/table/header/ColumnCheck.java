package org.dueline.formats.internal.table.header;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.Role;
import org.dueline.common.internal.input.fields.TableField;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.draft.SettingValue;
import org.dueline.model.format.InputException;

/** Refuses a mapping of columns that is incomplete or open to doubt, and else reports it. */
public final class ColumnCheck {
  private final Columns columns;
  private final PlanDraft draft;
  private final List<String> titles;
  private final List<Integer> unused;

  public ColumnCheck(Columns columns, PlanDraft draft) {
    this.columns = columns;
    this.draft = draft;
    titles = columns.header().filled().limit(Columns.MAX_COLUMNS).mapToObj(columns::title).toList();
    unused = columns.unused();
  }

  public void run() throws InputException {
    draft.settings().checkColumnFields(draft.problems());
    for (Role role : Role.all()) {
      if (columns.of(role) < 0) {
        checkAbsent(role);
      }
    }
    draft.problems().throwIfAny();
    reportMapping();
    warnOfUnused(
        Field.WEIGHT,
        "All jobs count alike. A priority is not taken as the weight, as 1 may be the most or the least important. If larger means more important,");
    warnOfUnused(Field.RELEASE, "All jobs may start at once. If it holds their earliest starts,");
    warnOfIgnored(
        columns,
        "progress",
        "Jobs are planned in full. If less is left of one, correct it.",
        draft);
    warnOfIgnored(
        columns,
        "base quantity",
        "Each time is taken to be for the whole job. If it is not, work it out.",
        draft);
    if (columns.of(Field.DUE) >= 0 && columns.chosen(Field.DUE).isEmpty()) {
      warnOfIgnored(
          columns,
          "other due",
          "If it holds the due dates, choose it " + draft.mention(Options.column(Field.DUE)) + ".",
          draft);
    }
    for (int column : columns.unreadTimes()) {
      draft.warn(
          "The column %s is not used, as it holds no times of day such as 14:00."
              .formatted(Problems.quote(columns.title(column))));
    }
    String hard =
        "If it must be kept, choose its column as the hard one "
            + draft.mention(Options.column(Field.DEADLINE))
            + ".";
    if (columns.heading(Field.DUE).name().equals("deadline")) {
      draft.notice(
          "The deadline is treated as a soft due date: a job may end after it, at a cost. " + hard);
    } else if (columns.of(Field.DEADLINE) < 0
        && unused.stream()
            .anyMatch(column -> columns.names().heading(column).name().contains("deadline"))) {
      draft.warn("The column of deadlines has no effect on the plan. " + hard);
    }
  }

  /** Warns of a column that may hold a role which has none, unless the user says that none does. */
  public void warnOfUnused(Role role, String consequence) {
    perhaps(columns, role).stream()
        .findFirst()
        .ifPresent(
            column ->
                draft.warn(
                    "The column %s is not used. %s choose it (%s)."
                        .formatted(
                            Problems.quote(columns.title(column)),
                            consequence,
                            draft
                                .settings()
                                .wording()
                                .with(Options.column(role), columns.title(column)))));
  }

  /** Warns of an unused column whose header has a meaning that Dueline does not plan with. */
  public static void warnOfIgnored(
      Columns columns, String meaning, String advice, PlanDraft draft) {
    columns.unused().stream()
        .filter(column -> columns.names().heading(column).means(meaning) && !draft.isDuelines())
        .findFirst()
        .ifPresent(
            column ->
                draft.warn(
                    "The column %s is not used. %s"
                        .formatted(Problems.quote(columns.title(column)), advice)));
  }

  /** The unused columns that may hold a role which has none. */
  public static List<Integer> perhaps(Columns columns, Role role) {
    if (!columns.candidates(role).isEmpty() || columns.chosen(role).isPresent()) {
      return List.of();
    }
    return columns.unused().stream()
        .filter(
            column ->
                Stream.of(" also", " perhaps")
                    .anyMatch(tier -> columns.names().heading(column).means(role.key() + tier)))
        .toList();
  }

  /** A plan without due dates costs nothing, so due dates in an unknown column must not pass. */
  private void checkAbsent(Role role) {
    Problems problems = draft.problems();
    List<Integer> candidates = columns.candidates(role);
    Optional<String> choice = columns.chosen(role).map(SettingValue::value);
    String unknown = "No column is known as \"" + role.key() + "\".";
    String choose = "Choose its column " + draft.mention(Options.column(role));
    String among = choose + " among " + Problems.quote(titles);
    InputPlace header = columns.sheet().place(columns.header().line());
    boolean byRate = columns.measure() == TableField.QUANTITY;
    boolean isIdle =
        (role == TableField.QUANTITY || role == TableField.RATE) && !byRate && choice.isEmpty();
    if (candidates.size() > 1 && !isIdle && (role != TableField.MACHINE || choice.isPresent())) {
      List<String> rivals = candidates.stream().map(columns::title).toList();
      problems.add(
          columns.sheet().place(columns.header().line(), candidates.get(1)),
          "Several columns could be \"" + role.key() + "\": " + Problems.quote(rivals) + ".",
          choose + ", by header or letter.");
    } else if (choice.isPresent() && !choice.get().isEmpty()) {
      problems.add(header, "There is no column " + Problems.quote(choice.get()) + ".", among + ".");
    } else if (role == columns.measure()) {
      problems.add(header, unknown, among + ".");
    } else if (role == Field.DURATION
        && !columns.hasRates()
        && columns.of(TableField.QUANTITY) >= 0) {
      problems.add(
          header,
          unknown,
          among
              + ", or give the rate at which "
              + Problems.quote(columns.title(TableField.QUANTITY))
              + " is made "
              + draft.mention(Options.RATE)
              + " or its column "
              + draft.mention(Options.column(TableField.RATE))
              + ".");
    } else if (choice.isEmpty() && role == Field.DUE && columns.of(Field.DEADLINE) >= 0) {
      draft.notice(unknown + " Only the hard deadlines count. " + choose + " if there is one.");
    } else if (choice.isEmpty() && (role == Field.ID || role == Field.DUE && !unused.isEmpty())) {
      String none = draft.settings().wording().none(Options.column(role));
      problems.add(header, unknown, among + ", or say that there is none (" + none + ").");
    }
  }

  private void reportMapping() {
    String sheet = columns.sheet().name();
    if (columns.sheet() instanceof SidewaysSheet) {
      draft.notice("The jobs are side by side, so the table is read with its rows as columns.");
    }
    String opening = sheet.isEmpty() ? "Columns: " : "Columns of " + Problems.quote(sheet) + ": ";
    draft.notice(
        columns.mapped().stream()
            .map(role -> role.key() + " = " + Problems.quote(columns.title(role)))
            .collect(Collectors.joining(", ", opening, ".")));
    if (!unused.isEmpty()) {
      draft.notice(
          unused.stream()
              .map(column -> Problems.quote(columns.title(column)))
              .collect(Collectors.joining(", ", "Columns that are only shown: ", ".")));
    }
  }
}
