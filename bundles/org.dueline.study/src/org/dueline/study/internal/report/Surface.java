package org.dueline.study.internal.report;

import java.util.List;

/** What a chart is drawn on. Coordinates are pixels from the top left. */
public interface Surface {
  /** Which part of a text lies at its x. */
  enum Anchor {
    /** The left end. */
    START,
    /** The middle. */
    MIDDLE,
    /** The right end. */
    END
  }

  /**
   * How a series is drawn.
   *
   * @param rgb its colour, as 0xRRGGBB
   * @param dashes lengths of dashes and spaces in turn; empty for a solid line
   */
  record Pen(int rgb, List<Integer> dashes) {}

  /** A thin, faint line of the grid. */
  void rule(double x1, double y1, double x2, double y2);

  /** A line through points, given as x and y in turn. */
  void line(Pen pen, double... coordinates);

  /** A filled circle. */
  void dot(Pen pen, double x, double y, double radius);

  /** One line of text, whose middle is at the height y. */
  void text(String text, double x, double y, Anchor anchor);

  /** How wide a text is. */
  double width(String text);
}
