package org.dueline.formats.internal.table.jobs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.FieldValue;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.table.value.Values;

/** Reads the ids in the cells of a column of predecessors. Case counts only where it must. */
final class AfterCells {
  private final boolean exact;
  private final Set<String> ids = new HashSet<>();
  private final Map<String, Set<String>> spellings = new HashMap<>();

  AfterCells(PlanDraft draft) {
    exact = draft.isDuelines();
    draft.jobs().forEach(job -> ids.add(job.text(Field.ID)));
    ids.forEach(id -> spellings.computeIfAbsent(Values.fold(id), key -> new HashSet<>()).add(id));
  }

  /** A planner does not put an id such as "Caps, red" in quotes if it stands alone. */
  List<String> read(Cell cell) {
    if (!exact && ids.contains(cell.text())) {
      return List.of(cell.text());
    }
    if (Values.isNothing(cell) && !ids.contains(cell.text())) {
      return List.of();
    }
    String text = cell instanceof Cell.Amount ? cell.text() : cell.shown();
    return FieldValue.Ids.parse(text).ids().stream().map(this::spelt).toList();
  }

  private String spelt(String id) {
    Set<String> alike = spellings.getOrDefault(Values.fold(id), Set.of());
    return alike.size() == 1 ? alike.iterator().next() : id;
  }
}
