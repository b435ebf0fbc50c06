package org.dueline.study.internal.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tables of a report as a LaTeX document, from which each can be copied into a paper. */
final class Latex {
  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage[a4paper,landscape,margin=15mm]{geometry}
      \\usepackage{booktabs,longtable}
      \\setlength{\\parindent}{0pt}
      \\setlength{\\tabcolsep}{4pt}
      \\begin{document}
      \\small
      \\section*{Dueline study}
      """;

  /** A text column with a longer cell than this is wrapped. */
  private static final int LONGEST_LINE = 80;

  private Latex() {}

  static String of(StudyReport report) {
    StringBuilder text = new StringBuilder(PREAMBLE).append(escape(report.headline())).append('\n');
    for (String warning : report.warnings()) {
      text.append("\n\\textbf{" + escape(warning) + "}\n");
    }
    report.tables().forEach(table -> text.append(table(table)));
    return text.append("\\end{document}\n").toString();
  }

  private static String table(ReportTable table) {
    StringBuilder text = new StringBuilder("\n\\subsection*{" + escape(table.title()) + "}\n");
    text.append(escape(table.note())).append("\n\\begin{longtable}[l]{");
    IntStream.range(0, table.columns().size())
        .forEach(column -> text.append(alignment(table, column)));
    text.append("}\n\\toprule\n");
    if (!table.groups().isEmpty()) {
      text.append(
          table.groups().entrySet().stream()
              .map(it -> "\\multicolumn{" + it.getValue() + "}{c}{" + escape(it.getKey()) + "}")
              .collect(Collectors.joining(" & ", "", " \\\\\n")));
    }
    text.append(row(table.columns().stream().map(ReportTable.Column::name).toList()))
        .append("\\midrule\n\\endhead\n");
    table.rows().forEach(row -> text.append(row(row)));
    text.append(table.footer().isEmpty() ? "" : "\\midrule\n");
    table.footer().forEach(row -> text.append(row(row)));
    return text.append("\\bottomrule\n\\end{longtable}\n").toString();
  }

  private static String alignment(ReportTable table, int column) {
    if (table.columns().get(column).numeric()) {
      return "r";
    }
    return table.rows().stream().anyMatch(row -> row.get(column).length() > LONGEST_LINE)
        ? "p{0.7\\linewidth}"
        : "l";
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Latex::escape).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String escape(String text) {
    return text.codePoints().mapToObj(Latex::escape).collect(Collectors.joining());
  }

  /**
   * Brackets and stars are braced, since the line break before a row would take them as options.
   */
  private static String escape(int character) {
    return switch (character) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) character;
      case '[', ']', '*' -> "{" + (char) character + "}";
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      default -> Character.isISOControl(character) ? " " : Character.toString(character);
    };
  }
}
