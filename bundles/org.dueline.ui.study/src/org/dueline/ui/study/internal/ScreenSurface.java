package org.dueline.ui.study.internal;

import java.util.Arrays;
import java.util.List;
import org.dueline.study.internal.report.Surface;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;

/** Draws a chart in a control's own colours, so that it suits light and dark themes. */
final class ScreenSurface implements Surface {
  private static final int FAINT = 50;
  private static final int OPAQUE = 255;

  private final GC graphics;
  private final Color ink;

  ScreenSurface(GC graphics) {
    this.graphics = graphics;
    ink = graphics.getForeground();
    graphics.setAntialias(SWT.ON);
  }

  @Override
  public void rule(double x1, double y1, double x2, double y2) {
    graphics.setAlpha(FAINT);
    stroke(ink, 1, List.of(), x1, y1, x2, y2);
    graphics.setAlpha(OPAQUE);
  }

  @Override
  public void line(Pen pen, double... coordinates) {
    stroke(colour(pen), 2, pen.dashes(), coordinates);
  }

  @Override
  public void dot(Pen pen, double x, double y, double radius) {
    graphics.setBackground(colour(pen));
    graphics.fillOval(pixel(x - radius), pixel(y - radius), pixel(2 * radius), pixel(2 * radius));
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor) {
    double shift =
        switch (anchor) {
          case START -> 0;
          case MIDDLE -> width(text) / 2;
          case END -> width(text);
        };
    graphics.setForeground(ink);
    graphics.drawString(
        text, pixel(x - shift), pixel(y - graphics.getFontMetrics().getHeight() / 2.0), true);
  }

  @Override
  public double width(String text) {
    return graphics.stringExtent(text).x;
  }

  private void stroke(Color colour, int width, List<Integer> dashes, double... coordinates) {
    graphics.setForeground(colour);
    graphics.setLineWidth(width);
    graphics.setLineDash(dashes.stream().mapToInt(Integer::intValue).toArray());
    graphics.drawPolyline(Arrays.stream(coordinates).mapToInt(ScreenSurface::pixel).toArray());
  }

  private static Color colour(Pen pen) {
    return new Color(pen.rgb() >> 16, pen.rgb() >> 8 & 0xff, pen.rgb() & 0xff);
  }

  private static int pixel(double coordinate) {
    return (int) Math.round(coordinate);
  }
}
