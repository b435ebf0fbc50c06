package org.dueline.launch.internal.solve;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.dueline.common.internal.presentation.Figures;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.launch.internal.JobProcess;
import org.dueline.model.Instance;
import org.dueline.model.solver.Result;

/** What the Console view says about a run. */
final class RunLog {
  private static final double SECONDS_BETWEEN_LINES = 1;

  /** As on the command line. */
  private static final int NO_ALLOWED_ORDER = 3;

  private final JobProcess process;
  private String lastStanding = "";
  private double nextLineAt;

  RunLog(JobProcess process) {
    this.process = process;
  }

  void notice(String text) {
    process.getOutputStreamMonitor().println(text);
  }

  void error(String text) {
    process.setExitValue(1);
    process.getErrorStreamMonitor().println(text);
  }

  /** The stack trace, for the author of the code that threw. */
  void trace(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    error(trace.toString().stripTrailing());
  }

  void started(Instance instance, String solver, long seed) {
    notice("Solving %s with %s, seed %s".formatted(Texts.jobs(instance.size()), solver, seed));
  }

  /** A line if cost or bound have moved, but not more often than one can read. */
  void progress(Result result) {
    double seconds = result.progress().seconds();
    String standing = Texts.standing(result);
    if (seconds >= nextLineAt && !standing.equals(lastStanding)) {
      notice("%8s  %s".formatted(Texts.seconds(seconds), standing));
      lastStanding = standing;
      nextLineAt = seconds + SECONDS_BETWEEN_LINES;
    }
  }

  void finished(Result result) {
    Figures.lines(Figures.of(result, Medium.SCREEN)).forEach(this::notice);
    Texts.warnings(result.instance()).forEach(this::notice);
    if (!result.schedule().isAllowed()) {
      error(String.join("\n", OrderVerdict.of(result, Medium.SCREEN).lines()));
      process.setExitValue(NO_ALLOWED_ORDER);
    }
  }
}
