package org.dueline.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.core.Catalog;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ResultWriter;
import org.dueline.model.solver.Result;
import org.dueline.testing.Sheets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command line on files in a temporary folder. */
abstract class CommandCase {
  /** By hand: A B C costs 3 * 35 + 2 * 30 = 165, C B A costs 40, and B C A is best with 10. */
  static final String PLAN =
      """
      { "format": 1, "name": "booth", "unit": "min",
        "jobs": [
          {"id": "A", "duration": 30, "due": 80, "family": "white"},
          {"id": "B", "duration": 20, "due": 25, "weight": 3, "family": "black"},
          {"id": "C", "duration": 10, "due": 40, "weight": 2, "family": "black"}
        ],
        "setups": { "by": "family", "labels": ["white", "black"], "initial": [0, 5],
          "matrix": [[0, 10], [25, 0]] } }
      """;

  @TempDir Path folder;
  Path plan;

  /** What a call gave. */
  record Outcome(int exitCode, String out, String err) {
    Outcome succeeded() {
      assertEquals(0, exitCode, err);
      return this;
    }

    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(succeeded().out);
    }

    String sequence() throws IOException {
      return String.join(" ", json().get("schedule").findValuesAsText("id"));
    }

    void printed(String... parts) {
      assertContains(succeeded().out, parts);
    }

    void refused(String... parts) {
      assertEquals(2, exitCode, err);
      assertEquals("", out);
      assertFalse(err.contains("Exception"), err);
      assertContains(err, parts);
    }
  }

  @BeforeEach
  void writePlan() throws IOException {
    plan = file("plan.dueline", PLAN);
  }

  Path file(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content);
  }

  static Outcome dueline(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        Main.run(
            Terminal.of(out, err, UTF_8, false),
            new Interrupt(),
            words(arguments).toArray(String[]::new));
    return new Outcome(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Writes a result in the form that an extension names. */
  Path written(Result result, String extension) throws IOException, InputException {
    Path file = folder.resolve("result." + extension);
    try (OutputStream out = Files.newOutputStream(file)) {
      Catalog.get().formats().writer(ResultWriter.class, file).write(result, out);
    }
    return file;
  }

  /** What the terminal or a file shows; without quotation marks, which each writes its own way. */
  String shown(Result result, String output) throws IOException, InputException {
    boolean printed = output.equals("terminal");
    return (printed ? String.join("\n", new Report(result).lines()) : text(written(result, output)))
        .replaceAll("\"|&quot;", "");
  }

  /** The text of a file; of a workbook, a line for each cell. */
  static String text(Path file) throws IOException {
    return file.toString().endsWith(".xlsx")
        ? Sheets.of(file).values().stream()
            .flatMap(List::stream)
            .flatMap(List::stream)
            .collect(Collectors.joining("\n"))
        : Files.readString(file);
  }

  /** Waits for a process. Its output must be short enough for a pipe to hold. */
  static Outcome outcomeOf(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out, err);
  }

  static Object[] with(Object[] flags, Object... front) {
    return Stream.concat(Stream.of(front), Stream.of(flags)).toArray();
  }

  static List<String> words(Object... arguments) {
    return Stream.of(arguments).map(String::valueOf).toList();
  }

  static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "\"" + part + "\" is missing from:\n" + text);
    }
  }
}
