package org.dueline.ui.internal.chart;

import java.util.List;
import org.dueline.common.internal.presentation.chart.ChartPen;
import org.dueline.common.internal.presentation.chart.Theme;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** Draws with SWT. */
public record ScreenPen(GC gc, Theme theme) implements ChartPen {
  /** The theme that suits the background of a control. */
  public static Theme themeOf(Control control) {
    Color back = control.getBackground();
    return Theme.on(back.getRed() << 16 | back.getGreen() << 8 | back.getBlue());
  }

  @Override
  public int lineHeight() {
    return gc.getFontMetrics().getHeight();
  }

  @Override
  public int width(String text) {
    return gc.stringExtent(text).x;
  }

  @Override
  public void fill(int color, int x, int y, int width, int height) {
    gc.setBackground(color(color));
    gc.fillRectangle(x, y, width, height);
  }

  @Override
  public void stroke(int color, int thickness, int[] dashes, int... points) {
    gc.setForeground(color(color));
    // Width 0 is SWT's fastest line of one pixel.
    gc.setLineWidth(thickness == 1 ? 0 : thickness);
    gc.setLineDash(dashes);
    gc.drawPolyline(points);
    gc.setLineWidth(0);
    gc.setLineStyle(SWT.LINE_SOLID);
  }

  @Override
  public void polygon(int fill, int outline, int... corners) {
    gc.setBackground(color(fill));
    gc.fillPolygon(corners);
    gc.setForeground(color(outline));
    gc.drawPolygon(corners);
  }

  @Override
  public void text(int color, String text, int x, int y) {
    gc.setForeground(color(color));
    gc.drawString(text, x, y, true);
  }

  @Override
  public void small(Runnable drawing) {
    Font normal = gc.getFont();
    Font small = FontDescriptor.createFrom(normal).increaseHeight(-2).createFont(gc.getDevice());
    gc.setFont(small);
    try {
      drawing.run();
    } finally {
      gc.setFont(normal);
      small.dispose();
    }
  }

  @Override
  public void dot(int color, int x, int y, int radius) {
    gc.setBackground(color(color));
    gc.fillOval(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1);
  }

  /** Says why a chart is empty. */
  void placeholder(String message, Rectangle area) {
    List<String> lines = message.lines().toList();
    int y = (area.height - lines.size() * lineHeight()) / 2;
    for (String line : lines) {
      centred(theme.faint(), line, 0, y, area.width);
      y += lineHeight();
    }
  }

  /** A colour that is given as 0xRRGGBB. */
  public static Color color(int value) {
    return new Color(value >> 16, value >> 8 & 0xff, value & 0xff);
  }
}
