package org.dueline.ui.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Progress;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** What the Lagrangean multipliers charge each job, as bars in the order of the schedule. */
public final class PriceChart extends Chart {
  private Optional<Progress> progress = Optional.empty();
  private Set<String> selected = Set.of();
  private int left;
  private int right = 1;

  /** An empty chart that reports the id of a job that is clicked. */
  public PriceChart(Composite parent, Consumer<String> onClick) {
    super(parent, SWT.NONE, "Price of each job");
    addListener(
        SWT.MouseDown,
        event -> entryAt(event.x).ifPresent(entry -> onClick.accept(entry.job().id())));
  }

  /** Shows the prices of a solve, and marks the jobs with the given ids. */
  public void show(Optional<Progress> shown, Set<String> ids) {
    progress = shown.filter(it -> !it.prices().isEmpty());
    selected = ids;
    redraw();
  }

  @Override
  void paint(Pen pen, Rectangle area) {
    progress.ifPresentOrElse(
        it -> plot(pen, area, it),
        () ->
            pen.placeholder(
                "This run has no prices. They come from\nthe multipliers of a Lagrangean bound.",
                area));
  }

  @Override
  String explain(int x) {
    return entryAt(x)
        .map(
            entry ->
                String.format(
                    Locale.US,
                    "%s\nPrice: %,.2f",
                    entry.job().id(),
                    price(progress.orElseThrow(), entry)))
        .orElse("");
  }

  private Optional<Schedule.Entry> entryAt(int x) {
    return progress
        .filter(it -> x >= left && x < right)
        .map(it -> it.schedule().entries())
        .map(entries -> entries.get((int) ((long) (x - left) * entries.size() / (right - left))));
  }

  private void plot(Pen pen, Rectangle area, Progress shown) {
    List<Schedule.Entry> entries = shown.schedule().entries();
    DoubleSummaryStatistics range =
        entries.stream().mapToDouble(entry -> price(shown, entry)).summaryStatistics();
    int line = pen.lineHeight();
    ValueAxis axis =
        ValueAxis.covering(
            Math.min(0, range.getMin()),
            Math.max(0, range.getMax()),
            2 * line + 4,
            area.height - line - 10);
    right = area.width - 16;
    left = axis.paint(pen, right);
    Palette palette = pen.palette();
    pen.text(palette.text(), "A dearer job is more urgent", left, 6);
    pen.centred(palette.faint(), "Jobs, from first to last", left, axis.bottom() + 6, right - left);

    double pitch = (double) (right - left) / entries.size();
    int thickness = (int) Math.max(1, pitch < 4 ? Math.ceil(pitch) : pitch * 0.8);
    int zero = axis.y(0);
    for (boolean marked : new boolean[] {false, true}) {
      for (int position = 0; position < entries.size(); position++) {
        Schedule.Entry entry = entries.get(position);
        if (selected.contains(entry.job().id()) == marked) {
          int y = axis.y(price(shown, entry));
          Color color = marked ? palette.text() : palette.accent();
          pen.fill(
              color,
              left + (int) (position * pitch),
              Math.min(y, zero),
              thickness,
              Math.abs(y - zero) + 1);
        }
      }
    }
  }

  /** In the file's units; 0 where a contributed solver reported no finite number. */
  private static double price(Progress progress, Schedule.Entry entry) {
    double ticks = progress.prices().get(entry.index());
    int decimals = progress.schedule().instance().costScale().decimals();
    return Double.isFinite(ticks) ? ticks / Math.pow(10, decimals) : 0;
  }
}
