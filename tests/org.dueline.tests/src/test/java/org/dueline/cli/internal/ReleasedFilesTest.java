package org.dueline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dueline.testing.Folders;
import org.dueline.testing.Sheets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The files that the releases wrote mean today what they meant then, and a program that could read
 * them finds all it knows in today's.
 */
class ReleasedFilesTest extends CommandCase {
  private static final Set<String> TIMES = Set.of("seconds", "secondsToBest", "trace");

  /** Labels of sentences for people, and of times on the clock. */
  private static final Set<String> FREE_TEXT = Set.of("Status", "Stopped", "Time to best");

  static Path released(String version, String file) {
    return Folders.project("tests/org.dueline.tests/src/test/resources/release-" + version)
        .resolve(file);
  }

  /** The words of a command, in which those with a slash name files of a release. */
  static List<Object> command(String version, String text) {
    return new ArrayList<>(
        Stream.of(text.split(" "))
            .map(it -> it.contains("/") ? released(version, it) : it)
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "0.1.0, week, csv xlsx, solve plans/week.dueline --solver neh",
    "0.1.0, week, csv xlsx, solve plans/week-book.xlsx --solver neh",
    "0.1.0, shop, csv xlsx, solve plans/shop.dueline --solver neh",
    "0.1.0, shop, csv xlsx, solve plans/shop-book.xlsx --solver neh",
    "0.1.0, seconds, tsv xlsx, solve tables/seconds.csv --solver edd --start tables/seconds.csv",
    "0.2.0, rules, csv xlsx, solve plans/rules.dueline",
    "0.2.0, broken, csv xlsx, solve plans/rules-book.xlsx --freeze 4",
    "0.2.0, orders, csv tsv xlsx, solve tables/orders.csv",
    "0.2.0, replan, csv xlsx, solve tables/later.csv --start results/orders.json --now 2027-03-01T09:00 --remaining 600",
    "0.2.0, point, csv, tradeoff plans/orders.dueline"
  })
  void aResultKeepsItsLayoutAndValues(String version, String name, String extensions, String text)
      throws IOException {
    List<Object> words = command(version, text + " --json");
    for (String extension : extensions.split(" ")) {
      words.addAll(List.of("--output", folder.resolve("out").resolve(name + "." + extension)));
    }
    Files.createDirectory(folder.resolve("out"));

    assertKept(
        "", stored(version, name), new ObjectMapper().readTree(dueline(words.toArray()).out()));
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      List<Path> written = files.toList();
      assertTrue(written.size() >= extensions.split(" ").length, written.toString());
      for (Path file : written) {
        assertKept(released(version, "results/" + file.getFileName()), file);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0.1.0, week", "0.1.0, shop", "0.2.0, rules", "0.2.0, orders"})
  void aResultServesAsAnOrder(String version, String name) throws IOException {
    Path plan = released(version, "plans/" + name + ".dueline");
    JsonNode then = stored(version, name);
    for (String extension : List.of(".json", ".xlsx", ".csv")) {
      Path order = released(version, "results/" + name + extension);
      JsonNode evaluated = dueline("evaluate", plan, order, "--json").json();
      JsonNode started =
          dueline("solve", plan, "--iterations=1", "--start", order, "--json").json();

      for (String key : List.of("sequence", "schedule", "objective")) {
        assertKept(key, then.get(key), evaluated.get(key));
      }
      assertEquals(then.get("objective"), started.get("baselineObjective"));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.1.0, week", "0.1.0, shop", "0.2.0, rules", "0.2.0, orders"})
  void aPlanIsWrittenAgainAsItWas(String version, String name) throws IOException {
    Path plan = released(version, "plans/" + name + ".dueline");
    Path book = plan.resolveSibling(name + "-book.xlsx");
    Path newBook = folder.resolve("copy.xlsx");
    dueline("convert", plan, newBook).succeeded();
    assertKept(book, newBook);

    for (Path source : List.of(plan, book, newBook)) {
      dueline("convert", source, folder.resolve("copy.dueline")).succeeded();
      assertEquals(Files.readString(plan), Files.readString(folder.resolve("copy.dueline")));
    }
  }

  /** A table of text may gain columns at its end. */
  static void assertKept(Path then, Path now) throws IOException {
    if (now.toString().endsWith(".xlsx")) {
      Map<String, List<List<String>>> old = Sheets.of(then);
      Map<String, List<List<String>>> sheets = Sheets.of(now);
      assertEquals(List.copyOf(old.keySet()), List.copyOf(sheets.keySet()));
      old.forEach(
          (name, rows) -> {
            if (List.of("Summary", "Settings", "Not a plan").contains(name)) {
              assertLabelsKept(rows, sheets.get(name));
            } else {
              assertColumnsKept(rows, sheets.get(name));
            }
          });
      return;
    }
    List<String> old = Files.readAllLines(then);
    List<String> lines = Files.readAllLines(now);
    String end = now.toString().endsWith(".tsv") ? "\t" : ",";
    assertEquals(old.size(), lines.size());
    for (int row = 0; row < old.size(); row++) {
      assertTrue((lines.get(row) + end).startsWith(old.get(row) + end), lines.get(row));
    }
  }

  /** 0.2.0 put its claim into one label, which scripts thus had to find by its beginning. */
  private static void assertLabelsKept(List<List<String>> then, List<List<String>> now) {
    for (List<String> row : then) {
      String label = row.get(0).replace(", proved least", "");
      assertTrue(
          now.stream()
              .filter(it -> !it.isEmpty() && it.get(0).equals(label))
              .anyMatch(it -> FREE_TEXT.contains(label) || cell(it, 1).equals(cell(row, 1))),
          row + " is not in " + now);
    }
  }

  /** The header is in row 1, though 0.2.0 had a title there. The releases differ in some units. */
  private static void assertColumnsKept(List<List<String>> titled, List<List<String>> now) {
    List<List<String>> then = titled.stream().dropWhile(row -> row.size() < 2).toList();
    for (int place = 0; place < then.get(0).size(); place++) {
      String header = then.get(0).get(place);
      assertEquals(header.split(" \\(")[0], cell(now.get(0), place).split(" \\(")[0]);
      assertEquals(column(then, header), column(now, header));
    }
  }

  private static List<String> column(List<List<String>> rows, String header) {
    return rows.stream().map(row -> cell(row, rows.get(0).indexOf(header))).toList();
  }

  private static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }

  /** Objects may gain keys. */
  private static void assertKept(String place, JsonNode then, JsonNode now) {
    if (then.isObject()) {
      then.properties().stream()
          .filter(key -> !TIMES.contains(key.getKey()))
          .forEach(
              key ->
                  assertKept(place + "/" + key.getKey(), key.getValue(), now.path(key.getKey())));
    } else if (then.isArray() && now.isArray()) {
      assertEquals(then.size(), now.size(), place);
      for (int i = 0; i < then.size(); i++) {
        assertKept(place + "/" + i, then.get(i), now.get(i));
      }
    } else {
      assertEquals(then, now, place);
    }
  }

  private static JsonNode stored(String version, String name) throws IOException {
    return new ObjectMapper().readTree(released(version, "results/" + name + ".json").toFile());
  }
}
