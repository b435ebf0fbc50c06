package org.dueline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.dueline.core.Catalog;
import org.dueline.model.solver.Parameter;
import org.dueline.testing.Folders;
import org.junit.jupiter.api.Test;

class OtherCommandsTest extends CommandCase {
  @Test
  void evaluateTakesTheFilesOrderByDefault() {
    dueline("evaluate", plan).printed("Cost         165 ", "Late jobs    2 of 3");
  }

  @Test
  void evaluateTakesAGivenOrder() throws IOException {
    Outcome outcome = dueline("evaluate", plan, file("order.txt", "C\nB\nA\n"), "--json");
    assertEquals(40, outcome.json().get("objective").asInt());
    assertEquals("C B A", outcome.sequence());
  }

  @Test
  void evaluateRefusesAnOrderThatLacksAJob() throws IOException {
    dueline("evaluate", plan, file("order.txt", "C\nA\n")).refused("order.txt", "B");
  }

  @Test
  void convertKeepsThePlanThroughAWorkbook() {
    Path workbook = folder.resolve("plan.xlsx");
    Path back = folder.resolve("back.dueline");
    dueline("convert", plan, workbook).succeeded();
    dueline("convert", workbook, back).succeeded();
    assertEquals(dueline("evaluate", plan).out(), dueline("evaluate", back).succeeded().out());
  }

  @Test
  void solversListsEachContributionAndExplainsItsParameters() {
    Catalog catalog = Catalog.get();
    Outcome list = dueline("solvers");
    list.printed(catalog.solvers().get(0).name() + " (default)");
    for (var solver : catalog.solvers()) {
      list.printed(solver.id() + ": ");
      Outcome details = dueline("solvers", solver.id());
      for (Parameter parameter : catalog.parameters(solver.id())) {
        details.printed("--param " + parameter.name() + "=" + parameter.defaultValue());
      }
    }
  }

  @Test
  void helpNamesEachCommand() {
    dueline("--help").printed("solve", "evaluate", "convert", "solvers", "ide");
    dueline("help", "solve").printed("--time-limit");
  }

  @Test
  void theManualNamesEachOption() throws IOException {
    String manual = Files.readString(Folders.project("docs/command-line.md"));
    String[] options =
        Pattern.compile("--[a-z-]+")
            .matcher(dueline("solve", "--help").succeeded().out())
            .results()
            .map(match -> "`" + match.group())
            .toArray(String[]::new);
    assertContains(String.join(" ", options), "--freeze");
    assertContains(manual, options);
  }
}
