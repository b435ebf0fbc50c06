package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.dueline.launch.internal.LaunchPlugin;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.editor.internal.Rehearsal;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;

class RehearsalTest extends RunCase {
  private final Job rehearsal = new Rehearsal();

  @Test
  void leavesNoRunBehind() {
    rehearsal.schedule();
    Ui.waitForJobs(LaunchPlugin.REHEARSALS);

    assertEquals(Status.OK_STATUS, rehearsal.getResult());
    assertEquals(List.of(), RunHistory.get().runs());
  }

  @Test
  void hasEndedWhenALaunchBegins() throws Exception {
    rehearsal.schedule();
    Ui.waitUntil("it runs", () -> rehearsal.getState() == Job.RUNNING);

    launch(endless());

    assertEquals(Status.CANCEL_STATUS, rehearsal.getResult());
  }

  @Test
  void doesNotBeginBesideALaunch() throws Exception {
    launch(endless());

    rehearsal.schedule();
    Ui.waitForJobs(LaunchPlugin.REHEARSALS);

    assertEquals(Status.CANCEL_STATUS, rehearsal.getResult());
  }
}
