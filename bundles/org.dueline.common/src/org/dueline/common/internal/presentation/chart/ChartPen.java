package org.dueline.common.internal.presentation.chart;

import org.dueline.common.internal.presentation.Markup;

/**
 * What charts are drawn with. A toolkit supplies the shapes; the marks are made of them here.
 * Coordinates are pixels from the top left, and colours are 0xRRGGBB.
 */
public interface ChartPen {
  /** The distance between the lines of a hatching. */
  int HATCH_SPACING = 5;

  /** The dashes of a solid line. */
  int[] SOLID = {};

  /** Which part of a text lies at its x. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  Theme theme();

  int lineHeight();

  int width(String text);

  void fill(int color, int x, int y, int width, int height);

  /**
   * A line through points, given as x and y in turn.
   *
   * @param dashes the lengths of dashes and spaces in turn
   */
  void stroke(int color, int thickness, int[] dashes, int... points);

  /** A filled circle. */
  void dot(int color, int x, int y, int radius);

  /** A filled shape with an outline. */
  void polygon(int fill, int outline, int... corners);

  /** One line of text, from its top left corner. */
  void text(int color, String text, int x, int y);

  /** One line of text, whose middle is at the height y. */
  default void text(int color, String text, int x, int y, Anchor anchor) {
    text(color, text, x - anchor.ordinal() * width(text) / 2, y - lineHeight() / 2);
  }

  /** Draws with smaller text, if the pen has any. */
  default void small(Runnable drawing) {
    drawing.run();
  }

  /** A thin, solid {@link #stroke}. */
  default void line(int color, int... points) {
    stroke(color, 1, SOLID, points);
  }

  /** A bold {@link #stroke}. */
  default void curve(int color, int[] dashes, int... points) {
    stroke(color, 2, dashes, points);
  }

  /** The dotted line of a machine that waits. */
  default void idle(int fromX, int toX, int y) {
    curve(theme().faint(), new int[] {2, 2}, fromX, y, toX, y);
  }

  /** The upright band of a pause, with a zigzag down its middle if it is wide enough. */
  default void pause(int x, int y, int width, int height) {
    fill(theme().grid(), x, y, width, height);
    if (width >= 8) {
      int[] corners = new int[2 * (height / 5 + 1)];
      for (int i = 0; i < corners.length; i += 2) {
        corners[i] = x + width / 2 + (i % 4 == 0 ? -2 : 2);
        corners[i + 1] = y + i / 2 * 5;
      }
      line(Theme.mix(theme().faint(), theme().grid(), 0.5), corners);
    }
  }

  default void frame(int color, int x, int y, int width, int height) {
    line(color, x, y, x + width, y, x + width, y + height, x, y + height, x, y);
  }

  /** A framed box of rising diagonals; solid if it is too narrow for them. */
  default void hatch(int x, int y, int width, int height) {
    if (width < HATCH_SPACING) {
      fill(theme().faint(), x, y, width, height + 1);
      return;
    }
    for (int offset = HATCH_SPACING; offset < width + height; offset += HATCH_SPACING) {
      int down = Math.min(offset, height);
      int across = Math.min(offset, width);
      line(theme().faint(), x + offset - down, y + down, x + across, y + offset - across);
    }
    frame(theme().faint(), x, y, width, height);
  }

  /** A diamond around a point: solid for a missed due date, hollow for one that is met. */
  default void dueMark(int x, int y, boolean late) {
    int[] corners = {x, y - 4, x + 4, y, x, y + 4, x - 4, y};
    polygon(
        late ? theme().late() : theme().background(),
        late ? theme().late() : theme().faint(),
        corners);
  }

  /** A wedge that points down at a hard deadline. */
  default void deadlineMark(int x, int y, boolean missed) {
    int color = missed ? theme().broken() : theme().text();
    polygon(color, theme().background(), x - 5, y - 5, x + 5, y - 5, x, y + 6);
  }

  /** A cross in a box around a point, for a job that breaks a rule. */
  default void brokenMark(int x, int y) {
    polygon(
        theme().broken(),
        theme().background(),
        x - 6,
        y - 6,
        x + 6,
        y - 6,
        x + 6,
        y + 6,
        x - 6,
        y + 6);
    line(theme().background(), x - 3, y - 3, x + 3, y + 3);
    line(theme().background(), x - 3, y + 3, x + 3, y - 3);
  }

  /** Text in the middle of a span, shortened to fit. */
  default void centred(int color, String text, int x, int y, int room) {
    String shown = shortened(text, room);
    text(color, shown, x + (room - width(shown)) / 2, y);
  }

  /** As much of the text as fits; empty if too little of it would be left. */
  default String shortened(String text, int room) {
    int width = width(text);
    String shown = text;
    for (int keep = text.length() * room / Math.max(1, width); width > room; keep--) {
      if (keep < 2) {
        return "";
      }
      shown = Markup.shorten(text, keep + 1);
      width = width(shown);
    }
    return shown;
  }
}
