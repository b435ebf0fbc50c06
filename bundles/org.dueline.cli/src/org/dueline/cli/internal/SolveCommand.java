package org.dueline.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dueline.core.Catalog;
import org.dueline.core.Formats;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dueline solve}. */
@Command(
    name = "solve",
    header = "Find a good order of the jobs, and a bound on the best.",
    description = {"", "Ctrl-C stops the search and still gives the best schedule so far.", ""},
    abbreviateSynopsis = true,
    sortOptions = false)
final class SolveCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Interrupt interrupt;

  @Mixin InputOptions input = new InputOptions();
  @Mixin LimitOptions limits = new LimitOptions();
  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = "--solver",
      order = 1,
      paramLabel = "ID",
      description = "The algorithm. Default: the first that 'dueline solvers' lists.")
  Optional<String> solver = Optional.empty();

  @Option(
      names = "--param",
      order = 2,
      paramLabel = "NAME=VALUE",
      description = "Set a parameter that 'dueline solvers ID' lists. May be repeated.")
  Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--start",
      order = 20,
      paramLabel = "FILE",
      description =
          "Start from this order, and never do worse: an earlier result, an exported table or a"
              + " list of ids.")
  Optional<Path> start = Optional.empty();

  @Option(
      names = "--freeze",
      order = 21,
      paramLabel = "K",
      description = "Keep the first K jobs of the start order, or else of FILE, in place.")
  int frozen;

  SolveCommand(Terminal terminal, Interrupt interrupt) {
    this.terminal = terminal;
    this.interrupt = interrupt;
  }

  @Override
  public Integer call() throws InputException, InterruptedException {
    Catalog catalog = Catalog.get();
    Formats formats = catalog.formats();
    String solverId = solver.orElseGet(() -> catalog.solvers().get(0).id());
    UsageException.blaming("--solver", () -> catalog.solver(solverId));
    output.check(formats, input.files());

    Instance instance = input.read(formats, output.notices(terminal));
    SolveRequest request = limits.request(instance);
    parameters.forEach(request::parameter);
    if (start.isPresent()) {
      request.start(
          formats.readSequence(Source.of(start.get())).stream()
              .mapToInt(id -> instance.indexOf(id).orElseThrow())
              .toArray());
    }
    UsageException.blaming("--freeze", () -> request.freeze(frozen));
    Solve solve = UsageException.blaming("--param", () -> catalog.newSolve(solverId, request));

    Result result;
    try (ProgressDisplay display = new ProgressDisplay(terminal, solve.timeLimit(), output.quiet)) {
      result = new Supervisor(solve, interrupt).run(display);
    }
    output.deliver(result, Report.ofSolve(result), formats, terminal);
    return ExitCode.OK;
  }
}
