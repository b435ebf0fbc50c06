package org.dueline.ui.internal.chart;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** Drawing in one call per shape. */
record Pen(GC gc, Palette palette) {
  private static final int HATCH_SPACING = 5;

  int lineHeight() {
    return gc.getFontMetrics().getHeight();
  }

  int width(String text) {
    return gc.stringExtent(text).x;
  }

  void fill(Color color, int x, int y, int width, int height) {
    gc.setBackground(color);
    gc.fillRectangle(x, y, width, height);
  }

  void frame(Color color, int x, int y, int width, int height) {
    gc.setForeground(color);
    gc.drawRectangle(x, y, width, height);
  }

  void line(Color color, int fromX, int fromY, int toX, int toY) {
    gc.setForeground(color);
    gc.drawLine(fromX, fromY, toX, toY);
  }

  /** Draws with lines of another width and one of SWT's line styles. */
  void stroke(int width, int style, Runnable drawing) {
    gc.setLineWidth(width);
    gc.setLineStyle(style);
    drawing.run();
    gc.setLineWidth(0);
    gc.setLineStyle(SWT.LINE_SOLID);
  }

  /** A framed box of rising diagonals; solid if it is too narrow for them. */
  void hatch(int x, int y, int width, int height) {
    if (width < HATCH_SPACING) {
      fill(palette.faint(), x, y, width, height + 1);
      return;
    }
    for (int offset = HATCH_SPACING; offset < width + height; offset += HATCH_SPACING) {
      int down = Math.min(offset, height);
      int across = Math.min(offset, width);
      line(palette.faint(), x + offset - down, y + down, x + across, y + offset - across);
    }
    frame(palette.faint(), x, y, width, height);
  }

  /** A diamond around a point: solid for a missed due date, hollow for one that is met. */
  void dueMark(int x, int y, boolean late) {
    int[] corners = {x, y - 4, x + 4, y, x, y + 4, x - 4, y};
    gc.setBackground(late ? palette.late() : palette.background());
    gc.fillPolygon(corners);
    gc.setForeground(late ? palette.late() : palette.faint());
    gc.drawPolygon(corners);
  }

  void text(Color color, String text, int x, int y) {
    gc.setForeground(color);
    gc.drawString(text, x, y, true);
  }

  /** Text in the middle of a span, shortened to fit. */
  void centred(Color color, String text, int x, int y, int room) {
    String shown = shortened(text, room);
    text(color, shown, x + (room - width(shown)) / 2, y);
  }

  /** As much of the text as fits; empty if too little of it would be left. */
  String shortened(String text, int room) {
    int width = width(text);
    String shown = text;
    for (int keep = text.length() * room / Math.max(1, width); width > room; keep--) {
      if (keep < 2) {
        return "";
      }
      shown = text.substring(0, keep).stripTrailing() + "…";
      width = width(shown);
    }
    return shown;
  }

  /** Says why a chart is empty. */
  void placeholder(String message, Rectangle area) {
    List<String> lines = message.lines().toList();
    int y = (area.height - lines.size() * lineHeight()) / 2;
    for (String line : lines) {
      centred(palette.faint(), line, 0, y, area.width);
      y += lineHeight();
    }
  }
}
