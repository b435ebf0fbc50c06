package org.dueline.formats.internal.table.header;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.DraftSettings;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.draft.SettingValue;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.table.value.Values;
import org.dueline.model.format.InputException;

/**
 * The conditions of {@link Options#WHERE}. A row must meet all, but for several values that one
 * column may have.
 */
public final class RowFilter {
  private static final Pattern SEPARATOR = Pattern.compile("\\R|;(?=[^;]*=)");
  private static final Pattern CONDITION = Pattern.compile("(.+?)(!?)=(.*)");
  private static final int MOST_VALUES = 50;

  private record Condition(
      String text, int column, boolean wanted, String value, InputPlace place) {
    boolean fits(Row row) {
      Cell cell = row.cell(column);
      return Stream.of(cell.text(), cell.shown()).map(Values::fold).anyMatch(value::equals);
    }
  }

  private final List<Condition> conditions = new ArrayList<>();
  private final Set<Condition> fitted = new HashSet<>();
  private final Map<Integer, Set<String>> values = new HashMap<>();
  private int dropped;

  /**
   * Takes the conditions whose columns a table has.
   *
   * @param problems hears of the others
   */
  public RowFilter(
      Header header,
      Function<String, List<Integer>> named,
      DraftSettings settings,
      Problems problems) {
    for (SettingValue setting : settings.all(Options.WHERE)) {
      for (String text : SEPARATOR.split(setting.value())) {
        Matcher parts = CONDITION.matcher(text.strip());
        if (!parts.matches()) {
          problems.add(
              setting.place(),
              Problems.quote(text) + " is not a condition.",
              "Write HEADER=VALUE or HEADER!=VALUE.");
          continue;
        }
        List<Integer> columns = named.apply(parts.group(1).strip());
        if (columns.size() == 1) {
          conditions.add(
              new Condition(
                  text.strip(),
                  columns.get(0),
                  parts.group(2).isEmpty(),
                  Values.fold(parts.group(3).strip()),
                  setting.place()));
        } else {
          List<String> titles =
              header.where(column -> !header.text(column).isEmpty()).stream()
                  .map(header::title)
                  .toList();
          problems.add(
              setting.place(),
              (columns.isEmpty() ? "There is no column " : "Several columns are called ")
                  + Problems.quote(parts.group(1).strip())
                  + ".",
              "Use one of " + Problems.quote(titles) + ".");
        }
      }
    }
  }

  /** For a table beside that of the jobs, which need not have the conditions' columns. */
  public static RowFilter whereItApplies(Header header, DraftSettings settings) {
    return new RowFilter(header, header::byHeader, settings, new Problems());
  }

  public boolean keeps(Row row) {
    Map<Integer, Boolean> hasWanted = new HashMap<>();
    boolean hasUnwanted = false;
    for (Condition condition : conditions) {
      boolean fits = condition.fits(row);
      if (fits) {
        fitted.add(condition);
      }
      if (condition.wanted()) {
        hasWanted.merge(condition.column(), fits, Boolean::logicalOr);
      } else {
        hasUnwanted |= fits;
      }
      Set<String> seen = values.computeIfAbsent(condition.column(), key -> new LinkedHashSet<>());
      if (seen.size() < MOST_VALUES) {
        seen.add(row.cell(condition.column()).shown());
      }
    }
    boolean keeps = !hasUnwanted && !hasWanted.containsValue(false);
    dropped += keeps ? 0 : 1;
    return keeps;
  }

  /** Whether a condition is on a column. */
  public boolean concerns(int column) {
    return conditions.stream().anyMatch(condition -> condition.column() == column);
  }

  /** Whether the user lists the values that a column may have. */
  public boolean listsValuesOf(int column) {
    return conditions.stream()
        .anyMatch(condition -> condition.column() == column && condition.wanted());
  }

  /** Says what was left out, and which conditions no row fits. */
  public void report(int kept, PlanDraft draft) throws InputException {
    for (Condition condition : conditions) {
      if (!fitted.contains(condition) && kept + dropped > 0) {
        String cause = "No row has the value of " + Problems.quote(condition.text()) + ".";
        String known = Problems.quote(values.getOrDefault(condition.column(), Set.of()));
        if (kept == 0 && condition.wanted()) {
          throw draft.problems().fatal(condition.place(), cause, "Use one of " + known + ".");
        }
        draft.warn(cause + " So that condition has no effect. The column has " + known + ".");
      }
    }
    if (dropped > 0) {
      String all = Problems.quote(conditions.stream().map(Condition::text).toList());
      if (kept == 0) {
        throw draft
            .problems()
            .fatal(
                conditions.get(0).place(),
                "No row meets " + all + ".",
                "Leave out a condition " + draft.mention(Options.WHERE) + ".");
      }
      draft.notice(
          "Only the rows with %s are planned: %d of %d.".formatted(all, kept, kept + dropped));
    }
  }
}
