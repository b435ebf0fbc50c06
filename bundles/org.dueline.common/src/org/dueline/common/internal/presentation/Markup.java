package org.dueline.common.internal.presentation;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/** Builds HTML and SVG so that whatever is put into a template stays text. */
public final class Markup {
  private final Writer out;

  public Markup(Writer out) {
    this.out = out;
  }

  /** Writes a line: the template as it is, with each %s replaced by a value that is escaped. */
  public void line(String template, Object... values) throws IOException {
    out.write(fill(template, values));
    out.write('\n');
  }

  /** The template as it is, with each %s replaced by a value that is escaped. */
  public static String fill(String template, Object... values) {
    return template.formatted(Arrays.stream(values).map(Markup::escape).toArray());
  }

  /** The text, or as much of it as has the given number of characters with an ellipsis. */
  public static String shorten(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "\u2026";
  }

  /** A value as text for an element or a quoted attribute; a fraction gets one decimal. */
  public static String escape(Object value) {
    if (value instanceof Double number) {
      return Double.toString(Math.round(number * 10) / 10.0);
    }
    StringBuilder text = new StringBuilder();
    for (char c : value.toString().toCharArray()) {
      switch (c) {
        case '&' -> text.append("&amp;");
        case '<' -> text.append("&lt;");
        case '>' -> text.append("&gt;");
        case '"' -> text.append("&quot;");
        default -> text.append(c < ' ' && c != '\n' || c > '\uFFFD' ? ' ' : c);
      }
    }
    return text.toString();
  }
}
