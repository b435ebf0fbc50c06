package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.editor.internal.WarmUpJob;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;

class WarmUpJobTest extends RunCase {
  /** It never ends by itself, so no state of it can pass unseen. */
  private final Job endless = new WarmUpJob(() -> "example-endless", Duration.ofHours(1));

  @Test
  void leavesNoRunBehind() {
    Job brief = new WarmUpJob(() -> "auto", Duration.ofMillis(50));
    brief.schedule();

    assertEquals(Status.OK_STATUS, awaitEnd(brief));
    assertEquals(List.of(), RunHistory.get().runs());
  }

  @Test
  void isEndedByALaunchAndDoesNotBeginBesideIt() throws Exception {
    endless.schedule();
    Ui.waitUntil("it runs", () -> endless.getState() == Job.RUNNING);
    launch(endless());
    assertEquals(Status.CANCEL_STATUS, awaitEnd(endless));

    Job late = new WarmUpJob(() -> "example-endless", Duration.ofHours(1));
    late.schedule();
    assertEquals(Status.CANCEL_STATUS, awaitEnd(late));
  }

  private static IStatus awaitEnd(Job job) {
    Ui.waitUntil("the warm-up ends", () -> job.getResult() != null);
    return job.getResult();
  }
}
