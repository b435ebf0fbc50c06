package org.dueline.ui.editor.internal.document;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.ui.editor.internal.document.Json.Kind;

/**
 * The text of a plan file, seen as tables that can be changed. Its values may be wrong; only its
 * shape is known to be right.
 */
public final class EditedPlan {
  /** The top-level keys, in the order that Dueline writes them. */
  static final List<String> KEYS = List.of("format", "name", "unit", "calendar", "jobs", "setups");

  private final String text;
  private final Json root;
  private final EditedJobs jobs;

  private EditedPlan(String text, Json root, Json jobs) {
    this.text = text;
    this.root = root;
    this.jobs = new EditedJobs(this, jobs);
  }

  /** The draft of a text, unless tables cannot show it, or it is of a newer format. */
  public static Optional<EditedPlan> of(String text) {
    return parse(text).flatMap(root -> of(text, root));
  }

  private static Optional<EditedPlan> of(String text, Json root) {
    return hasShape(root)
        ? Optional.of(new EditedPlan(text, root, root.get("jobs").orElseThrow()))
        : Optional.empty();
  }

  /** A draft without jobs. */
  public static EditedPlan empty() {
    return of("{\"jobs\": []}").orElseThrow();
  }

  /** The JSON value of a text, unless its syntax is broken. */
  public static Optional<Json> parse(String text) {
    try {
      return Optional.of(JsonReader.read(text));
    } catch (IOException broken) {
      return Optional.empty();
    }
  }

  /** The jobs. */
  public EditedJobs jobs() {
    return jobs;
  }

  /** The setups. */
  public EditedSetups setups() {
    return new EditedSetups(this);
  }

  /** The name, the unit and the calendar. */
  public EditedCalendar calendar() {
    return new EditedCalendar(this);
  }

  /** The text with all changes made so far. */
  public String text() {
    return text.substring(0, root.start()) + root + text.substring(root.end());
  }

  /**
   * Makes a change, and says what it does to the {@link #text()}.
   *
   * @throws Refusal if the change is refused; the draft may then be half changed
   */
  public Replacement change(Consumer<EditedPlan> change) {
    Printout before = root.printout();
    change.accept(this);
    return before.to(root.printout(), root.start());
  }

  /** A new draft of the present {@link #text()}, which spares reading it. This one is used up. */
  public Optional<EditedPlan> renewed() {
    return of(text, root);
  }

  /** The text at a place, or the empty string. */
  public String text(JsonPath place) {
    return place.find(root).map(Json::text).orElse("");
  }

  /** Whether null forbids a changeover. In format 1 it stands on the diagonal, for 0. */
  boolean isFormat2() {
    return root.text("format").equals("2");
  }

  /** To be called before writing something that format 1 has not. The plan keeps its meaning. */
  void requireFormat2() {
    if (!isFormat2()) {
      setups().times().spellOutDiagonal();
      root.put("format", Cells.amount("2"), KEYS);
    }
  }

  Json root() {
    return root;
  }

  /** The file's own line break, and an indent of some spaces. */
  String newline(int indent) {
    int feed = text.indexOf('\n');
    return (feed > 0 && text.charAt(feed - 1) == '\r' ? "\r\n" : "\n") + " ".repeat(indent);
  }

  /** An empty object or array, with one member to a line; depth 1 is that of top-level keys. */
  Json block(Kind kind, int depth) {
    String brackets = kind == Kind.OBJECT ? "{}" : "[]";
    Json block = Json.written(kind, brackets.charAt(0) + newline(2 * depth) + brackets.charAt(1));
    block.open(newline(2 * depth + 2));
    return block;
  }

  private static boolean hasShape(Json root) {
    return root.get("format").map(format -> format.text().matches("[12]")).orElse(true)
        && root.get("jobs").filter(EditedPlan::hasJobsShape).isPresent()
        && root.get("setups").map(EditedPlan::hasSetupsShape).orElse(true)
        && root.get("calendar").map(EditedCalendar::hasCalendarShape).orElse(true);
  }

  private static boolean hasSetupsShape(Json setups) {
    return setups.kind() == Kind.OBJECT
        && List.of("family", "job", "").contains(setups.text("by"))
        && isArrayOrAbsent(setups, "labels")
        && hasMatrixShape(setups)
        && setups.get("costs").map(EditedPlan::hasMatrixShape).orElse(true);
  }

  private static boolean hasMatrixShape(Json owner) {
    return owner.kind() == Kind.OBJECT
        && isArrayOrAbsent(owner, "initial")
        && owner.get("matrix").map(matrix -> isArrayOf(matrix, Kind.ARRAY)).orElse(true);
  }

  private static boolean hasJobsShape(Json jobs) {
    return isArrayOf(jobs, Kind.OBJECT)
        && jobs.items().stream()
            .flatMap(job -> job.get(Field.INFO).stream())
            .allMatch(info -> info.kind() == Kind.OBJECT);
  }

  static boolean isArrayOrAbsent(Json object, String key) {
    return object.get(key).map(value -> value.kind() == Kind.ARRAY).orElse(true);
  }

  private static boolean isArrayOf(Json array, Kind kind) {
    return array.kind() == Kind.ARRAY
        && array.items().stream().allMatch(item -> item.kind() == kind);
  }
}
