package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.StopReason;
import org.dueline.ui.driver.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/**
 * Prints how long the first solve of a new workbench takes to prove the plan that the property
 * {@code dueline.plan} names. The build does not run it; docs/benchmarks.md has the command.
 */
class FirstSolveBenchmark extends RunCase {
  /** How long the user looks at a plan in the editor before the launch. */
  private static final int PAUSE_SECONDS = Integer.getInteger("dueline.pause", 5);

  @Test
  void afterOpeningAPlan() throws Exception {
    Path source = Path.of(System.getProperty("dueline.plan"));
    IFile plan = file(source.getFileName().toString(), Files.readAllBytes(source));
    IDE.openEditor(Ui.page(), example("paint-line.dueline"));
    Instant ready = Instant.now().plusSeconds(PAUSE_SECONDS);
    Ui.waitUntil("the pause is over", () -> Instant.now().isAfter(ready));

    Result result = result(solve(settings(plan, "auto")));

    System.out.printf("%s: %.2f s%n", plan.getName(), result.progress().seconds());
    assertEquals(StopReason.PROVED, result.stopReason());
  }
}
