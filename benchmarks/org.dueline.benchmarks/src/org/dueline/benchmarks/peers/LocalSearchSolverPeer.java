package org.dueline.benchmarks.peers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.solver.SolveContext;

/**
 * fontanf/localsearchsolver's example for this problem, as an executable that the user supplies. It
 * rewrites a file with each better order, which is read as it changes. Handing the instance over in
 * Cicirello's format counts as part of its time.
 */
public final class LocalSearchSolverPeer extends Peer {
  private static final String VARIABLE = "LOCALSEARCHSOLVER";

  /** Its input lists all n² setups. */
  private static final int MOST_JOBS = 5_000;

  @Override
  void improve(FlatInstance instance, int[] first, SolveContext context) {
    String executable = System.getenv(VARIABLE);
    if (executable == null) {
      throw new IllegalStateException(
          "Set " + VARIABLE + " to the executable of its scheduling_with_sdst_twt example.");
    }
    if (instance.hasReleases || instance.size > MOST_JOBS) {
      throw new IllegalArgumentException(
          "localsearchsolver takes no releases, and at most " + MOST_JOBS + " jobs.");
    }
    try {
      Path input = Files.createTempFile("dueline-peer", ".instance");
      Path output = Files.createTempFile("dueline-peer", ".order");
      try {
        write(instance, input);
        run(
            List.of(
                executable,
                "--input",
                input.toString(),
                "--certificate",
                output.toString(),
                "--algorithm",
                "best-first-local-search",
                "--verbosity-level",
                "0"),
            output,
            context);
      } finally {
        Files.delete(input);
        Files.delete(output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void run(List<String> command, Path output, SolveContext context)
      throws IOException {
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      String seen = "";
      boolean alive = true;
      while (alive && !context.shouldStop()) {
        pause();
        alive = process.isAlive();
        String text = Files.readString(output);
        String[] jobs = text.split(" ");
        // Each number ends with a space; without the last one the file is being written.
        if (!text.equals(seen) && text.endsWith(" ") && jobs.length == context.instance().size()) {
          int[] order = Arrays.stream(jobs).mapToInt(Integer::parseInt).toArray();
          if (Arrays.stream(order).distinct().count() == order.length) {
            context.offer(order);
            seen = text;
          }
        }
      }
      if (!alive && process.exitValue() != 0) {
        throw new IllegalStateException(
            "localsearchsolver ended with status " + process.exitValue() + ".");
      }
    } finally {
      process.destroyForcibly().onExit().join();
    }
  }

  private static void write(FlatInstance instance, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          "Problem Instance: 1\nProblem Size: " + instance.size + "\nBegin Generator Parameters\n");
      for (String name : "Tau R Eta P_bar P_MIN P_MAX S_bar MAX_WEIGHT C_max D_bar".split(" ")) {
        out.write(name + ": 0\n");
      }
      out.write("End Generator Parameters\nBegin Problem Specification\n");
      writeSection(out, "Process Times:", instance.duration);
      writeSection(out, "Weights:", instance.weight);
      writeSection(out, "Duedates:", instance.due);
      out.write("Setup Times:\n");
      for (int from = -1; from < instance.size; from++) {
        for (int to = 0; to < instance.size; to++) {
          if (from != to) {
            out.write(
                from
                    + "\t"
                    + to
                    + "\t"
                    + instance.setup(from < 0 ? instance.size : from, to)
                    + "\n");
          }
        }
      }
      out.write("End Problem Specification\n");
    }
  }

  private static void writeSection(Writer out, String title, long[] values) throws IOException {
    out.write(title + "\n");
    for (long value : values) {
      out.write(value + "\n");
    }
  }
}
