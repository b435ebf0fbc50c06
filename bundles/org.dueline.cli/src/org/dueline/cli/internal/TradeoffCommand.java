package org.dueline.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dueline.common.internal.input.FileNames;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.planning.replan.Replanning;
import org.dueline.common.internal.planning.tradeoff.Tradeoff;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.TradeoffColumns;
import org.dueline.core.Catalog;
import org.dueline.core.Formats;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.SolveRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dueline tradeoff}. */
@Command(
    name = "tradeoff",
    header = "Show what less changeover time costs in lateness.",
    description = {
      "",
      "Finds orders from least lateness to least changeover time, none beaten on both. The time"
          + " limit is for all of them. An output file is written for each, as in plan-1.html.",
      ""
    },
    abbreviateSynopsis = true,
    sortOptions = false)
final class TradeoffCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Interrupt interrupt;

  @Mixin InputOptions input = new InputOptions();

  @Mixin
  Flags flags =
      new Flags(
          List.of(
              Options.SOLVER,
              Options.TIME_LIMIT,
              Options.ITERATIONS,
              Options.SEED,
              Options.THREADS,
              Options.START,
              Options.NOW,
              Options.REMAINING,
              Options.FREEZE));

  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = "--points",
      order = 0,
      paramLabel = "N",
      description = "Seek at most this many orders. Default: " + Tradeoff.DEFAULT_POINTS + ".")
  int wanted = Tradeoff.DEFAULT_POINTS;

  TradeoffCommand(Terminal terminal, Interrupt interrupt) {
    this.terminal = terminal;
    this.interrupt = interrupt;
  }

  @Override
  public Integer call() throws InputException, InterruptedException {
    Catalog catalog = Catalog.get();
    Formats formats = catalog.formats();
    UsageException.check("--points", () -> Tradeoff.checkPoints(wanted));
    Optional<Path> start = flags.path(Options.START);
    output.check(formats, input.files(), start);
    List<Path> inputs = new ArrayList<>(input.files());
    start.ifPresent(inputs::add);
    for (int number = 1; number <= wanted; number++) {
      for (Path file : output.files) {
        InputFiles.protect(inputs, FileNames.numbered(file, number));
      }
    }
    Replanning.Start begin = input.start(formats, start, flags, output.notices(terminal));
    Tradeoff tradeoff =
        UsageException.blaming(Options.SOLVER.flag(), () -> prepare(catalog, begin));
    List<Result> points =
        new Supervisor<List<Result>>(tradeoff::run, tradeoff::cancel, interrupt)
            .run(() -> {})
            .orElseThrow(() -> new IllegalStateException("The solver did not stop when asked."));
    output.deliver(points, () -> lines(points), formats, terminal);
    return Main.exitCode(points.get(0));
  }

  private Tradeoff prepare(Catalog catalog, Replanning.Start start) {
    String solver = flags.given(Options.SOLVER).orElseGet(() -> catalog.solvers().get(0).id());
    Tradeoff.checkSolver(
        solver,
        UsageException.blaming(Options.SOLVER.flag(), () -> catalog.solver(solver)).create());
    return new Tradeoff(
        start.plan(),
        wanted,
        variant -> start.applyTo(flags.applyTo(new SolveRequest(variant)), flags.frozen()),
        request -> catalog.newSolve(solver, request));
  }

  private static List<String> lines(List<Result> points) {
    Result first = points.get(0);
    if (!first.schedule().isAllowed()) {
      return new Report(first).lines();
    }
    TradeoffColumns columns = new TradeoffColumns(points, Medium.TERMINAL);
    List<String> lines =
        new ArrayList<>(List.of(Text.harmless(Report.title(first.instance())), ""));
    lines.addAll(Report.table(columns.list(), points.size()));
    lines.add("");
    lines.addAll(columns.notes());
    lines.addAll(Report.warnings(first.instance()));
    return lines;
  }
}
