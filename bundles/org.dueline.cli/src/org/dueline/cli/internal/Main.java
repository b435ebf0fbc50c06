package org.dueline.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Result;
import org.dueline.study.internal.design.DuelineVersion;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code dueline} command: picks the subcommand, and turns failures into exit codes. */
@Command(
    name = "dueline",
    description = {
      "Orders the jobs of one machine with changeover times so that they are as little late as"
          + " possible, and says how far from the best possible the order can be.",
      ""
    },
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Try:  dueline solve examples/paint-line.dueline",
      "Exit codes: 0 success, 2 bad usage or input, 1 internal failure,",
      "3 the order breaks a hard deadline, a precedence or a forbidden changeover."
    })
public final class Main {
  private static final int NOT_ALLOWED = 3;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs the command line and ends the process. */
  public static void main(String[] arguments) {
    if (List.of(arguments).equals(List.of("--version"))) {
      // Building picocli's model would take most of the time of this call.
      System.out.println(versionLine());
      return;
    }
    Terminal terminal =
        Terminal.ofProcess(
            new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
    Interrupt interrupt = new Interrupt();
    interrupt.exitAfter(() -> run(terminal, interrupt, arguments));
  }

  /** Runs the command line and returns its exit code. */
  static int run(Terminal terminal, Interrupt interrupt, String... arguments) {
    PrintWriter err = terminal.err();
    List<Object> commands =
        List.of(
            new SolveCommand(terminal, interrupt),
            new EvaluateCommand(terminal),
            new TradeoffCommand(terminal, interrupt),
            new ConvertCommand(terminal),
            new SolversCommand(terminal),
            new GenerateCommand(terminal),
            new StudyCommand(terminal),
            new IdeCommand());
    CommandLine line = new CommandLine(new Main());
    needed(commands, arguments).forEach(line::addSubcommand);
    line.setOut(terminal.out())
        .setErr(err)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((problem, given) -> badUsage(problem, err))
        .setExecutionExceptionHandler((problem, command, parsed) -> failure(problem, err));
    NumberConverters.register(line);
    line.getCommandSpec().versionProvider(() -> new String[] {versionLine()});
    try {
      if (arguments.length == 0) {
        line.usage(err);
        return ExitCode.USAGE;
      }
      return line.execute(withHelpAsOption(arguments));
    } catch (VirtualMachineError | LinkageError | AssertionError error) {
      return failure(error, err);
    } finally {
      terminal.out().flush();
      err.flush();
    }
  }

  /** The command that is called, or else all, as picocli takes long to build the model of each. */
  private static List<Object> needed(List<Object> commands, String[] arguments) {
    for (Object command : commands) {
      Command declared = command.getClass().getAnnotation(Command.class);
      if (declared != null && arguments.length > 0 && declared.name().equals(arguments[0])) {
        return List.of(command);
      }
    }
    return commands;
  }

  /** An order that breaks a rule is delivered, but a script must not take it for a plan. */
  static int exitCode(Result result) {
    return result.schedule().isAllowed() ? ExitCode.OK : NOT_ALLOWED;
  }

  /** {@code help solve} means {@code solve --help}. */
  private static String[] withHelpAsOption(String[] arguments) {
    return arguments[0].equals("help")
        ? Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help")).toArray(String[]::new)
        : arguments;
  }

  private static String versionLine() {
    return "dueline ".concat(DuelineVersion.release());
  }

  private static int badUsage(ParameterException problem, PrintWriter err) {
    err.println("dueline: " + Text.harmless(String.valueOf(problem.getMessage())));
    UnmatchedArgumentException.printSuggestions(problem, err);
    err.println("See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.USAGE;
  }

  private static int failure(Throwable failure, PrintWriter err) {
    if (failure instanceof InputException refusal) {
      refusal.problems().forEach(problem -> err.println(Text.harmless(problem.message())));
      return ExitCode.USAGE;
    }
    if (failure instanceof UsageException refusal) {
      err.println("dueline: " + Text.harmless(String.valueOf(refusal.getMessage())));
      return ExitCode.USAGE;
    }
    if (failure instanceof OutOfMemoryError) {
      err.println("dueline: Java ran out of memory. Give it more, as in JAVA_OPTS=-Xmx8g.");
    } else {
      err.println("dueline: Internal failure. Please report it with your input and these lines:");
      Text.stackTrace(failure).forEach(err::println);
    }
    return ExitCode.SOFTWARE;
  }
}
