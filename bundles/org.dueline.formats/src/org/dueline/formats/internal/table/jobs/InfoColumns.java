package org.dueline.formats.internal.table.jobs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.table.header.Columns;
import org.dueline.model.Instance;

/** The planner's own columns: those that have a header and hold no field. */
public final class InfoColumns {
  /** In a workbook that Dueline writes, this keeps such a column from passing for a field's. */
  private static final String PREFIX = "Info: ";

  private final Map<Integer, String> headers = new LinkedHashMap<>();
  private final PlanDraft draft;

  InfoColumns(Columns columns, PlanDraft draft) {
    this.draft = draft;
    for (int column : columns.others()) {
      String header = columns.header().cell(column).text();
      if (draft.isDuelines() && header.startsWith(PREFIX)) {
        header = header.substring(PREFIX.length());
      }
      headers.put(
          column,
          headers.containsValue(header) ? header + " (" + Row.letters(column) + ")" : header);
    }
  }

  /**
   * The headers that any job of a plan has, in an order that agrees with each job's if any does.
   */
  public static List<String> of(Instance plan) {
    List<String> all = new ArrayList<>();
    Set<String> known = new HashSet<>();
    for (int job = 0; job < plan.size() && all.size() <= Columns.MAX_COLUMNS; job++) {
      List<String> fresh = new ArrayList<>();
      for (String header : plan.info(job).keySet()) {
        if (known.add(header)) {
          fresh.add(header);
        } else if (!fresh.isEmpty()) {
          all.addAll(all.indexOf(header), fresh);
          fresh.clear();
        }
      }
      all.addAll(fresh);
    }
    return all;
  }

  /** What to write above a column, so that it reads back as the same. */
  public static String title(String header) {
    return header.isEmpty() || header.startsWith(PREFIX) || Columns.wouldCount(header)
        ? PREFIX + header
        : header;
  }

  /** The texts of a row, by header. */
  Map<String, String> read(Row row) {
    Map<String, String> texts = new LinkedHashMap<>();
    headers.forEach(
        (column, header) -> texts.put(header, shortened(row.cell(column).shown(), row)));
    texts.values().removeIf(String::isEmpty);
    return texts;
  }

  private String shortened(String text, Row row) {
    if (text.length() <= Cell.MAX_LENGTH) {
      return text;
    }
    draft.noticeOnce(
        "long info",
        () ->
            "Texts are cut after %d characters, such as one in row %d."
                .formatted(Cell.MAX_LENGTH, row.line()));
    int end = Cell.MAX_LENGTH - 1;
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "\u2026";
  }
}
