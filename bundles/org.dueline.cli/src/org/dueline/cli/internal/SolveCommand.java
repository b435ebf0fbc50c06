package org.dueline.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.common.internal.planning.replan.Replanning;
import org.dueline.core.Catalog;
import org.dueline.core.Formats;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Progress;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.StopReason;
import picocli.CommandLine.Command;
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
  @Mixin Flags flags = new Flags(Options.solving());
  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = "--param",
      order = 0,
      paramLabel = "NAME=VALUE",
      description = "Set a parameter that 'dueline solvers ID' lists. May be repeated.")
  Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--verbose",
      order = OutputOptions.ORDER + 3,
      description =
          "Say on standard error which search and bounds ran, and the time and gain of each.")
  boolean verbose;

  SolveCommand(Terminal terminal, Interrupt interrupt) {
    this.terminal = terminal;
    this.interrupt = interrupt;
  }

  @Override
  public Integer call() throws InputException, InterruptedException {
    Catalog catalog = Catalog.get();
    Formats formats = catalog.formats();
    String solverId = flags.given(Options.SOLVER).orElseGet(() -> catalog.solvers().get(0).id());
    UsageException.blaming(Options.SOLVER.flag(), () -> catalog.solver(solverId));
    output.check(formats, input.files(), flags.path(Options.START));

    Replanning.Start start =
        input.start(formats, flags.path(Options.START), flags, output.notices(terminal));
    Instance instance = start.plan();
    SolveRequest request =
        flags.applyTo(new SolveRequest(instance).leastSetup(input.wantsLeastSetup(formats)));
    UsageException.check(Options.SOLVER.flag(), () -> catalog.checkSupport(solverId, instance));
    parameters.forEach(request::parameter);
    Queue<String> log = new ConcurrentLinkedQueue<>();
    if (verbose) {
      request.log(log::add);
    }
    start.applyTo(request, flags.frozen());
    Solve solve = UsageException.blaming("--param", () -> catalog.newSolve(solverId, request));

    Optional<Result> returned;
    try (ProgressDisplay display = new ProgressDisplay(terminal, solve.timeLimit(), output.quiet)) {
      returned =
          new Supervisor<Result>(solve::run, solve::cancel, interrupt)
              .run(() -> solve.progress().ifPresent(display::show));
    }
    log.forEach(terminal::notice);
    Result result = returned.orElseGet(() -> salvage(solve, solverId, start));
    output.deliver(result, formats, terminal);
    return Main.exitCode(result);
  }

  /** The best schedule of a solver that ignored Ctrl-C. */
  private Result salvage(Solve solve, String solverId, Replanning.Start start) {
    Schedule baseline = start.baseline();
    Progress best =
        solve.progress().orElseGet(() -> new Progress(baseline, 0, 0, 0, List.of(), List.of()));
    long seed = flags.given(Options.SEED).map(Long::valueOf).orElse(SolveRequest.DEFAULT_SEED);
    int frozen = Replan.frozen(start.plan(), flags.frozen());
    boolean started = start.order().isPresent();
    return new Result(solverId, seed, StopReason.CANCELLED, best, baseline, started, frozen);
  }
}
