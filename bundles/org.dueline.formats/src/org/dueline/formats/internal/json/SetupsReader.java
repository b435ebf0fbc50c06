package org.dueline.formats.internal.json;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.draft.SetupDraft;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;

/** Reads the {@code setups} object. Its shape is checked last, as the jobs may come after it. */
final class SetupsReader {
  /** An array and how many elements it had; -1 if it was no array, which is already reported. */
  private record Extent(InputPlace place, int length, String elements) {}

  /** Reads the value for one changeover. */
  private interface CellReader {
    void read(int from, int to) throws IOException;
  }

  private final JsonInput in;
  private final PlanDraft draft;
  private final Problems problems;
  private final List<Extent> extents = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private Optional<InputPlace> place = Optional.empty();
  private Optional<InputPlace> firstBan = Optional.empty();
  private Optional<SetupDraft> costs = Optional.empty();
  private Optional<Setups.By> by = Optional.empty();

  SetupsReader(JsonInput in, PlanDraft draft) {
    this.in = in;
    this.draft = draft;
    this.problems = draft.problems();
  }

  void read() throws IOException, InputException {
    place = Optional.of(in.place());
    in.objectWithoutNulls(this::member);
  }

  void finish(int version) throws InputException {
    if (version == 1) {
      // There, null stands only on the diagonal, for 0.
      draft.setups().dropBans();
      firstBan.ifPresent(
          ban ->
              problems.add(
                  ban,
                  "Expected a number but found null.",
                  "Write a number, or give the file format 2, in which null forbids the changeover."));
    }
    if (place.isEmpty() || by.equals(Optional.of(Setups.By.NONE))) {
      return;
    }
    if (labels.isEmpty() && extents.isEmpty()) {
      return;
    }
    Setups.By kind = by.orElseGet(this::evidentKind);
    if (labels.isEmpty() && kind == Setups.By.FAMILY) {
      problems.add(
          place.get(), "Setups by family have no \"labels\".", "List the families of the rows.");
      return;
    }
    if (labels.isEmpty()) {
      draft.jobs().forEach(job -> labels.add(job.text(Field.ID)));
    }
    draft.setups().checkSize(labels.size(), place.get());
    draft.setups().label(kind, labels);
    costs.ifPresent(matrix -> matrix.label(kind, labels));
    String each = kind == Setups.By.JOB ? "job" : "family";
    extents.forEach(extent -> checkLength(extent, each));
  }

  private Setups.By evidentKind() {
    Set<String> known = new HashSet<>(labels);
    return draft.jobs().stream().anyMatch(job -> known.contains(job.text(Field.FAMILY)))
        ? Setups.By.FAMILY
        : Setups.By.JOB;
  }

  private void checkLength(Extent extent, String each) {
    if (extent.length() >= 0 && extent.length() != labels.size()) {
      problems.add(
          extent.place(),
          "Expected %d %s but found %d."
              .formatted(labels.size(), extent.elements(), extent.length()),
          "Give one for each " + each + ".");
    }
  }

  private void member(String key) throws IOException, InputException {
    switch (key) {
      case "by" -> by = Optional.of(in.text().map(this::kind).orElse(Setups.By.NONE));
      case "labels" -> labels();
      case "initial" -> row(Setups.START, "times", this::time);
      case "matrix" -> matrix("times", this::time);
      case "timeCost" ->
          draft.settings().state(Options.SETUP_COST, in.number().toString(), in.place());
      case "costs" -> costs();
      case "current" -> in.setting(Options.INITIAL, draft.settings());
      default -> in.unknown(key, "by, labels, initial, current, matrix, timeCost, costs");
    }
  }

  private Setups.By kind(String name) {
    if (name.equals("job") || name.equals("family")) {
      return name.equals("job") ? Setups.By.JOB : Setups.By.FAMILY;
    }
    in.report("Setups cannot be by " + Problems.quote(name) + ".", "Use \"family\" or \"job\".");
    return Setups.By.NONE;
  }

  private void labels() throws IOException, InputException {
    Set<String> seen = new HashSet<>();
    in.array(
        index -> {
          checkIndex(index);
          String label = in.text().orElse("#" + index);
          if (label.isEmpty()) {
            in.report("The label is empty.", "Name a family or a job.");
          } else if (!seen.add(label)) {
            in.report(
                "The label " + Problems.quote(label) + " appears twice.", "Remove or rename one.");
          }
          labels.add(label);
        });
  }

  private void costs() throws IOException, InputException {
    SetupDraft matrix = draft.replaceCosts(in.place());
    costs = Optional.of(matrix);
    CellReader cost =
        (from, to) -> matrix.set(from, to, in.isNull() ? BigDecimal.ZERO : in.number(), in::place);
    in.objectWithoutNulls(
        key -> {
          switch (key) {
            case "initial" -> row(Setups.START, "costs", cost);
            case "matrix" -> matrix("costs", cost);
            default -> in.unknown(key, "initial, matrix");
          }
        });
  }

  private void matrix(String elements, CellReader cells) throws IOException, InputException {
    int first = extents.size();
    extents.add(
        first, new Extent(in.place(), in.array(from -> row(from, elements, cells)), "rows"));
  }

  private void row(int from, String elements, CellReader cells) throws IOException, InputException {
    checkIndex(from);
    InputPlace start = in.place();
    int length =
        in.array(
            to -> {
              checkIndex(to);
              cells.read(from, to);
            });
    extents.add(new Extent(start, length, elements));
  }

  private void time(int from, int to) throws IOException {
    if (!in.isNull()) {
      draft.setups().set(from, to, in.number(), in::place);
      return;
    }
    draft.setups().forbid(from, to);
    if (from != to && firstBan.isEmpty()) {
      firstBan = Optional.of(in.place());
    }
  }

  private void checkIndex(int index) throws InputException {
    if (index >= Setups.MAX_LABELS) {
      draft.setups().checkSize(index + 1, in.place());
    }
  }
}
