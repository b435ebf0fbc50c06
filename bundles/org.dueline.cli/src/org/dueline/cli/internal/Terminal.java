package org.dueline.cli.internal;

import java.io.Console;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * Where a command's output goes.
 *
 * @param bytes standard output, for formats that fix their own encoding
 * @param out standard output, for text
 * @param err standard error, for progress, notices and problems
 * @param live whether standard error is a terminal on which a line can be redrawn
 */
record Terminal(OutputStream bytes, PrintWriter out, PrintWriter err, boolean live) {
  /** Java cannot tell whether standard error alone is a terminal, so the start script says it. */
  private static final String LIVE_PROPERTY = "dueline.terminal";

  /** Text goes out in the given encoding. */
  static Terminal of(OutputStream out, OutputStream err, Charset charset, boolean live) {
    return new Terminal(
        out, new PrintWriter(out, false, charset), new PrintWriter(err, true, charset), live);
  }

  /** Text goes out in the console's encoding, and in UTF-8 to files and pipes. */
  static Terminal ofProcess(OutputStream out, OutputStream err) {
    Console console = System.console();
    String live = System.getProperty(LIVE_PROPERTY, String.valueOf(console != null));
    Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
    return of(out, err, charset, Boolean.parseBoolean(live));
  }

  /** Tells the user something that is not part of the result. */
  void notice(String message) {
    message.lines().map(Text::harmless).forEach(err::println);
  }
}
