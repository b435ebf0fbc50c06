package org.dueline.ui.internal.chart;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/**
 * The colours of the charts for a light or a dark theme. No meaning rests on colour alone: setups
 * are hatched, lateness has a lane of its own, and families are named on their bars.
 */
record Palette(Color background, Color text, Color faint, Color grid, Color accent, Color late) {
  private static final Palette LIGHT =
      new Palette(
          rgb(0xffffff), rgb(0x1f2328), rgb(0x69727d), rgb(0xe6e9ed), rgb(0x0b68b0), rgb(0xcc5200));

  private static final Palette DARK =
      new Palette(
          rgb(0x2f2f2f), rgb(0xe8eaed), rgb(0xa3abb5), rgb(0x45494f), rgb(0x6cb8f5), rgb(0xff9147));

  /** The palette that suits the background which the theme gave a control. */
  static Palette of(Control control) {
    return isDark(control.getBackground()) ? DARK : LIGHT;
  }

  /** A colour that can be read on the given one. */
  static Color textOn(Color fill) {
    return isDark(fill) ? LIGHT.background : LIGHT.text;
  }

  static Color rgb(int value) {
    return new Color(value >> 16, value >> 8 & 0xff, value & 0xff);
  }

  private static boolean isDark(Color color) {
    return 0.299 * color.getRed() + 0.587 * color.getGreen() + 0.114 * color.getBlue() < 128;
  }
}
