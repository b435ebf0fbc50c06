package org.dueline.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.dueline.model.format.ReadSettings;
import picocli.CommandLine.Option;

/** The options that become {@link ReadSettings}. The formats check their values. */
final class SettingOptions {
  private final Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--column",
      order = 50,
      paramLabel = "FIELD=HEADER",
      description =
          "Which column of a table holds id, duration, due, weight, release or family. May be"
              + " repeated.")
  Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--" + ReadSettings.SHEET,
      order = 51,
      paramLabel = "NAME",
      description = "The sheet that holds the jobs.")
  void sheet(String value) {
    settings.put(ReadSettings.SHEET, value);
  }

  @Option(
      names = "--" + ReadSettings.SETUPS_SHEET,
      order = 52,
      paramLabel = "NAME",
      description = "The sheet that holds the setups; '' for none.")
  void setupsSheet(String value) {
    settings.put(ReadSettings.SETUPS_SHEET, value);
  }

  @Option(
      names = "--" + ReadSettings.SETUPS_BY,
      order = 53,
      paramLabel = "KIND",
      description = "What the labels of the setups name: job or family.")
  void setupsBy(String value) {
    settings.put(ReadSettings.SETUPS_BY, value);
  }

  @Option(
      names = "--" + ReadSettings.DECIMAL,
      order = 54,
      paramLabel = "MARK",
      description = "The decimal mark of a table: point or comma.")
  void decimal(String value) {
    settings.put(ReadSettings.DECIMAL, value);
  }

  @Option(
      names = "--" + ReadSettings.DATE_ORDER,
      order = 55,
      paramLabel = "ORDER",
      description = "How to read 03/04/2027: dmy or mdy.")
  void dateOrder(String value) {
    settings.put(ReadSettings.DATE_ORDER, value);
  }

  @Option(
      names = "--" + ReadSettings.ENCODING,
      order = 56,
      paramLabel = "NAME",
      description = "The encoding of a text table, such as Shift_JIS.")
  void encoding(String value) {
    settings.put(ReadSettings.ENCODING, value);
  }

  @Option(
      names = "--" + ReadSettings.UNIT,
      order = 57,
      paramLabel = "UNIT",
      description = "The unit of times that state none: s, min, h or d.")
  void unit(String value) {
    settings.put(ReadSettings.UNIT, value);
  }

  @Option(
      names = "--" + ReadSettings.PLAN_START,
      order = 58,
      paramLabel = "TIME",
      description = "When the plan begins, such as 2027-03-01T06:00.")
  void planStart(String value) {
    settings.put(ReadSettings.PLAN_START, value);
  }

  @Option(
      names = "--" + ReadSettings.ZONE,
      order = 59,
      paramLabel = "ZONE",
      description = "The time zone of all dates, such as Europe/Berlin.")
  void zone(String value) {
    settings.put(ReadSettings.ZONE, value);
  }

  @Option(
      names = "--" + ReadSettings.SHIFTS,
      order = 60,
      paramLabel = "HOURS",
      description = "The working hours, such as 'Mon-Fri 06:00-22:00; Sat 06:00-14:00'.")
  void shifts(String value) {
    settings.put(ReadSettings.SHIFTS, value);
  }

  @Option(
      names = "--" + ReadSettings.HOLIDAYS,
      order = 61,
      paramLabel = "DAYS",
      description = "Days without work, such as '2027-03-26, 2027-12-24..2027-12-31'.")
  void holidays(String value) {
    settings.put(ReadSettings.HOLIDAYS, value);
  }

  @Option(
      names = "--" + ReadSettings.INITIAL,
      order = 62,
      paramLabel = "FAMILY",
      description = "The family or job that the machine is set up for now.")
  void initial(String value) {
    settings.put(ReadSettings.INITIAL, value);
  }

  /** The settings that were given, by name. */
  Map<String, String> given() {
    Map<String, String> all = new LinkedHashMap<>(settings);
    columns.forEach((field, header) -> all.put(ReadSettings.COLUMN + field, header));
    return all;
  }
}
