package org.dueline.formats.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dueline.common.internal.presentation.Figure;
import org.dueline.common.internal.presentation.Figures;
import org.dueline.common.internal.presentation.Markup;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.common.internal.presentation.chart.GanttRows;
import org.dueline.common.internal.presentation.chart.Theme;
import org.dueline.formats.internal.TextFiles;
import org.dueline.model.format.ResultWriter;
import org.dueline.model.solver.Result;

/** The Gantt chart as a picture of its own. */
public final class SvgReport implements ResultWriter {
  private static final int TITLE_HEIGHT = 42;
  private static final int LINE_HEIGHT = 16;
  private static final int LONGEST_LINE = 150;
  private static final int LONGEST_TITLE = 80;

  @Override
  public void write(Result result, OutputStream stream) throws IOException {
    Writer text = TextFiles.writer(stream);
    Markup out = new Markup(text);
    SvgGantt gantt = new SvgGantt(result.schedule());
    GanttRows rows = gantt.rows();
    List<String> summary = summary(result);
    int top = TITLE_HEIGHT + summary.size() * LINE_HEIGHT;
    int height = top + IntStream.range(0, rows.panels()).map(rows::height).sum();
    out.line(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" font-family="%3$s">
        <title>%4$s</title>
        <rect width="%1$s" height="%2$s" fill="#fff"/>
        <text x="6" y="24" font-size="17" font-weight="bold" fill="%5$s">%4$s</text>""",
        GanttRows.WIDTH,
        height,
        SvgGantt.FONT,
        Markup.shorten(OrderVerdict.title(result.schedule()), LONGEST_TITLE),
        Theme.css(result.schedule().isAllowed() ? Theme.LIGHT.text() : Theme.LIGHT.broken()));
    for (int line = 0; line < summary.size(); line++) {
      out.line(
          "<text x=\"%s\" y=\"%s\" font-size=\"12\">%s</text>",
          summary.get(line).startsWith(" ") ? 20 : 6,
          TITLE_HEIGHT + line * LINE_HEIGHT,
          Markup.shorten(summary.get(line), LONGEST_LINE));
    }
    for (int panel = 0; panel < rows.panels(); panel++) {
      out.line("<g transform=\"translate(0 %s)\">", top);
      text.write(gantt.panel(panel) + "</g>\n");
      top += rows.height(panel);
    }
    out.line("</svg>");
    text.flush();
  }

  /** The verdict, the warnings, and the key figures in as few lines as hold them. */
  private static List<String> summary(Result result) {
    OrderVerdict verdict = OrderVerdict.of(result, Medium.PAGE);
    List<String> lines =
        new ArrayList<>(
            verdict.lists().isEmpty() ? Texts.wrap(verdict.text(), LONGEST_LINE) : verdict.lines());
    Texts.warnings(result.instance()).forEach(it -> lines.addAll(Texts.wrap(it, LONGEST_LINE)));
    String line = "";
    for (Figure figure : Figures.of(result, Medium.PAGE).stream().filter(Figure::key).toList()) {
      String text = figure.name() + ": " + figure.brief() + ". ";
      if (line.length() + text.length() > LONGEST_LINE) {
        lines.add(line);
        line = "";
      }
      line += text;
    }
    lines.add(line);
    return lines;
  }
}
