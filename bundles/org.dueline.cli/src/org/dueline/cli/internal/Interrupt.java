package org.dueline.cli.internal;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import picocli.CommandLine.ExitCode;

/**
 * Ctrl-C, or any other polite request to end the process. Java's only portable way to see one is a
 * shutdown hook, so the hook holds the process open until the command has delivered its result.
 */
final class Interrupt {
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private volatile boolean deferred;
  private volatile boolean requested;

  /** Runs a command and ends the process with its exit code. */
  void exitAfter(IntSupplier command) {
    Runtime.getRuntime().addShutdownHook(new Thread(this::onShutdown, "dueline-interrupt"));
    int code = ExitCode.SOFTWARE;
    try {
      code = command.getAsInt();
    } finally {
      exitCode.complete(code);
    }
    System.exit(code);
  }

  /** From now on the command watches {@link #requested()}, and ends by itself. */
  void defer() {
    deferred = true;
  }

  /** Asks the command to end. */
  void request() {
    requested = true;
  }

  /** Whether the command was asked to end. */
  boolean requested() {
    return requested;
  }

  private void onShutdown() {
    if (deferred && !exitCode.isDone()) {
      request();
      Runtime.getRuntime().halt(exitCode.join());
    }
  }
}
