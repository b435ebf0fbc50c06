package org.dueline.common.internal.input.fields;

import java.util.ArrayList;
import java.util.List;

/** What a column of a table of jobs may hold. Its headers are in the {@link Vocabulary}. */
public sealed interface Role permits Field, TableField {
  /** The fields of a job, and then those that only a table has. */
  static List<Role> all() {
    List<Role> all = new ArrayList<>(List.of(Field.values()));
    all.addAll(List.of(TableField.values()));
    return all;
  }

  /** The keys of {@link #all}. */
  static List<String> keys() {
    return all().stream().map(Role::key).toList();
  }

  /** The name in column mappings. */
  String key();

  /** What forms call it. */
  String title();

  /** A sentence on what it means. */
  String help();
}
