package org.dueline.common.internal.planning.replan;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the readers take from an earlier plan. It reaches them among the settings.
 *
 * @param calendar settings by their keys, for a file that has no plan start of its own
 * @param ids the jobs that count as done if a precedence names them and the file has them no more
 */
public record Inheritance(Map<String, String> calendar, Set<String> ids) {
  private static final String CALENDAR = "earlier.calendar.";
  private static final String JOB = "earlier.job.";

  /** What some settings pass on; nothing unless they are those of a replan. */
  public static Inheritance of(Map<String, String> settings) {
    return new Inheritance(under(CALENDAR, settings), under(JOB, settings).keySet());
  }

  /** A copy of the settings that passes this on. */
  public Map<String, String> addTo(Map<String, String> settings) {
    Map<String, String> all = new HashMap<>(settings);
    calendar.forEach((key, value) -> all.put(CALENDAR + key, value));
    ids.forEach(id -> all.put(JOB + id, ""));
    return all;
  }

  private static Map<String, String> under(String prefix, Map<String, String> settings) {
    return settings.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(prefix))
        .collect(
            Collectors.toMap(
                entry -> entry.getKey().substring(prefix.length()), Map.Entry::getValue));
  }
}
