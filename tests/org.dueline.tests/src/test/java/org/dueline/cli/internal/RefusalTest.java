package org.dueline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest extends CommandCase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --solver=best           | There is no solver "best"
          --time-limit=-1         | --time-limit: The time limit is negative
          --time-limit=10s        | without a unit
          --time-limit=NaN        | is not a number
          --target=1e2147483647   | is not a number
          --target=-0.5           | --target: The target is negative
          --gap=101               | Use 0 to 100 percent
          --threads=0             | --threads:
          --threads=99999999999   | is too large
          --iterations=1.5        | is not a whole number
          --freeze=4              | Use 0 to 3
          --param=colour=red      | no parameter "colour"
          --param=colour          | NAME=VALUE
          --time-limt=3           | --time-limit
          --format=poem           | poem
          --index=2               | plan.dueline
          --start=missing.txt     | missing.txt: There is no such file
          """)
  void aBadOptionIsNamedWithItsRemedy(String option, String message) {
    dueline("solve", plan, option).refused(message);
  }

  @Test
  void noCommandShowsTheUsage() {
    dueline().refused("Usage: dueline");
    dueline("slove", plan).refused("solve");
  }

  @Test
  void aBrokenFileIsRefusedWithItsLine() throws IOException {
    Path broken = file("broken.dueline", PLAN.replace("\"duration\": 20", "\"duration\": -20"));
    dueline("solve", broken).refused("broken.dueline:4");
    dueline("solve", folder).refused("This is a folder");
  }

  @Test
  void everyOutputIsCheckedBeforeAnyIsWritten() {
    Path good = folder.resolve("good.json");
    dueline("solve", plan, "-o", good, "-o", folder.resolve("plan.pdf")).refused("plan.pdf");
    dueline("solve", plan, "-o", good, "-o", folder.resolve("no/a.json")).refused("does not exist");
    assertFalse(Files.exists(good));
  }

  @Test
  void noInputIsReplacedUnderAnyName() throws IOException {
    Path input = file("plan.json", PLAN);
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), input);
    Path order = file("order.csv", "id\nC\nB\nA\n");

    dueline("solve", input, "-o", folder.resolve("./plan.json")).refused("replace an input");
    dueline("solve", link, "-o", input).refused("replace an input");
    dueline("solve", plan, "--start", order, "-o", order).refused("replace an input");
    dueline("evaluate", plan, order, "-o", order).refused("replace an input");
    dueline("convert", plan, plan).refused("replace an input");
    assertEquals(PLAN, Files.readString(input));
  }

  @Test
  void aMessageCannotSteerTheTerminal() {
    dueline("solve", plan, "--solver", "\033[2J").refused("\\u001b[2J");
  }

  @Test
  void thePackageSaysWhereToFindTheWorkbench() {
    dueline("ide", "-data", "somewhere").refused("./dueline ide");
  }
}
