package org.dueline.cli.internal;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.dueline.model.Scale;
import org.dueline.model.solver.Progress;

/**
 * Progress on standard error. A terminal gets one line that is redrawn and wiped at the end. A log
 * gets a line after 1, 2, 4, 8, ... seconds, so that a run of an hour leaves twelve.
 */
final class ProgressDisplay implements AutoCloseable {
  private static final int BAR_CELLS = 16;

  /** A line that wraps cannot be redrawn, and 80 columns is what every terminal starts with. */
  private static final int MAX_WIDTH = 79;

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
      String line = bar(progress.seconds()) + figures(progress);
      redraw(line.substring(0, Math.min(line.length(), MAX_WIDTH)));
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
      drawnWidth += "^C".length();
      redraw("");
      terminal.err().append('\r').flush();
    }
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
    Scale scale = progress.schedule().instance().costScale();
    String cost =
        String.format(
            Locale.ROOT,
            "%5.1f s  cost %s",
            progress.seconds(),
            scale.format(progress.schedule().cost()));
    return progress.lowerBound() == 0
        ? cost
        : "%s  bound %s  gap %s"
            .formatted(cost, scale.format(progress.lowerBound()), Text.percent(progress.gap()));
  }
}
