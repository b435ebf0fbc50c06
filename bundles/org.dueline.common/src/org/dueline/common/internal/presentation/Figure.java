package org.dueline.common.internal.presentation;

/**
 * One fact about a schedule or a run.
 *
 * @param key whether it belongs in a summary that has room for a few
 * @param scope a few words without which the value would mislead, with their leading space or comma
 * @param note what follows the value where there is room, likewise
 */
public record Figure(boolean key, String name, Value value, String scope, String note) {
  /** What stands above the value. */
  public String caption() {
    return name + scope;
  }

  /** The value with its scope. */
  public String brief() {
    return value.text() + scope;
  }

  /** The value with all that explains it. */
  public String sentence() {
    return brief() + note;
  }
}
