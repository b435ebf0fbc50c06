package org.dueline.model.format;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * What the user says about how to read a file.
 *
 * @param format the id of the format, to bypass recognition by content
 * @param index which instance of a file with many, from 1
 * @param setups a second file that holds the setups
 * @param settings further choices by name, such as which column is which
 * @param notices receives what the user should know about how the file was read
 */
public record ReadOptions(
    Optional<String> format,
    OptionalInt index,
    Optional<Source> setups,
    Map<String, String> settings,
    Consumer<String> notices) {

  /** No choices made, and notices dropped. */
  public static final ReadOptions DEFAULTS =
      new ReadOptions(
          Optional.empty(), OptionalInt.empty(), Optional.empty(), Map.of(), notice -> {});

  /** These options for one instance of a file with many, from 1. */
  public ReadOptions withIndex(int value) {
    return new ReadOptions(format, OptionalInt.of(value), setups, settings, notices);
  }
}
