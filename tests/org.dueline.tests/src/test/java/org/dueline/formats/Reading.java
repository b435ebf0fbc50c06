package org.dueline.formats;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.core.Catalog;
import org.dueline.core.Formats;
import org.dueline.model.Instance;
import org.dueline.model.Scale;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;
import org.dueline.model.format.InstanceWriter;
import org.dueline.model.format.Problem;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import org.dueline.testing.Folders;

/** Reads through the contributed formats, as the command line does, and keeps the notices. */
final class Reading {
  static final Formats FORMATS = Catalog.get().formats();

  final List<String> notices = new ArrayList<>();
  private final Map<String, String> settings = new HashMap<>();
  private Optional<Source> setups = Optional.empty();

  static Source text(String name, String content) {
    return Source.of(name, content.getBytes(StandardCharsets.UTF_8));
  }

  /** A workbook of text cells, from each sheet's name and its rows, with bars between the cells. */
  static Source workbook(String... namesAndRows) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Workbook book = new Workbook(out, "Test", "1.0");
    for (int i = 0; i < namesAndRows.length; i += 2) {
      Worksheet sheet = book.newWorksheet(namesAndRows[i]);
      List<String[]> rows = namesAndRows[i + 1].lines().map(row -> row.split("\\|")).toList();
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).length; column++) {
          sheet.value(row, column, rows.get(row)[column]);
        }
      }
    }
    book.finish();
    return Source.of("plan.xlsx", out.toByteArray());
  }

  static Source example(String name) {
    return Source.of(Folders.project("examples/" + name));
  }

  static byte[] bytes(Instance instance, String extension) throws IOException, InputException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FORMATS.writer(InstanceWriter.class, Path.of("plan." + extension)).write(instance, out);
    return out.toByteArray();
  }

  static String dueline(Instance instance) throws IOException, InputException {
    return new String(bytes(instance, "dueline"), StandardCharsets.UTF_8);
  }

  /** Each job as id, duration, due, weight, release and family, in the file's units. */
  static List<String> jobs(Instance instance) {
    Scale time = instance.timeScale();
    return instance.jobs().stream()
        .map(
            job ->
                String.join(
                        " ",
                        job.id(),
                        time.format(job.duration()),
                        job.due().isPresent() ? time.format(job.due().getAsLong()) : "-",
                        instance.weightScale().format(job.weight()),
                        time.format(job.release()),
                        job.family())
                    .strip())
        .toList();
  }

  /** The setups between the jobs, row by row from the start row. */
  static String setupsOf(Instance instance) {
    return IntStream.range(Setups.START, instance.size())
        .mapToObj(
            from ->
                IntStream.range(0, instance.size())
                    .mapToObj(to -> instance.timeScale().format(instance.setup(from, to)))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" / "));
  }

  static List<String> places(InputException refusal) {
    return refusal.problems().stream().map(Problem::place).sorted().toList();
  }

  static Source fixture(String name) {
    return Source.of(Folders.project("tests/org.dueline.tests/src/test/resources/formats/" + name));
  }

  static Path table(String name) {
    return Folders.project("tests/org.dueline.tests/src/test/resources/tables/" + name);
  }

  static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "No <" + part + "> in:\n" + text);
    }
  }

  Reading set(String name, String value) {
    settings.put(name, value);
    return this;
  }

  Reading setups(String content) {
    setups = Optional.of(text("setups.csv", content));
    return this;
  }

  Instance read(Source source) throws InputException {
    return FORMATS.read(
        source,
        new ReadOptions(
            Optional.empty(),
            OptionalInt.empty(),
            setups,
            Wording.FLAGS.addTo(settings),
            notices::add));
  }

  Instance read(String content) throws InputException {
    return read(text("plan", content));
  }

  InputException refusal(Source source) {
    return assertThrows(InputException.class, () -> read(source));
  }

  InputException refusal(String content) {
    return refusal(text("plan", content));
  }

  String noticeText() {
    return String.join("\n", notices);
  }
}
