package org.dueline.study.internal.report;

import java.util.List;
import java.util.Map;
import org.dueline.common.internal.presentation.Markup;
import org.dueline.common.internal.presentation.chart.SvgPen;

/** A report as one page that loads nothing and runs no script. */
final class Html {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <title>Dueline study</title>
      <style>
      :root { color-scheme: light dark; --rule: #8884; }
      body { font: 15px/1.5 system-ui, sans-serif; max-width: 76rem; margin: 2rem auto; padding: 0 1.5rem; }
      h2 { font-size: 1.15rem; margin: 2.2rem 0 .2rem; break-after: avoid; }
      p { max-width: 52rem; margin: .2rem 0 .8rem; }
      nav { columns: 17rem; font-size: .9rem; margin-top: 1rem; }
      nav a { display: block; text-decoration: none; }
      .note { opacity: .75; font-size: .9rem; }
      .warning { border-left: 4px solid #d55e00; background: #d55e0018; padding: .4rem .8rem; overflow-wrap: anywhere; }
      .scroll { overflow-x: auto; }
      table { border-collapse: collapse; font-size: .88rem; font-variant-numeric: tabular-nums; }
      th, td { padding: .2rem .55rem; text-align: left; }
      thead, tbody { border-bottom: 1px solid; }
      tbody tr:nth-child(even) { background: #8881; }
      tfoot { font-weight: 600; }
      .number { text-align: right; }
      td.number { white-space: nowrap; }
      .group { text-align: center; }
      .first { border-left: 1px solid var(--rule); }
      svg { width: 100%; max-width: 760px; break-inside: avoid; }
      svg text { fill: currentColor; }
      svg path[stroke]:not([stroke-width]) { stroke: var(--rule); }
      @media print { nav { display: none; } table { font-size: 7pt; } th, td { padding: 1pt 3pt; } }
      </style>
      </head>
      <body>
      <h1>Dueline study</h1>
      """;

  private static final int CHART_WIDTH = 760;
  private static final int CHART_HEIGHT = 320;

  private final StringBuilder page = new StringBuilder(HEAD);

  private Html() {}

  static String of(StudyReport report) {
    Html html = new Html();
    html.add("<p>%s</p>", report.headline());
    report.warnings().forEach(warning -> html.add("<p class=\"warning\">%s</p>", warning));
    List<Block> blocks = report.blocks();
    html.page.append("<nav>\n");
    for (int i = 0; i < blocks.size(); i++) {
      html.add("<a href=\"#part%s\">%s</a>", i, blocks.get(i).title());
    }
    html.page.append("</nav>\n");
    for (int i = 0; i < blocks.size(); i++) {
      html.add("<h2 id=\"part%s\">%s</h2>", i, blocks.get(i).title());
      html.add("<p class=\"note\">%s</p>", blocks.get(i).note());
      if (blocks.get(i) instanceof ReportTable table) {
        html.table(table);
      } else if (blocks.get(i) instanceof ReportChart chart) {
        html.chart(chart);
      }
    }
    return html.page.append("</body>\n</html>\n").toString();
  }

  private void chart(ReportChart chart) {
    SvgPen pen = new SvgPen(13, 7.5);
    int height = Math.max(CHART_HEIGHT, ChartPainter.legendHeight(chart));
    pen.add(
        "<svg viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"%s\">",
        CHART_WIDTH, height, chart.title());
    new ChartPainter(chart, pen, CHART_WIDTH, height).paint();
    page.append(pen.take()).append("</svg>\n");
  }

  private void table(ReportTable table) {
    page.append("<div class=\"scroll\"><table>\n<thead>\n");
    if (!table.groups().isEmpty()) {
      page.append("<tr>");
      for (Map.Entry<String, Integer> group : table.groups().entrySet()) {
        String classes = group.getKey().isEmpty() ? "group" : "group first";
        add("<th class=\"%s\" colspan=\"%s\">%s</th>", classes, group.getValue(), group.getKey());
      }
      page.append("</tr>\n");
    }
    row(table, "th", table.columns().stream().map(ReportTable.Column::name).toList());
    page.append("</thead>\n<tbody>\n");
    table.rows().forEach(row -> row(table, "td", row));
    page.append("</tbody>\n<tfoot>\n");
    table.footer().forEach(row -> row(table, "td", row));
    page.append("</tfoot>\n</table></div>\n");
  }

  private void row(ReportTable table, String tag, List<String> cells) {
    page.append("<tr>");
    String group = "";
    for (int i = 0; i < cells.size(); i++) {
      ReportTable.Column column = table.columns().get(i);
      String classes =
          (column.numeric() ? "number" : "text") + (column.group().equals(group) ? "" : " first");
      add("<%s class=\"%s\">%s</%1$s>", tag, classes, cells.get(i));
      group = column.group();
    }
    page.append("</tr>\n");
  }

  private void add(String template, Object... values) {
    page.append(Markup.fill(template, values));
  }
}
