package org.dueline.formats.internal.draft;

import java.util.Locale;

/** What a file may say about a job. */
public enum Field {
  ID,
  DURATION,
  DUE,
  WEIGHT,
  RELEASE,
  FAMILY;

  /** The name in {@code .dueline} files and column mappings. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
