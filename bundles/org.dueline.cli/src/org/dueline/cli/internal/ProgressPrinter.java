package org.dueline.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Consumer;
import org.dueline.study.internal.run.StudyProgress;
import org.dueline.study.internal.store.StudyRun;

/** Shows a study's progress: a live line on a terminal, and a line every few seconds in a log. */
final class ProgressPrinter implements Consumer<StudyProgress> {
  private static final long LOG_INTERVAL_NANOS = Duration.ofSeconds(5).toNanos();

  private final Terminal terminal;
  private long nextLogNanos = System.nanoTime();
  private int liveWidth;

  ProgressPrinter(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void accept(StudyProgress progress) {
    PrintWriter err = terminal.err();
    if (liveWidth > 0) {
      err.print("\r" + " ".repeat(liveWidth) + "\r");
      liveWidth = 0;
    }
    progress
        .latest()
        .filter(StudyRun::failed)
        .ifPresent(run -> terminal.notice("Failed: " + run.key() + ": " + run.error()));
    String line = progress.description();
    if (progress.latest().isEmpty()) {
      err.println(
          progress.done() == 0
              ? "Starting "
                  + progress.total()
                  + " runs. If you stop them, the same command resumes."
              : "Resuming after " + line + ".");
    } else if (progress.done() == progress.total()) {
      err.println(line);
    } else if (terminal.live()) {
      err.print(line);
      liveWidth = line.length();
    } else if (System.nanoTime() - nextLogNanos >= 0) {
      err.println(line);
      nextLogNanos = System.nanoTime() + LOG_INTERVAL_NANOS;
    }
    err.flush();
  }
}
