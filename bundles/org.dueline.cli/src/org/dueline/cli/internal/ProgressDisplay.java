package org.dueline.cli.internal;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.model.solver.Progress;

/**
 * Progress on standard error. A terminal gets one line that is redrawn and wiped at the end. A log
 * gets a line after 1, 2, 4, 8, ... seconds, so that a run of an hour leaves twelve.
 */
final class ProgressDisplay implements AutoCloseable {
  private static final int BAR_CELLS = 16;

  /** What the terminal echoes after the line on Ctrl-C. */
  private static final int ECHO_WIDTH = "^C".length();

  /** A line that wraps cannot be redrawn. The start script knows the terminal's width. */
  private static final int MAX_WIDTH = Integer.getInteger("dueline.columns", 80) - ECHO_WIDTH - 1;

  private final Terminal terminal;
  private final Optional<Duration> timeLimit;
  private final boolean quiet;
  private double nextLogSeconds = 1;
  private int drawnWidth;

  ProgressDisplay(Terminal terminal, Optional<Duration> timeLimit, boolean quiet) {
    this.terminal = terminal;
    this.timeLimit = timeLimit;
    this.quiet = quiet;
  }

  /** Shows the present state, if it is time to. */
  void show(Progress progress) {
    if (quiet) {
      return;
    }
    if (terminal.live()) {
      redraw(fitted(bar(progress.seconds()), figures(progress)));
    } else if (progress.seconds() >= nextLogSeconds) {
      terminal.err().println(figures(progress));
      while (nextLogSeconds <= progress.seconds()) {
        nextLogSeconds *= 2;
      }
    }
  }

  @Override
  public void close() {
    if (drawnWidth > 0) {
      drawnWidth += ECHO_WIDTH;
      redraw("");
      terminal.err().append('\r').flush();
    }
  }

  /** Leaves out the bar and then whole figures, since half a number would mislead. */
  private static String fitted(String bar, String figures) {
    if (bar.length() + figures.length() <= MAX_WIDTH) {
      return bar + figures;
    }
    int end =
        figures.length() <= MAX_WIDTH ? figures.length() : figures.lastIndexOf("  ", MAX_WIDTH);
    return figures.substring(0, Math.max(0, end));
  }

  /** Blanks stand in for an erase sequence, which older Windows consoles would print. */
  private void redraw(String line) {
    String blanks = " ".repeat(Math.max(0, drawnWidth - line.length()));
    terminal.err().append('\r').append(line).append(blanks).flush();
    drawnWidth = Math.max(drawnWidth, line.length());
  }

  private String bar(double seconds) {
    if (timeLimit.isEmpty()) {
      return "";
    }
    double share = seconds * 1000 / Math.max(1, timeLimit.get().toMillis());
    int full = (int) Math.round(BAR_CELLS * Math.min(1, share));
    return "[" + "#".repeat(full) + ".".repeat(BAR_CELLS - full) + "]";
  }

  private static String figures(Progress progress) {
    String standing = String.join("  ", Texts.standing(progress, Medium.TERMINAL));
    return String.format(Locale.ROOT, "%5.1f s  %s", progress.seconds(), standing);
  }
}
