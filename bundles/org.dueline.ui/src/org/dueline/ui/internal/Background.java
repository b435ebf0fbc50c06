package org.dueline.ui.internal;

import java.util.function.Consumer;
import org.dueline.launch.internal.FamilyJob;
import org.dueline.model.format.InputException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;

/** Work that would freeze the window if the UI thread did it. */
public final class Background {
  /** The family of these jobs. */
  public static final Object FAMILY = "org.dueline.ui.background";

  /**
   * Reads or writes files.
   *
   * @param <T> the outcome
   */
  @FunctionalInterface
  public interface Work<T> {
    /** Does the work, and refuses with a message fit for users. */
    T perform() throws InputException, CoreException;
  }

  private Background() {}

  /** Does the work in a job, and hands its outcome or refusal to the UI thread. */
  public static <T> void run(
      String name, Work<T> work, Consumer<T> done, Consumer<Exception> refused) {
    new FamilyJob(
            name,
            FAMILY,
            monitor -> {
              try {
                T outcome = work.perform();
                Messages.later(() -> done.accept(outcome));
              } catch (InputException | CoreException | IllegalArgumentException e) {
                Messages.later(() -> refused.accept(e));
              }
              return Status.OK_STATUS;
            })
        .schedule();
  }

  /** The same, with a dialog for a refusal. */
  public static <T> void run(String name, Work<T> work, Consumer<T> done) {
    run(name, work, done, refusal -> Messages.showError(name, refusal));
  }
}
