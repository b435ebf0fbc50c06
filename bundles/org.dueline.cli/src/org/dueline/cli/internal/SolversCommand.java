package org.dueline.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.core.Catalog;
import org.dueline.core.Contribution;
import org.dueline.model.Feature;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

/** {@code dueline solvers}. */
@Command(name = "solvers", header = "List the solvers and their parameters.")
final class SolversCommand implements Callable<Integer> {
  private static final int WIDTH = 79;

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "ID",
      description = "Explain the parameters of this solver.")
  Optional<String> id = Optional.empty();

  SolversCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Catalog catalog = Catalog.get();
    if (id.isPresent()) {
      explain(catalog, UsageException.blaming("solvers", () -> catalog.solver(id.get())));
    } else {
      list(catalog);
    }
    return ExitCode.OK;
  }

  private void list(Catalog catalog) {
    String remark = " (default)";
    for (Contribution<Solver> solver : catalog.solvers()) {
      introduce(solver, remark);
      remark = "";
      try {
        printSupport(solver);
        List<String> defaults =
            catalog.parameters(solver.id()).stream().map(SolversCommand::setting).toList();
        if (!defaults.isEmpty()) {
          print(4, "Parameters: " + String.join(" ", defaults));
        }
      } catch (IllegalStateException broken) {
        print(4, String.valueOf(broken.getMessage()));
      }
      terminal.out().println();
    }
    print(0, "'dueline solvers ID' explains a solver's parameters.");
  }

  private void explain(Catalog catalog, Contribution<Solver> solver) {
    introduce(solver, "");
    printSupport(solver);
    terminal.out().println();
    List<Parameter> parameters = catalog.parameters(solver.id());
    if (parameters.isEmpty()) {
      print(2, "It has no parameters.");
    }
    for (Parameter parameter : parameters) {
      print(2, "--param " + setting(parameter));
      print(6, parameter.help() + " Use " + parameter.range() + ".");
    }
  }

  private void introduce(Contribution<Solver> solver, String remark) {
    print(0, solver.id() + ": " + solver.name() + remark);
    if (!solver.description().isEmpty()) {
      print(4, solver.description());
    }
  }

  private void printSupport(Contribution<Solver> solver) {
    String features =
        solver.create().supports().stream()
            .sorted()
            .map(Feature::description)
            .collect(Collectors.joining(", "));
    print(
        4,
        "Supports: " + (features.isEmpty() ? "plans without rules or changeover costs" : features));
  }

  private static String setting(Parameter parameter) {
    return parameter.name() + "=" + parameter.defaultValue();
  }

  private void print(int indent, String text) {
    for (String line : Texts.wrap(text, WIDTH - indent)) {
      terminal.out().println(" ".repeat(indent) + Text.harmless(line));
    }
  }
}
