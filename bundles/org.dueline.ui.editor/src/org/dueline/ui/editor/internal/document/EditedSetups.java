package org.dueline.ui.editor.internal.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.dueline.model.Setups;
import org.dueline.ui.editor.internal.document.Json.Kind;

/** The setups of a draft: the labels, and the matrices that follow them. */
public final class EditedSetups {
  /** The keys of the setups, in the order that Dueline writes them. */
  static final List<String> KEYS =
      List.of("by", "labels", "current", "initial", "matrix", "timeCost", "costs");

  private final EditedPlan draft;

  EditedSetups(EditedPlan draft) {
    this.draft = draft;
  }

  /** What the labels name. */
  public Setups.By by() {
    if (draft.root().get("setups").isEmpty()) {
      return Setups.By.NONE;
    }
    boolean byFamily =
        part("by").isPresent()
            ? object().text("by").equals("family")
            : labelArray().isPresent()
                && !Collections.disjoint(Set.copyOf(labels()), draft.jobs().column("family"));
    return byFamily ? Setups.By.FAMILY : Setups.By.JOB;
  }

  /** The label that the machine is set up for, or the empty string if the initial row applies. */
  public String current() {
    return part("current").map(Json::text).orElse("");
  }

  /** The row that applies before the first job. */
  public int firstRow() {
    int row = current().isEmpty() ? -1 : labels().indexOf(current());
    return row < 0 ? Setups.START : row;
  }

  /** Names the label that the machine is set up for; the empty string names none. */
  public void setCurrent(String label) {
    object().put("current", Optional.of(label).filter(l -> !l.isEmpty()).map(Json::string), KEYS);
  }

  /** The names of the rows and columns; by job, they default to the ids. */
  public List<String> labels() {
    return labelArray()
        .map(labels -> labels.items().stream().map(Json::text).toList())
        .orElseGet(() -> by() == Setups.By.JOB ? draft.jobs().column("id") : List.of());
  }

  /** The setup times, and the forbidden changeovers. */
  public EditedMatrix times() {
    return new EditedMatrix(draft, false);
  }

  /** What each changeover costs. */
  public EditedMatrix costs() {
    return new EditedMatrix(draft, true);
  }

  /** Sets what one unit of setup time costs; a blank text removes it. */
  public void writeTimeCost(String typed) {
    if (!typed.isBlank()) {
      draft.requireFormat2();
    }
    object().put("timeCost", Cells.amount(typed), KEYS);
  }

  /** The times, and the costs if the file has any. */
  List<EditedMatrix> matrices() {
    return costs().exists() ? List.of(times(), costs()) : List.of(times());
  }

  /** Gives the labels of renamed jobs their new ids. */
  void renameJobs(List<String> before, List<String> after) {
    int[] slots = slotsOf(before);
    String current = current();
    for (int job = 0; job < slots.length; job++) {
      if (slots[job] != EditedJobs.NEW && !before.get(job).equals(after.get(job))) {
        rename(slots[job], before.get(job), after.get(job), current);
      }
    }
  }

  void rename(int slot, String before, String after, String currentBefore) {
    labelArray().ifPresent(labels -> labels.set(slot, Json.string(after)));
    if (!before.isEmpty() && before.equals(currentBefore)) {
      setCurrent(after);
    }
  }

  /**
   * Puts rows and columns in the new order of the jobs, followed by those that no job used. A
   * deleted job keeps its row if the machine is still set up for it.
   */
  void followJobs(List<String> before, List<Integer> origins, List<String> after) {
    int[] slots = slotsOf(before);
    List<Integer> order = new ArrayList<>();
    origins.forEach(origin -> order.add(origin == EditedJobs.NEW ? origin : slots[origin]));
    List<String> names = new ArrayList<>(after);
    List<String> labels = labelArray().isPresent() ? labels() : before;
    Set<Integer> used = new HashSet<>(IntStream.of(slots).boxed().toList());
    for (int slot = 0; slot < labels.size(); slot++) {
      boolean onMachine = labels.get(slot).equals(current()) && !order.contains(slot);
      if (!used.contains(slot) || onMachine) {
        order.add(slot);
        names.add(labels.get(slot));
      }
    }
    rearrange(labels.size(), order, names);
    if (names.size() > after.size()) {
      setLabels(names);
    }
  }

  /** Rearranges the labels and {@link EditedMatrix#rearrange each matrix} alike. */
  void rearrange(int sizeBefore, List<Integer> order, List<String> names) {
    requireSize(order.size(), sizeBefore);
    matrices().forEach(matrix -> matrix.rearrange(sizeBefore, order));
    if (labelArray().isPresent() || by() == Setups.By.FAMILY) {
      setLabels(names);
    }
  }

  /** Replaces the labels, and leaves the matrices to the caller. */
  void relabel(Setups.By by, List<String> labels) {
    if (by() == Setups.By.NONE) {
      draft.root().put("setups", draft.block(Kind.OBJECT, 1), EditedPlan.KEYS);
    }
    setCurrent("");
    object().put("by", Json.string(by == Setups.By.JOB ? "job" : "family"), KEYS);
    setLabels(labels);
  }

  Json object() {
    return draft.root().get("setups").orElseThrow();
  }

  static void requireSize(int size, int sizeBefore) {
    if (size > Math.max(sizeBefore, Setups.MAX_LABELS)) {
      throw new Refusal(
          "The setup matrix would have %,d rows, and the limit is %,d. Use fewer families.",
          size, Setups.MAX_LABELS);
    }
  }

  /** The row of each job. Jobs that share an id take the rows of that label in turn. */
  int[] slotsOf(List<String> ids) {
    if (labelArray().isEmpty()) {
      return IntStream.range(0, ids.size()).toArray();
    }
    Map<String, Queue<Integer>> free = new HashMap<>();
    List<String> labels = labels();
    for (int slot = 0; slot < labels.size(); slot++) {
      free.computeIfAbsent(labels.get(slot), label -> new ArrayDeque<>()).add(slot);
    }
    return ids.stream()
        .map(id -> free.getOrDefault(id, new ArrayDeque<>()))
        .mapToInt(slots -> slots.isEmpty() ? EditedJobs.NEW : slots.remove())
        .toArray();
  }

  private void setLabels(List<String> names) {
    Json labels = labelArray().orElseGet(() -> Json.array(List.of()));
    Map<String, Json> written = new HashMap<>();
    labels.items().forEach(label -> written.put(label.text(), label));
    labels.setItems(names.stream().map(n -> written.getOrDefault(n, Json.string(n))).toList());
    object().put("labels", labels, KEYS);
  }

  /** To the reader, an empty list of labels is the same as none. */
  private Optional<Json> labelArray() {
    return part("labels").filter(labels -> labels.item(0).isPresent());
  }

  private Optional<Json> part(String key) {
    return draft.root().get("setups").flatMap(setups -> setups.get(key));
  }
}
