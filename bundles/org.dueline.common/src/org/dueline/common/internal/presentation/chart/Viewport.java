package org.dueline.common.internal.presentation.chart;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Which part of the time axis is on screen. Times are in ticks of working time, positions in
 * pixels. Each pause takes a gap, so that its time has two columns: one before it and one after.
 */
public final class Viewport {
  private static final int MARGIN = 12;
  private static final double MAX_PIXELS_PER_TICK = 200;

  /** The most that a scroll bar can still place to the pixel. */
  private static final double MAX_PIXELS = 1e9;

  /** Far enough outside any screen for a slanted line to keep its slope. */
  private static final double FAR = 30_000;

  /** The gaps shrink rather than take more of the axis than this. */
  private static final double PAUSE_SHARE = 0.15;

  private int left = MARGIN;
  private int width = 1;
  private double begin;
  private double extent = 1;
  private double zoom = 1;

  /** The share of the axis that lies before the left margin. */
  private double hidden;

  private List<Pause> pauses = List.of();

  /** Element i is the full width of the first i pauses. */
  private int[] gaps = {0};

  /** The full width of the pauses up to the end of the axis. */
  private int allGaps;

  /** A stretch of time between two columns, which is not to be zoomed or scrolled. */
  static Viewport fixed(long from, long to, List<Pause> pauses, int left, int right) {
    Viewport viewport = new Viewport();
    viewport.begin = from;
    viewport.cover(to - from, pauses.stream().filter(pause -> pause.time() >= from).toList());
    viewport.left = left;
    viewport.width = right - left;
    return viewport;
  }

  /** Sets how much time the axis spans, and its pauses in order. */
  public void cover(double newExtent, List<Pause> newPauses) {
    extent = Math.max(1, newExtent);
    pauses = newPauses;
    gaps = new int[pauses.size() + 1];
    for (int i = 0; i < pauses.size(); i++) {
      gaps[i + 1] = gaps[i] + pauses.get(i).width();
    }
    allGaps = gaps[count(i -> pauses.get(i).time() <= begin + extent)];
  }

  /** Sets the width of the canvas. */
  public void resize(int canvasWidth) {
    width = Math.max(1, canvasWidth - 2 * MARGIN);
  }

  public double pixelsPerTick() {
    return (zoom * width - gapScale() * allGaps) / extent;
  }

  /** The column of a time at which something ends: at a pause, before it. */
  public int x(double time) {
    return column(offset(time, pausesBefore(time)));
  }

  /** The column of a time at which something starts: at a pause, after it. */
  public int startX(double time) {
    return column(offset(time, count(i -> pauses.get(i).time() <= time)));
  }

  /**
   * The column of a moment on the wall clock: within a pause, as far in as the moment is.
   *
   * @param time the working time of the moment, rounded down to a tick
   */
  int x(long time, LocalDateTime moment) {
    int next = count(i -> pauses.get(i).shareBefore(moment) == 1);
    if (next < pauses.size() && pauses.get(next).shareBefore(moment) > 0) {
      Pause pause = pauses.get(next);
      double into = gap(pause) * pause.shareBefore(moment);
      return column(offset(pause.time(), next) + into);
    }
    return column(offset(next == 0 ? time : Math.max(time, pauses.get(next - 1).time()), next));
  }

  public double time(int x) {
    double offset = x - left + hidden * zoom * width;
    int begun = count(i -> offset(pauses.get(i).time(), i) <= offset);
    double time = begin + (offset - gapScale() * gaps[begun]) / pixelsPerTick();
    return begun == 0 ? time : Math.max(time, pauses.get(begun - 1).time());
  }

  /** The pauses that have a part between two columns. */
  List<Pause> pauses(int fromX, int toX) {
    int end = count(i -> x(pauses.get(i).time()) <= toX);
    return pauses.subList(Math.min(end, count(i -> startX(pauses.get(i).time()) <= fromX)), end);
  }

  /** The pixels that a pause takes. */
  double gap(Pause pause) {
    return gapScale() * pause.width();
  }

  /** Zooms so that the time under a column stays there. A factor of 0 shows everything. */
  public void zoomAround(int x, double factor) {
    double anchor = time(x);
    double most = Math.min(MAX_PIXELS, MAX_PIXELS_PER_TICK * extent) / width;
    zoom = Math.max(1, Math.min(most, zoom * factor));
    scrollTo(offset(anchor, pausesBefore(anchor)) - (x - left));
  }

  public void scrollBy(double pixels) {
    scrollTo(hidden * zoom * width + pixels);
  }

  /** Centres a span of time, unless all of it is on screen. */
  public void reveal(double from, double to) {
    if (startX(from) < left || x(to) > left + width) {
      double middle = (from + to) / 2;
      scrollTo(offset(middle, pausesBefore(middle)) - width / 2.0);
    }
  }

  public int scrolled() {
    return (int) Math.round(hidden * zoom * width);
  }

  /** How many pixels of the axis are on screen. */
  public int width() {
    return width;
  }

  /** How many pixels the whole axis takes. */
  public int length() {
    return (int) (zoom * width);
  }

  private void scrollTo(double offset) {
    hidden = Math.max(0, Math.min(1 - 1 / zoom, offset / (zoom * width)));
  }

  /** The pixels from the beginning of the axis to a time that has so many pauses before it. */
  private double offset(double time, int passed) {
    return (time - begin) * pixelsPerTick() + gapScale() * gaps[passed];
  }

  private int column(double offset) {
    return (int) Math.round(Math.max(-FAR, Math.min(FAR, left + offset - hidden * zoom * width)));
  }

  private double gapScale() {
    return Math.min(1, PAUSE_SHARE * zoom * width / Math.max(1, allGaps));
  }

  private int pausesBefore(double time) {
    return count(i -> pauses.get(i).time() < time);
  }

  /** How many pauses pass a test, by index, which no pause passes after one has failed. */
  private int count(IntPredicate test) {
    return Bisection.count(pauses.size(), test);
  }
}
