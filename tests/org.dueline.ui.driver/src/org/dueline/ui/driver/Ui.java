package org.dueline.ui.driver;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Waits on the UI thread while keeping the workbench alive. */
public final class Ui {
  /** Only a hang takes this long, also on a busy machine. */
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("dueline.patience", 90));

  private static final int POLL_MILLIS = 20;

  private Ui() {}

  /** The page of the one workbench window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Handles the events that are waiting. */
  public static void flush() {
    Display display = Display.getCurrent();
    while (display.readAndDispatch()) {
      Thread.onSpinWait();
    }
  }

  /** Handles events until the condition holds, and fails if it never does. */
  public static void waitUntil(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    flush();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("Gave up waiting until " + what);
      }
      display.timerExec(POLL_MILLIS, () -> {});
      display.sleep();
      flush();
    }
  }

  /** Handles events until no job of the family is left, nor an event that could start another. */
  public static void waitForJobs(Object family) {
    waitUntil(
        "the jobs " + family + " end",
        () ->
            Job.getJobManager().find(family).length == 0
                && !Display.getCurrent().readAndDispatch());
  }

  /** The text on the clipboard. */
  public static String clipboard() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    String text = (String) clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return text.replace("\r\n", "\n");
  }

  /** The visible shell with the given title. */
  public static Optional<Shell> shell(String title) {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
        .findFirst();
  }

  /**
   * Runs an action that opens a modal dialog, now or later, and answers it.
   *
   * @param answer works the dialog; if it leaves it open or fails, the dialog is closed
   */
  public static void withDialog(String title, Runnable action, Consumer<Shell> answer) {
    Display display = Display.getCurrent();
    AtomicReference<Optional<Throwable>> outcome = new AtomicReference<>();
    Runnable watcher =
        new Runnable() {
          @Override
          public void run() {
            shell(title)
                .ifPresentOrElse(
                    shell -> outcome.set(answer(shell, answer)),
                    () -> display.timerExec(POLL_MILLIS, this));
          }
        };
    display.timerExec(POLL_MILLIS, watcher);
    try {
      action.run();
      waitUntil("the dialog \"" + title + "\" is answered", () -> outcome.get() != null);
    } finally {
      display.timerExec(-1, watcher);
    }
    if (outcome.get().isPresent()) {
      throw new AssertionError("In the dialog \"" + title + "\"", outcome.get().get());
    }
  }

  private static Optional<Throwable> answer(Shell shell, Consumer<Shell> answer) {
    try {
      answer.accept(shell);
      return Optional.empty();
    } catch (RuntimeException | AssertionError failure) {
      return Optional.of(failure);
    } finally {
      if (!shell.isDisposed()) {
        shell.close();
      }
    }
  }
}
