package org.dueline.cli.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dueline.common.internal.input.FileNames;
import org.dueline.common.internal.input.WholeFile;
import org.dueline.core.Formats;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Problem;
import org.dueline.model.format.ResultWriter;
import org.dueline.model.solver.Result;
import picocli.CommandLine.Option;

/** The options that say where a result goes. */
final class OutputOptions {
  /** Where the help lists these options. */
  static final int ORDER = 100;

  @Option(
      names = {"-o", "--output"},
      order = ORDER,
      paramLabel = "FILE",
      description =
          "Also write the result to this file, in the format of its extension: json, csv, tsv,"
              + " xlsx, svg or html. May be repeated.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--json",
      order = ORDER + 1,
      description = "Print one JSON object instead of a table.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      order = ORDER + 2,
      description = "Show no progress and no notices. Warnings stay with the result.")
  boolean quiet;

  /** Where notices go. */
  Consumer<String> notices(Terminal terminal) {
    return quiet ? notice -> {} : terminal::notice;
  }

  /**
   * Refuses files that {@link #deliver} could not write, or that are read.
   *
   * @param order the file of a given order; only if that is JSON may the new result replace it
   */
  void check(Formats formats, List<Path> inputs, Optional<Path> order) throws InputException {
    for (Path file : files) {
      InputFiles.protect(inputs, file);
      if (!file.toString().endsWith(".json")) {
        InputFiles.protect(order.stream().toList(), file);
      }
      formats.checkWritable(ResultWriter.class, file);
    }
  }

  /** Writes and prints the result. A destination that fails does not keep it from the others. */
  void deliver(Result result, Formats formats, Terminal terminal) throws InputException {
    Map<Path, Result> results = new LinkedHashMap<>();
    files.forEach(file -> results.put(file, result));
    ResultWriter writer = jsonWriter(formats);
    deliver(
        results,
        () -> new Report(result).lines(),
        out -> writer.write(result, out),
        formats,
        terminal);
  }

  /** The same for the points of a trade-off. Each file's name gets the number of its point. */
  void deliver(
      List<Result> points, Supplier<List<String>> lines, Formats formats, Terminal terminal)
      throws InputException {
    Map<Path, Result> results = new LinkedHashMap<>();
    for (int at = 0; at < points.size(); at++) {
      for (Path file : files) {
        results.put(FileNames.numbered(file, at + 1), points.get(at));
      }
    }
    ResultWriter writer = jsonWriter(formats);
    WholeFile.Content list =
        out -> {
          String separator = "{\"points\": [\n";
          for (Result point : points) {
            out.write(separator.getBytes(StandardCharsets.UTF_8));
            writer.write(point, out);
            separator = ",\n";
          }
          out.write("]}\n".getBytes(StandardCharsets.UTF_8));
        };
    deliver(results, lines, list, formats, terminal);
  }

  private static ResultWriter jsonWriter(Formats formats) throws InputException {
    return formats.writer(ResultWriter.class, Path.of("result.json"));
  }

  private void deliver(
      Map<Path, Result> results,
      Supplier<List<String>> lines,
      WholeFile.Content asJson,
      Formats formats,
      Terminal terminal)
      throws InputException {
    List<Problem> problems = new ArrayList<>();
    List<Path> written = new ArrayList<>();
    try {
      for (Map.Entry<Path, Result> file : results.entrySet()) {
        try {
          formats.write(file.getValue(), file.getKey());
          written.add(file.getKey());
        } catch (InputException failure) {
          problems.addAll(failure.problems());
        }
      }
    } finally {
      if (!print(lines, asJson, terminal)) {
        problems.add(
            Problem.of(
                "standard output",
                "The result could not be printed in full.",
                "Check the disk or pipe that receives it."));
      }
    }
    written.forEach(file -> notices(terminal).accept("Wrote " + file));
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }

  private boolean print(Supplier<List<String>> lines, WholeFile.Content asJson, Terminal terminal) {
    if (!json) {
      // A reader such as "head" may close the pipe early; for a table that is no failure.
      lines.get().forEach(terminal.out()::println);
      terminal.out().flush();
      return true;
    }
    try {
      OutputStream out = new BufferedOutputStream(terminal.bytes());
      asJson.writeTo(out);
      out.flush();
      return true;
    } catch (IOException failure) {
      return false;
    }
  }
}
