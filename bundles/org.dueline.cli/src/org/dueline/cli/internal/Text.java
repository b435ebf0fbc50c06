package org.dueline.cli.internal;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text as a terminal shows it. */
final class Text {
  /** Controls, line breaks and the marks that reverse the direction of what follows. */
  private static final Pattern STEERING =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private Text() {}

  /** The text with each character that could steer a terminal spelled out as an escape. */
  static String harmless(String text) {
    return STEERING
        .matcher(text)
        .replaceAll(
            match -> Matcher.quoteReplacement("\\u%04x".formatted((int) match.group().charAt(0))));
  }

  /** The lines of a stack trace, made harmless since messages may quote users' text. */
  static List<String> stackTrace(Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return trace.toString().replace("\t", "  ").lines().map(Text::harmless).toList();
  }

  /** How many cells of a terminal the text takes. */
  static int width(String text) {
    return text.codePoints().map(Text::cells).sum();
  }

  private static int cells(int codePoint) {
    int type = Character.getType(codePoint);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        Character.isIdeographic(codePoint)
            || codePoint >= 0x3000 && codePoint <= 0x33FF // kana and East Asian punctuation
            || codePoint >= 0xAC00 && codePoint <= 0xD7A3 // Hangul
            || codePoint >= 0xFF01 && codePoint <= 0xFF60 // full-width forms
            || codePoint >= 0x1F300 && codePoint <= 0x1FAFF; // emoji
    return wide ? 2 : 1;
  }
}
