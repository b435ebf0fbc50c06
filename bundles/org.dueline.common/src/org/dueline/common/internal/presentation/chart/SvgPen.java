package org.dueline.common.internal.presentation.chart;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.dueline.common.internal.presentation.Markup;

/** Draws in SVG. */
public final class SvgPen implements ChartPen {
  private final StringBuilder svg = new StringBuilder();
  private final int fontSize;
  private final double characterWidth;

  /** Sizes are in pixels. The viewer picks the font, so a character's width is a generous mean. */
  public SvgPen(int fontSize, double characterWidth) {
    this.fontSize = fontSize;
    this.characterWidth = characterWidth;
  }

  /** Hands over the elements that were drawn since the last call. */
  public String take() {
    String elements = svg.toString();
    svg.setLength(0);
    return elements;
  }

  @Override
  public Theme theme() {
    return Theme.LIGHT;
  }

  @Override
  public int lineHeight() {
    return fontSize + 3;
  }

  @Override
  public int width(String text) {
    return (int) (text.length() * characterWidth);
  }

  @Override
  public void fill(int color, int x, int y, int width, int height) {
    add("<path d=\"M%s %sh%sv%sH%1$sz\" fill=\"%5$s\"/>", x, y, width, height, Theme.css(color));
  }

  @Override
  public void stroke(int color, int thickness, int[] dashes, int... points) {
    add(
        "<path d=\"M%s\" fill=\"none\" stroke=\"%s\""
            + (thickness == 1 ? "" : " stroke-width=\"%3$s\"")
            + (dashes.length == 0 ? "/>" : " stroke-dasharray=\"%4$s\"/>"),
        joined(points),
        Theme.css(color),
        thickness,
        joined(dashes));
  }

  @Override
  public void polygon(int fill, int outline, int... corners) {
    add(
        "<path d=\"M%sz\" fill=\"%s\" stroke=\"%s\"/>",
        joined(corners), Theme.css(fill), Theme.css(outline));
  }

  @Override
  public void text(int color, String text, int x, int y) {
    add(
        "<text x=\"%s\" y=\"%s\" fill=\"%s\" font-size=\"%s\">%s</text>",
        x, y + fontSize, Theme.css(color), fontSize, text);
  }

  /** The viewer aligns it, as only the viewer knows its width. */
  @Override
  public void text(int color, String text, int x, int y, Anchor anchor) {
    add(
        "<text x=\"%s\" y=\"%s\" dominant-baseline=\"central\" text-anchor=\"%s\" fill=\"%s\" font-size=\"%s\">%s</text>",
        x, y, anchor.name().toLowerCase(Locale.ROOT), Theme.css(color), fontSize, text);
  }

  @Override
  public void dot(int color, int x, int y, int radius) {
    add("<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\"/>", x, y, radius, Theme.css(color));
  }

  private static String joined(int[] points) {
    return Arrays.stream(points).mapToObj(String::valueOf).collect(Collectors.joining(" "));
  }

  /** Adds markup, as {@link Markup#fill} makes it. */
  public void add(String template, Object... values) {
    svg.append(Markup.fill(template, values)).append('\n');
  }
}
