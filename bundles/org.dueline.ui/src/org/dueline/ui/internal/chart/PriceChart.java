package org.dueline.ui.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.dueline.common.internal.presentation.chart.Plot;
import org.dueline.common.internal.presentation.chart.Theme;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Progress;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** What the Lagrangean multipliers charge each job, as bars in the order of the schedule. */
public final class PriceChart extends Chart {
  private Optional<Progress> progress = Optional.empty();
  private Set<String> selected = Set.of();
  private Plot plot = Plot.NONE;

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
  void paint(ScreenPen pen, Rectangle area) {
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
        .map(it -> String.format(Locale.US, "%s\nPrice: %,.2f", it.job().id(), price(it)))
        .orElse("");
  }

  private Optional<Schedule.Entry> entryAt(int x) {
    return progress
        .map(it -> it.schedule().entries())
        .flatMap(entries -> plot.share(x).map(at -> entries.get((int) (at * entries.size()))));
  }

  private void plot(ScreenPen pen, Rectangle area, Progress shown) {
    List<Schedule.Entry> entries = shown.schedule().entries();
    DoubleSummaryStatistics range = entries.stream().mapToDouble(this::price).summaryStatistics();
    double low = Math.min(0, range.getMin());
    plot = Plot.paint(pen, low, Math.max(0, range.getMax()), area.width, area.height);
    int left = plot.left();
    int width = plot.right() - left;
    Theme theme = pen.theme();
    pen.text(theme.text(), "A dearer job is more urgent", left, 6);
    pen.centred(theme.faint(), "Jobs, from first to last", left, plot.bottom() + 6, width);

    double pitch = (double) width / entries.size();
    int thickness = (int) Math.max(1, pitch < 4 ? Math.ceil(pitch) : pitch * 0.8);
    int zero = plot.y(0);
    for (boolean marked : new boolean[] {false, true}) {
      for (int position = 0; position < entries.size(); position++) {
        Schedule.Entry entry = entries.get(position);
        if (selected.contains(entry.job().id()) == marked) {
          int y = plot.y(price(entry));
          int x = left + (int) (position * pitch);
          int color = marked ? theme.text() : theme.accent();
          pen.fill(color, x, Math.min(y, zero), thickness, Math.abs(y - zero) + 1);
        }
      }
    }
  }

  /** In the file's units; 0 where a contributed solver reported no finite number. */
  private double price(Schedule.Entry entry) {
    double ticks = progress.orElseThrow().prices().get(entry.index());
    int decimals = progress.orElseThrow().schedule().instance().costScale().decimals();
    return Double.isFinite(ticks) ? ticks / Math.pow(10, decimals) : 0;
  }
}
