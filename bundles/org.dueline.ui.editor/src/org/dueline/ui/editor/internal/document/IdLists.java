package org.dueline.ui.editor.internal.document;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.FieldValue;

/** The lists in which jobs name other jobs. They follow a job that is renamed or deleted. */
final class IdLists {
  private IdLists() {}

  /** The list for what was typed. An id with a comma needs no quotes if it stands alone. */
  static Optional<Json> parse(String typed, Set<String> ids) {
    List<String> named =
        !typed.isBlank() && ids.contains(typed.strip())
            ? List.of(typed.strip())
            : FieldValue.Ids.parse(typed).ids();
    return named.isEmpty()
        ? Optional.empty()
        : Optional.of(Json.array(named.stream().distinct().map(Json::string).toList()));
  }

  /**
   * Follows the jobs whose ids have changed. Where the old or the new id is blank or shared, the
   * lists stay as they are: a marked unknown id is better than a rule for the wrong job.
   */
  static void rename(List<Json> jobs, List<String> before, List<String> after) {
    Set<String> clearBefore = unique(before);
    Set<String> clearAfter = unique(after);
    Map<String, List<Json>> changes = new HashMap<>();
    for (int job = 0; job < before.size(); job++) {
      String old = before.get(job);
      String id = after.get(job);
      if (!old.equals(id) && clearBefore.contains(old) && clearAfter.contains(id)) {
        changes.put(old, List.of(Json.string(id)));
      }
    }
    replace(jobs, changes);
  }

  /** Drops the ids that no job has any longer. */
  static void delete(List<Json> jobs, List<String> before, List<String> after) {
    Map<String, List<Json>> changes = new HashMap<>();
    before.forEach(id -> changes.put(id, List.of()));
    after.forEach(changes::remove);
    replace(jobs, changes);
  }

  private static void replace(List<Json> jobs, Map<String, List<Json>> changes) {
    for (Field field : Field.ofKind(Field.Kind.IDS::equals)) {
      for (Json job : jobs) {
        List<Json> ids = job.get(field.key()).map(Json::items).orElse(List.of());
        if (ids.stream().anyMatch(id -> changes.containsKey(id.text()))) {
          List<Json> kept =
              ids.stream()
                  .flatMap(id -> changes.getOrDefault(id.text(), List.of(id)).stream())
                  .toList();
          job.get(field.key()).orElseThrow().setItems(kept);
          if (kept.isEmpty()) {
            job.remove(field.key());
          }
        }
      }
    }
  }

  private static Set<String> unique(List<String> ids) {
    Set<String> seen = new HashSet<>();
    Set<String> unique = new HashSet<>(ids);
    ids.stream().filter(id -> id.isBlank() || !seen.add(id)).forEach(unique::remove);
    return unique;
  }
}
