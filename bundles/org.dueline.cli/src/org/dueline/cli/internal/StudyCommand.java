package org.dueline.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.core.Catalog;
import org.dueline.core.Formats;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.study.internal.analysis.Results;
import org.dueline.study.internal.design.Engine;
import org.dueline.study.internal.design.Limits;
import org.dueline.study.internal.design.PublishedTable;
import org.dueline.study.internal.design.Selection;
import org.dueline.study.internal.design.Shard;
import org.dueline.study.internal.design.SolverList;
import org.dueline.study.internal.design.StudyDesign;
import org.dueline.study.internal.report.SolverSummary;
import org.dueline.study.internal.report.StudyReport;
import org.dueline.study.internal.run.Execution;
import org.dueline.study.internal.run.Study;
import org.dueline.study.internal.store.StudyData;
import org.dueline.study.internal.store.StudyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dueline study}. */
@Command(
    name = "study",
    sortOptions = false,
    description = {
      "Compare solvers over plans and seeds.",
      "The same command resumes a study that was stopped."
    })
final class StudyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE_OR_FOLDER",
      description = "Plan files, or folders of them.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--solvers",
      required = true,
      split = ",",
      paramLabel = "ID",
      description = "The solvers to compare.")
  private List<String> solvers = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for runs.csv and report.html.")
  private Path folder = Path.of("");

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Run with the seeds 1 to N. Default: 1.")
  private int seeds = 1;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each run. Default: 10, or none with --iterations.")
  private Optional<Double> seconds = Optional.empty();

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Stop each run after N passes of its solver's main loop.")
  private Optional<Long> iterations = Optional.empty();

  @Option(names = "--threads", paramLabel = "N", description = "For each run. Default: 1.")
  private int threads = 1;

  @Option(
      names = "--tie-break",
      paramLabel = "setups|none",
      description = "Whether equal costs are told apart by setup time. Default: none.")
  private String tieBreak = "none";

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "Set a parameter of every solver that has it.")
  private List<String> parameters = new ArrayList<>();

  @Option(
      names = "--sweep",
      paramLabel = "NAME=V1,V2,...",
      description = "Try these values. Several sweeps vary one parameter at a time.")
  private List<String> sweeps = new ArrayList<>();

  @Option(
      names = "--optima",
      paramLabel = "CSV",
      description = "Known values to measure gaps from, as instance,value,status.")
  private Optional<Path> optima = Optional.empty();

  @Option(
      names = "--stop-at-optimum",
      description = "End a run once it reaches its --optima value, to measure time to target.")
  private boolean stopAtOptimum;

  @Option(
      names = "--published",
      paramLabel = "CSV",
      description =
          "Results from the literature to compare with, as instance,method,value or with a column for each method.")
  private Optional<Path> published = Optional.empty();

  @Option(
      names = "--published-as",
      split = ",",
      paramLabel = "[METHOD=]KIND",
      description =
          "What their numbers are: value, gap (percent of the objective) or excess (percent of the optimum).")
  private List<String> publishedKinds = new ArrayList<>();

  @Option(
      names = "--instances",
      split = ",",
      paramLabel = "NAME",
      description = "Keep only these plans; * and ? are wildcards.")
  private List<String> patterns = new ArrayList<>();

  @Option(
      names = "--every",
      paramLabel = "K",
      description = "Keep only the first of every K plans.")
  private int every = 1;

  @Option(names = "--jobs", paramLabel = "N", description = "Make N runs at a time. Default: 1.")
  private int runsAtOnce = 1;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only part I of N. The command without it merges the parts.")
  private Optional<String> shard = Optional.empty();

  @Option(names = "--retry-failed", description = "Make the runs again that failed earlier.")
  private boolean retryFailed;

  @Option(
      names = "--strict",
      description = "Exit with 1 if a run failed or contradicts a known value.")
  private boolean strict;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  private final Terminal terminal;

  StudyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    StudyData data = prepare().run();
    PrintWriter out = terminal.out();
    Results results = new Results(data);
    if (shard.isPresent()) {
      out.printf(
          "Shard %s is finished, and so are %d of the study's %d runs. Run the command without"
              + " --shard for the report.%n",
          shard.get(), data.runs().size(), data.planned());
    } else {
      SolverSummary.text(results).lines().map(Text::harmless).forEach(out::println);
      StudyReport.of(results).writeTo(new StudyFolder(folder));
      out.println(Text.harmless("Report: " + folder.resolve(StudyReport.PAGE)));
    }

    if (strict && !results.isSound()) {
      terminal.notice(
          "The study does not pass --strict: %s and %s.%s"
              .formatted(
                  Texts.count(results.failures().size(), "failed run"),
                  Texts.count(results.contradictions().size(), "contradiction"),
                  shard.isPresent() ? " The command without --shard lists them." : ""));
      return ExitCode.SOFTWARE;
    }
    return ExitCode.OK;
  }

  private Study prepare() throws InputException {
    Catalog catalog = Catalog.get();
    Formats formats = catalog.formats();
    Engine engine =
        new Engine(
            catalog::parameters,
            catalog::newSolve,
            formats::count,
            (source, options) -> formats.read(source, withFlags(options)));

    try {
      Limits limits =
          new Limits(
              seeds,
              seconds.stream().mapToDouble(Double::doubleValue).findAny(),
              iterations.stream().mapToLong(Long::longValue).findAny(),
              threads,
              stopAtOptimum,
              Limits.isLeastSetup(tieBreak));
      Execution execution =
          new Execution(shard.map(Shard::parse).orElse(Shard.WHOLE), runsAtOnce, retryFailed);
      StudyDesign design =
          StudyDesign.of(
              engine,
              new Selection(inputs, patterns, every),
              new SolverList(solvers, parameters, sweeps),
              limits,
              optima,
              PublishedTable.of(published, publishedKinds),
              terminal::notice);
      execution.crowding(limits).ifPresent(terminal::notice);
      return new Study(
          engine,
          design,
          new StudyFolder(folder),
          execution,
          terminal::notice,
          quiet ? progress -> {} : new ProgressPrinter(terminal));
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }

  /** Messages then name the flags with which to convert a table that a study cannot read. */
  private static ReadOptions withFlags(ReadOptions options) {
    return new ReadOptions(
        options.format(),
        options.index(),
        options.setups(),
        Wording.FLAGS.addTo(options.settings()),
        options.notices());
  }
}
