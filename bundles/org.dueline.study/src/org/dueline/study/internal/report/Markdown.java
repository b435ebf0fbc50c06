package org.dueline.study.internal.report;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of a report in GitHub's Markdown. */
final class Markdown {
  /** What could start markup. An underscore inside a word cannot. */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*\\[\\]<>|&~$#]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})");

  private Markdown() {}

  static String of(StudyReport report) {
    StringBuilder text =
        new StringBuilder("# Dueline study\n\n" + escape(report.headline()) + "\n");
    report.warnings().forEach(warning -> text.append("\n> ").append(escape(warning)).append('\n'));
    for (ReportTable table : report.tables()) {
      text.append("\n## %s\n\n%s\n\n".formatted(escape(table.title()), escape(table.note())));
      text.append(of(table));
    }
    return text.toString();
  }

  static String of(ReportTable table) {
    return row(table.columns().stream().map(ReportTable.Column::fullName))
        + row(table.columns().stream().map(column -> column.numeric() ? "---:" : "---"))
        + table.allRows().stream().map(row -> row(row.stream())).collect(Collectors.joining());
  }

  private static String row(Stream<String> cells) {
    return cells.map(Markdown::escape).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String escape(String text) {
    return MARKUP.matcher(text.replaceAll("\\R", " ")).replaceAll("\\\\$0");
  }
}
