package org.dueline.common.internal.presentation.chart;

/**
 * The colours of the charts, as 0xRRGGBB. No meaning rests on colour alone: setups are hatched,
 * lateness has a bar of its own, a broken rule has a cross, and families are named.
 */
public record Theme(
    int background, int text, int faint, int grid, int accent, int late, int broken) {
  /** For paper and light windows. */
  public static final Theme LIGHT =
      new Theme(0xffffff, 0x1f2328, 0x69727d, 0xe6e9ed, 0x0b68b0, 0xcc5200, 0xc4123f);

  private static final Theme DARK =
      new Theme(0x2f2f2f, 0xe8eaed, 0xa3abb5, 0x45494f, 0x6cb8f5, 0xff9147, 0xff7a99);

  /** The theme that suits a background. */
  public static Theme on(int background) {
    double lightness =
        0.299 * (background >> 16) + 0.587 * (background >> 8 & 0xff) + 0.114 * (background & 0xff);
    return lightness < 128 ? DARK : LIGHT;
  }

  /** The fill of a bar that stands for jobs of several families. */
  int mixed() {
    return mix(faint, background, 0.3);
  }

  /** A share of one colour, and the rest of another. */
  static int mix(int color, int other, double share) {
    int mixed = 0;
    for (int bit = 0; bit < 24; bit += 8) {
      mixed |= (int) (share * (color >> bit & 0xff) + (1 - share) * (other >> bit & 0xff)) << bit;
    }
    return mixed;
  }

  /** A colour as CSS and SVG write it. */
  public static String css(int color) {
    return "#%06x".formatted(color);
  }
}
