package org.dueline.ui.editor.internal.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dueline.model.Setups;
import org.dueline.ui.editor.internal.document.Json.Kind;

/**
 * The setup times or the changeover costs of a draft. Rows are "from", and {@link Setups#START} is
 * the initial row.
 */
public final class EditedMatrix {
  /** How a forbidden changeover is shown and typed. */
  public static final String CROSS = "x";

  /** The same on the diagonal, where many spreadsheets have a cross that means nothing. */
  private static final String FORBIDDEN = "forbidden";

  private static final String COSTS = "costs";
  private static final String INITIAL = "initial";
  private static final String MATRIX = "matrix";

  private final EditedPlan draft;
  private final boolean costs;

  EditedMatrix(EditedPlan draft, boolean costs) {
    this.draft = draft;
    this.costs = costs;
  }

  /** Whether typed text is a cross. */
  public static boolean isCross(String typed) {
    return typed.strip().equalsIgnoreCase(CROSS) || typed.strip().equals("×");
  }

  /** Whether typed text forbids a changeover. */
  public static boolean forbids(String typed) {
    return isCross(typed) || typed.strip().equalsIgnoreCase(FORBIDDEN);
  }

  /** Where the reader reports a problem of a cell. */
  public JsonPath place(int from, int to) {
    String row = from == Setups.START ? INITIAL : MATRIX + "." + from;
    return JsonPath.parse((costs ? "setups.costs." : "setups.") + row + "." + to);
  }

  /** Whether a cell forbids its changeover. */
  public boolean isForbidden(int from, int to) {
    return cell(from, to).filter(this::isBan).isPresent();
  }

  /** A cell as it is written; empty if the file has none. */
  public String text(int from, int to) {
    String ban = from == to ? FORBIDDEN : CROSS;
    return cell(from, to).map(cell -> isBan(cell) ? ban : cell.text()).orElse("");
  }

  /** Writes a cell. Clearing one makes it 0, and a cross among the times forbids the changeover. */
  public void write(int from, int to, String typed) {
    if (typed.equals(text(from, to))) {
      return;
    }
    boolean ban = !costs && forbids(typed);
    if (ban || costs) {
      draft.requireFormat2();
    }
    if (row(from).isEmpty()) {
      addRows(from);
    }
    Optional<Json> amount =
        costs ? Cells.amount(typed) : Cells.duration(typed, draft.root().text("unit"));
    Json value = ban ? Json.written(Kind.NULL, "null") : amount.orElse(Cells.zero());
    row(from).orElseThrow().set(to, value);
  }

  /** Whether the file states the matrix. */
  boolean exists() {
    return owner().isPresent();
  }

  /** A cell. A null that means 0 is given as 0, so that it may be moved anywhere. */
  Optional<Json> cell(int from, int to) {
    return row(from)
        .flatMap(row -> row.item(to))
        .map(
            cell ->
                cell.kind() == Kind.NULL && (costs || from == to && !draft.isFormat2())
                    ? Cells.zero()
                    : cell);
  }

  /** Writes 0 for each null on the diagonal. */
  void spellOutDiagonal() {
    List<Json> rows = rows();
    for (int i = 0; i < rows.size(); i++) {
      Json row = rows.get(i);
      if (row.toString().contains("null")
          && row.item(i).filter(cell -> cell.kind() == Kind.NULL).isPresent()) {
        row.set(i, Cells.zero());
      }
    }
  }

  /**
   * Makes row and column i what {@code order[i]} was, or zeros if that is {@link EditedJobs#NEW}.
   * Surplus rows and cells stay at the end, and missing cells stay missing.
   */
  void rearrange(int sizeBefore, List<Integer> order) {
    List<Json> before = rows();
    List<Json> rows = new ArrayList<>();
    int[] columns = order.stream().mapToInt(Integer::intValue).toArray();
    for (int from : order) {
      if (from == EditedJobs.NEW || part(MATRIX).isEmpty()) {
        rows.add(zeros(order.size()));
      } else {
        Json row = from < before.size() ? before.get(from) : Json.array(List.of());
        rows.add(rearranged(row, sizeBefore, picks(columns, from, rows.size())));
      }
    }
    rows.addAll(before.subList(Math.min(sizeBefore, before.size()), before.size()));
    setRows(rows);
    part(INITIAL).ifPresent(row -> put(INITIAL, rearranged(row, sizeBefore, columns)));
  }

  /** Replaces all cells by the initial row and, after it, the others. */
  void replace(List<Json> rows) {
    put(INITIAL, rows.get(0));
    setRows(rows.subList(1, rows.size()));
  }

  /** The columns for the row that gets an index. Between a job and its copy there is no setup. */
  private static int[] picks(int[] columns, int from, int index) {
    int[] picks = columns.clone();
    for (int i = 0; i < picks.length; i++) {
      if (picks[i] == from && i != index) {
        picks[i] = EditedJobs.NEW;
      }
    }
    return picks;
  }

  private static Json rearranged(Json original, int sizeBefore, int[] picks) {
    Optional<Json> plain = PlainRow.rearranged(original, sizeBefore, picks);
    if (plain.isPresent()) {
      return plain.get();
    }
    Json row = original.copy();
    List<Json> before = row.items();
    List<Json> cells = new ArrayList<>();
    for (int to : picks) {
      if (to == EditedJobs.NEW) {
        cells.add(Cells.zero());
      } else {
        cells.add(to < before.size() ? before.get(to) : Cells.missing());
      }
    }
    cells.addAll(before.subList(Math.min(sizeBefore, before.size()), before.size()));
    row.setItems(cells);
    // The copy is plain text again, so that only one row's cells are in memory at a time.
    return row.copy();
  }

  private boolean isBan(Json cell) {
    return cell.kind() == Kind.NULL && draft.isFormat2();
  }

  /** Adds the initial row, or all others that are missing. */
  private void addRows(int from) {
    int size = draft.setups().labels().size();
    if (from == Setups.START) {
      put(INITIAL, zeros(size));
      return;
    }
    List<Json> rows = new ArrayList<>(rows());
    while (rows.size() < size) {
      rows.add(zeros(size));
    }
    setRows(rows);
  }

  private void setRows(List<Json> rows) {
    int depth = costs ? 3 : 2;
    Json matrix = part(MATRIX).orElseGet(() -> draft.block(Kind.ARRAY, depth));
    matrix.setItems(rows, "," + draft.newline(2 * depth + 2));
    put(MATRIX, matrix);
  }

  private void put(String key, Json value) {
    if (!exists()) {
      draft.setups().object().put(COSTS, draft.block(Kind.OBJECT, 2), EditedSetups.KEYS);
    }
    owner().orElseThrow().put(key, value, EditedSetups.KEYS);
  }

  private List<Json> rows() {
    return part(MATRIX).map(Json::items).orElse(List.of());
  }

  private Optional<Json> row(int from) {
    return from == Setups.START ? part(INITIAL) : part(MATRIX).flatMap(rows -> rows.item(from));
  }

  private Optional<Json> part(String key) {
    return owner().flatMap(owner -> owner.get(key));
  }

  private Optional<Json> owner() {
    Optional<Json> setups = draft.root().get("setups");
    return costs ? setups.flatMap(it -> it.get(COSTS)) : setups;
  }

  private static Json zeros(int count) {
    return Json.array(Collections.nCopies(count, Cells.zero())).copy();
  }
}
