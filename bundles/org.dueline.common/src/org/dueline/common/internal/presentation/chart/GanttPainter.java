package org.dueline.common.internal.presentation.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.dueline.common.internal.planning.Pins;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.common.internal.presentation.chart.GanttContent.Limit;
import org.dueline.model.Job;
import org.dueline.model.Schedule.Entry;

/**
 * Paints one frame of a Gantt chart for the screen. From the top: the axis; due dates and
 * deadlines, each tied to the end of its job; the machine; under each late job a bar as deep as it
 * is late; the legend. Where the jobs are too many to tell apart, the machine shows batches.
 */
public final class GanttPainter {
  /** With more jobs on screen than one in this many pixels, outlines and ties would be a blur. */
  private static final int DETAIL_PIXELS = 10;

  private static final int MOST_SELECTED_TIES = 10;
  private static final int[] DASHED = {5, 3};

  /** The columns that some jobs take, cut off just outside the screen. */
  private record Bar(int x, int length) {}

  /** The columns on screen that hold a due date, or a deadline. */
  private record Limits(BitSet met, BitSet missed) {}

  private final ChartPen pen;
  private final Theme theme;
  private final GanttContent content;
  private final Viewport viewport;
  private final List<Entry> entries;
  private final int width;
  private final int line;
  private final int axisBottom;
  private final int dueRow;
  private final int barTop;
  private final int barHeight;
  private final int lateTop;
  private final int lateDepth;
  private final int bottom;

  /** The position of the first job on screen. */
  private final int first;

  private final List<Entry> shown;
  private final boolean detailed;

  /** The tardiness of the deepest bar. */
  private double worst;

  private Pins pins = Pins.NONE;

  /** A painter for an area of the given size. */
  public GanttPainter(
      ChartPen pen, int width, int height, GanttContent content, Viewport viewport) {
    this.pen = pen;
    this.width = width;
    this.content = content;
    this.viewport = viewport;
    theme = pen.theme();
    entries = content.schedule().entries();
    line = pen.lineHeight();
    axisBottom = TimeAxis.height(content.schedule().instance(), pen);
    bottom = height - line - 10;
    int room = Math.max(3 * line, bottom - axisBottom);
    dueRow = axisBottom + 10;
    barTop = axisBottom + room * 27 / 100;
    barHeight = Math.min(4 * line, room * 43 / 100);
    lateTop = barTop + barHeight + 3;
    lateDepth = Math.max(3, bottom - lateTop - line + 3);
    first = GanttContent.positionAt(content.schedule(), viewport.time(0));
    int last = GanttContent.positionAt(content.schedule(), viewport.time(width));
    shown = entries.subList(first, last + 1);
    detailed = shown.size() * DETAIL_PIXELS <= width;
    worst = entries.stream().mapToLong(Entry::tardiness).max().orElse(0);
  }

  /** Leaves room below the jobs for at least this tardiness, to match another chart. */
  public GanttPainter reaching(double tardiness) {
    worst = Math.max(worst, tardiness);
    return this;
  }

  /** Marks the jobs that are pinned, or must be on time. */
  public GanttPainter marking(Pins asked) {
    pins = asked;
    return this;
  }

  public void paint() {
    TimeAxis axis = new TimeAxis(content.schedule().instance(), viewport, pen, 0, width);
    axis.paint(bottom);
    List<Batch> batches = batches();
    batches.forEach(this::paintBatch);
    paintLateness();
    boolean paused = axis.paintPauses(bottom);
    pen.small(() -> batches.forEach(this::paintLabel));
    pen.small(() -> shown.forEach(this::paintLateLabel));
    paintDueDates();
    paintOffenders();
    paintSelection();
    paintDeadlines();
    paintPins();
    if (content.frozen() > 0) {
      int x = viewport.x(entries.get(content.frozen() - 1).end());
      pen.curve(theme.accent(), DASHED, x, axisBottom, x, bottom);
      pen.text(theme.accent(), "frozen", x - pen.width("frozen") - 5, bottom - line);
    }
    new GanttLegend(pen, bottom + 4, width)
        .paint(content, paused, batches.stream().anyMatch(Batch::mixed));
  }

  /** The bars on screen. They are formed from all jobs, so that they stay when it scrolls. */
  private List<Batch> batches() {
    int end = first + shown.size();
    return detailed
        ? IntStream.range(first, end).mapToObj(at -> new Batch(at, at, false)).toList()
        : Batch.of(entries, viewport.pixelsPerTick()).stream()
            .filter(batch -> batch.last() >= first && batch.first() < end)
            .toList();
  }

  private void paintBatch(Batch batch) {
    content.paintLeadIn(pen, batch.first(), viewport, width, barTop + barHeight / 4, barHeight / 2);
    Bar bar = bar(batch);
    pen.fill(fill(batch), bar.x, barTop, bar.length, barHeight);
    if (detailed || bar.length > DETAIL_PIXELS) {
      pen.frame(theme.faint(), bar.x, barTop, bar.length, barHeight);
    }
  }

  private int fill(Batch batch) {
    return batch.mixed() ? theme.mixed() : content.colors().of(job(batch).family());
  }

  private Job job(Batch batch) {
    return entries.get(batch.first()).job();
  }

  /** The id or the count, broken at a space or hyphen if it is too wide, and then the family. */
  private void paintLabel(Batch batch) {
    Bar bar = besidePauses(bar(batch));
    if (bar.length <= line) {
      return;
    }
    int room = bar.length - 3;
    int height = pen.lineHeight() - 1;
    int fitting = Math.max(1, barHeight / height);
    String name = batch.size() == 1 ? job(batch).id() : Texts.jobs(batch.size());
    boolean breaks = fitting > 1 && pen.width(name) > room;
    List<String> lines = new ArrayList<>(List.of(name.split("(?<=\\S) +|(?<=-)", breaks ? 2 : 1)));
    int nameLines = lines.size();
    if (!batch.mixed() && !job(batch).family().isEmpty() && nameLines < fitting) {
      lines.add(job(batch).family());
    }
    int color = Theme.on(fill(batch)).text();
    int paler = Theme.mix(color, fill(batch), 0.7);
    int top = barTop + (barHeight - lines.size() * height) / 2;
    for (int i = 0; i < lines.size(); i++) {
      pen.centred(i < nameLines ? color : paler, lines.get(i), bar.x + 2, top + i * height, room);
    }
  }

  /** The widest piece of a bar between its pauses, or all of it if they cut it into bits. */
  private Bar besidePauses(Bar bar) {
    List<Bar> pieces = new ArrayList<>();
    int x = bar.x;
    for (Pause pause : viewport.pauses(bar.x, bar.x + bar.length - 1)) {
      pieces.add(new Bar(x, viewport.x(pause.time()) - x));
      x = viewport.startX(pause.time());
    }
    pieces.add(new Bar(x, bar.x + bar.length - x));
    Bar widest = Collections.max(pieces, Comparator.comparingInt(Bar::length));
    return widest.length > 2 * line ? widest : bar;
  }

  /** Of the jobs that share a column, only those are drawn that are later than the one before. */
  private void paintLateness() {
    int column = Integer.MIN_VALUE;
    int deepest = 0;
    for (Entry entry : shown) {
      Bar bar = bar(entry, entry);
      int depth = depth(entry);
      if (entry.tardiness() > 0 && (bar.x != column || bar.length > 1 || depth > deepest)) {
        column = bar.x;
        deepest = depth;
        int length = bar.length > DETAIL_PIXELS ? bar.length - 1 : bar.length;
        pen.fill(theme.late(), bar.x, lateTop, length, depth);
      }
    }
  }

  private void paintLateLabel(Entry entry) {
    Bar bar = bar(entry, entry);
    if (entry.tardiness() > 0 && bar.length > line) {
      String label = content.lateLabel(entry, Medium.SCREEN);
      if (pen.width(label) <= bar.length) {
        pen.centred(theme.late(), label, bar.x, lateTop + depth(entry), bar.length);
      }
    }
  }

  private int depth(Entry entry) {
    return (int) Math.max(3, lateDepth * (entry.tardiness() / Math.max(1.0, worst)));
  }

  private void paintDueDates() {
    int pale = Theme.mix(theme.faint(), theme.background(), 0.45);
    Limits dues = tie(content::due, pale, theme.late(), ChartPen.SOLID);
    if ((dues.met.cardinality() + dues.missed.cardinality()) * DETAIL_PIXELS <= width) {
      dues.met.stream().forEach(x -> pen.dueMark(x, dueRow, false));
      dues.missed.stream().forEach(x -> pen.dueMark(x, dueRow, true));
    } else {
      dues.met.stream().forEach(x -> pen.fill(theme.faint(), x, dueRow - 5, 1, 4));
      dues.missed.stream().forEach(x -> pen.fill(theme.late(), x, dueRow, 1, 7));
    }
  }

  private void paintDeadlines() {
    Limits deadlines = tie(content::deadline, theme.faint(), theme.broken(), DASHED);
    deadlines.met.stream().forEach(x -> pen.deadlineMark(x, dueRow, false));
    deadlines.missed.stream().forEach(x -> pen.deadlineMark(x, dueRow, true));
  }

  /** Finds the limits of a kind that are on screen, and ties them to their jobs if those are. */
  private Limits tie(
      BiFunction<Entry, Viewport, Optional<Limit>> kind, int met, int missed, int[] dashes) {
    Limits limits = new Limits(new BitSet(), new BitSet());
    for (int at = 0; at < entries.size(); at++) {
      Optional<Limit> found = kind.apply(entries.get(at), viewport);
      if (found.isPresent() && found.get().x() >= 0 && found.get().x() < width) {
        Limit limit = found.get();
        (limit.missed() ? limits.missed : limits.met).set(limit.x());
        if (detailed && at >= first && at < first + shown.size()) {
          int end = viewport.x(entries.get(at).end());
          pen.stroke(limit.missed() ? missed : met, 1, dashes, limit.x(), dueRow, end, barTop);
        }
      }
    }
    return limits;
  }

  private void paintOffenders() {
    BitSet offenders = GanttContent.offenders(content.schedule());
    shown.stream()
        .filter(entry -> offenders.get(entry.index()))
        .map(entry -> bar(entry, entry))
        .distinct()
        .forEach(
            bar -> {
              outline(bar, theme.broken(), 2);
              pen.brokenMark(bar.x + Math.min(10, bar.length / 2), barTop);
            });
  }

  /** A pin stuck into the top of a bar, and a clock on the corner where it ends. */
  private void paintPins() {
    Set<String> pinned = Set.copyOf(pins.pinned());
    Set<String> onTime = Set.copyOf(pins.onTime());
    for (Entry entry : shown) {
      Bar bar = bar(entry, entry);
      if (pinned.contains(entry.job().id())) {
        int x = bar.x + Math.min(9, bar.length / 2);
        pen.curve(theme.text(), ChartPen.SOLID, x, barTop - 6, x, barTop + 4);
        pen.dot(theme.background(), x, barTop - 9, 6);
        pen.dot(theme.accent(), x, barTop - 9, 5);
      }
      if (onTime.contains(entry.job().id())) {
        int x = bar.x + bar.length - Math.min(7, bar.length / 2);
        int y = barTop - 3;
        pen.dot(entry.tardiness() > 0 ? theme.broken() : theme.accent(), x, y, 7);
        pen.dot(theme.background(), x, y, 5);
        pen.line(theme.text(), x, y - 4, x, y, x + 3, y);
      }
    }
  }

  private void paintSelection() {
    List<Entry> selected = entries.stream().filter(content::isSelected).toList();
    selected.stream()
        .map(entry -> bar(entry, entry))
        .distinct()
        .forEach(bar -> outline(bar, theme.accent(), 3));
    if (selected.size() <= MOST_SELECTED_TIES) {
      for (Entry entry : selected) {
        int end = viewport.x(entry.end());
        for (Limit due : content.due(entry, viewport).stream().toList()) {
          pen.curve(theme.accent(), ChartPen.SOLID, due.x(), dueRow, end, barTop);
          pen.dueMark(due.x(), dueRow, due.missed());
        }
      }
    }
  }

  private void outline(Bar bar, int color, int thickness) {
    int right = bar.x + Math.max(2, bar.length);
    int low = barTop + barHeight;
    int[] corners = {bar.x, barTop, right, barTop, right, low, bar.x, low, bar.x, barTop};
    pen.stroke(color, thickness, ChartPen.SOLID, corners);
  }

  private Bar bar(Batch batch) {
    return bar(entries.get(batch.first()), entries.get(batch.last()));
  }

  private Bar bar(Entry from, Entry to) {
    int start = clipped(viewport.startX(from.start()));
    return new Bar(start, Math.max(1, clipped(viewport.x(to.end())) - start));
  }

  private int clipped(int x) {
    return Math.max(-8, Math.min(width + 4, x));
  }
}
