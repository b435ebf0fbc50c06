package org.dueline.cli.internal;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.planning.replan.Replanning;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.core.Catalog;
import org.dueline.core.Formats;
import org.dueline.model.Feature;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code dueline evaluate}. */
@Command(
    name = "evaluate",
    header = "Show the schedule and the cost of a given order.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class EvaluateCommand implements Callable<Integer> {
  /** Leaves the order as it is, so that a given order can be written like any other result. */
  private static final Solver NO_SEARCH =
      new Solver() {
        @Override
        public Set<Feature> supports() {
          return EnumSet.allOf(Feature.class);
        }

        @Override
        public StopReason solve(SolveContext context) {
          return StopReason.COMPLETED;
        }
      };

  private final Terminal terminal;

  @Mixin InputOptions input = new InputOptions();
  @Mixin Flags flags = new Flags(List.of(Options.NOW, Options.REMAINING));
  @Mixin OutputOptions output = new OutputOptions();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SEQUENCE_FILE",
      description =
          "The order: a result, an exported table or a list of ids. Default: FILE's own order.")
  Optional<Path> order = Optional.empty();

  EvaluateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    Formats formats = Catalog.get().formats();
    output.check(formats, input.files(), order);
    SolveRequest request = request(formats);
    Result result = new Solve(OrderVerdict.EVALUATED, NO_SEARCH, Map.of(), request).run();
    output.deliver(result, formats, terminal);
    return Main.exitCode(result);
  }

  /** From a moment, the order is an earlier plan, whose jobs may have come and gone since. */
  private SolveRequest request(Formats formats) throws InputException {
    if (flags.given(Options.NOW).or(() -> flags.given(Options.REMAINING)).isPresent()) {
      Replanning.Start start = input.start(formats, order, flags, output.notices(terminal));
      return start.applyTo(new SolveRequest(start.plan()), 0);
    }
    Instance instance = input.read(formats, output.notices(terminal));
    SolveRequest request = new SolveRequest(instance);
    if (order.isPresent()) {
      request.start(
          formats.readOrder(Source.of(order.get()), instance, input.flags.settings()).exact());
    }
    return request;
  }
}
