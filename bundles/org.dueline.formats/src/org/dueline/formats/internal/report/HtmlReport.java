package org.dueline.formats.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import org.dueline.common.internal.presentation.Figure;
import org.dueline.common.internal.presentation.Figures;
import org.dueline.common.internal.presentation.Markup;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.common.internal.presentation.chart.GanttRows;
import org.dueline.common.internal.presentation.chart.Theme;
import org.dueline.formats.internal.TextFiles;
import org.dueline.model.Instance;
import org.dueline.model.format.ResultWriter;
import org.dueline.model.solver.Result;

/** Summary, Gantt chart and table as one page, which loads nothing and has no script. */
public final class HtmlReport implements ResultWriter {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s</title>
      <style>
      body { font: 14px/1.4 %2$s; color: %3$s; background: #fff;
        max-width: 1280px; margin: 24px auto; padding: 0 16px; print-color-adjust: exact }
      h1 { font-size: 24px; margin: 0; overflow-wrap: anywhere }
      p { margin: 2px 0 12px }
      dl { display: flex; flex-wrap: wrap; gap: 8px 24px; margin: 12px 0; break-inside: avoid }
      dt { color: %4$s; font-size: 12px }
      dd { margin: 0 }
      .figures { gap: 8px }
      .figures div { flex: auto; border: 1px solid %5$s; border-radius: 6px; padding: 6px 12px }
      .figures dd { font-size: 19px; font-weight: 600 }
      svg { display: block; width: 100%%; break-inside: avoid }
      .table { overflow-x: auto; margin-top: 20px }
      table { border-collapse: collapse; width: 100%%; font-size: 13px; font-variant-numeric: tabular-nums }
      th, td { padding: 3px 6px; text-align: right }
      th { background: #e3e8ef; vertical-align: bottom }
      tbody { border-bottom: 1px solid %5$s; break-inside: avoid }
      tbody.day { border-top: 2px solid %4$s }
      td.value, .date span { white-space: nowrap }
      .text, .own, .heading { text-align: left }
      .own, .heading, .unbroken { overflow-wrap: anywhere }
      .unbroken { min-width: 9em }
      .own { padding-top: 0; font-weight: 400; color: %3$s }
      .heading { padding: 0 0 6px }
      td.text:nth-child(2) { min-width: 8em }
      .wide table { font-size: 12px }
      .wide th, .wide tbody td { padding: 3px 4px }
      .wide td.value:not(:empty) { width: 1%% }
      .wide tbody .text { padding-left: 10px }
      .wide tbody .own { padding: 0 4px 3px 10px }
      .wide tbody .family, .family { padding-left: 22px }
      .wide th.text { padding-left: 10px }
      .late { color: %6$s; background: #fff6ef }
      .late td:nth-child(2):not(.own), .late .value { font-weight: 600 }
      .broken { color: %7$s; background: #fdeef2; font-weight: 600 }
      .alarm { border: 2px solid %7$s; border-radius: 6px; padding: 8px 14px; margin-top: 8px; overflow-wrap: anywhere }
      .alarm h2 { color: %7$s; font-size: 19px; margin: 0 }
      .alarm ul { margin: 2px 0 8px }
      .warnings { border-left: 4px solid %6$s; background: #fff6ef; padding: 6px 12px; margin: 8px 0; overflow-wrap: anywhere }
      .warnings p { margin: 2px 0 }
      .swatch { display: inline-block; width: 10px; height: 10px; margin: 0 4px 0 -16px; border: 1px solid %4$s }
      @page { size: landscape; margin: 12mm; @bottom-right { content: counter(page) " / " counter(pages); font: 10px sans-serif } }
      @media print {
        body { margin: 0; padding: 0; max-width: none; font-size: 11px }
        .table { overflow: visible }
        .short { break-inside: avoid }
        .long { break-before: page; margin-top: 0 }
        table { font-size: 11px }
        .wide table { font-size: 10px }
        dl { margin: 8px 0 }
        dt { font-size: 10px }
        .figures { gap: 4px }
        .figures div { padding: 2px 8px }
        .figures dd { font-size: 13px }
        .wide .costing { display: none }
      }
      </style>
      </head>
      <body>
      <h1>%1$s</h1>""";

  @Override
  public void write(Result result, OutputStream stream) throws IOException {
    Writer text = TextFiles.writer(stream);
    Markup out = new Markup(text);
    Theme theme = Theme.LIGHT;
    out.line(
        HEAD,
        OrderVerdict.title(result.schedule()),
        SvgGantt.FONT,
        Theme.css(theme.text()),
        Theme.css(theme.faint()),
        Theme.css(theme.grid()),
        Theme.css(theme.late()),
        Theme.css(theme.broken()));
    verdict(OrderVerdict.of(result, Medium.PAGE), out);
    warnings(result.instance(), out);
    List<Figure> figures = Figures.of(result, Medium.PAGE);
    figures(figures, true, out);
    SvgGantt gantt = new SvgGantt(result.schedule());
    int panels = gantt.rows().panels();
    for (int panel = 0; panel < panels; panel++) {
      out.line(
          "<svg viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"Gantt chart, part %s of %s\">",
          GanttRows.WIDTH, gantt.rows().height(panel), panel + 1, panels);
      text.write(gantt.panel(panel) + "</svg>\n");
    }
    new HtmlSchedule(result.schedule(), out)
        .write(
            OrderVerdict.heading(result.schedule())
                + ". "
                + Figures.forTheShopFloor(result, Medium.PAGE));
    figures(figures, false, out);
    out.line("</body>\n</html>");
    text.flush();
  }

  private static void verdict(OrderVerdict verdict, Markup out) throws IOException {
    if (verdict.lists().isEmpty()) {
      out.line("<p>%s</p>", verdict.text());
      return;
    }
    out.line(
        "<div class=\"alarm\" role=\"alert\"><h2>%s</h2><p>%s</p>",
        verdict.headline(), verdict.explanation());
    for (OrderVerdict.RuleList list : verdict.lists()) {
      out.line("<strong>%s</strong><ul>", list.heading());
      for (String sentence : list.sentences()) {
        out.line("<li>%s</li>", sentence);
      }
      out.line("</ul>");
    }
    out.line("</div>");
  }

  private static void warnings(Instance plan, Markup out) throws IOException {
    if (!plan.warnings().isEmpty()) {
      out.line("<div class=\"warnings\" role=\"note\">");
      for (String warning : Texts.warnings(plan)) {
        out.line("<p>%s</p>", warning);
      }
      out.line("</div>");
    }
  }

  private static void figures(List<Figure> figures, boolean key, Markup out) throws IOException {
    out.line("<dl class=\"%s\">", key ? "figures" : "details");
    for (Figure figure : figures.stream().filter(it -> it.key() == key).toList()) {
      out.line(
          "<div><dt>%s</dt><dd>%s</dd></div>",
          key ? figure.caption() : figure.name(), key ? figure.value().text() : figure.sentence());
    }
    out.line("</dl>");
  }
}
