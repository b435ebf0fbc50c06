package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.dueline.common.internal.input.options.Options;
import org.dueline.launch.internal.MoveWatcher;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.internal.launch.SolveShortcut;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jface.viewers.StructuredSelection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MovedFilesTest extends RunCase {
  private SolveSettings settings;

  @BeforeEach
  void nameFourFiles() throws Exception {
    project.getFolder("out").create(true, true, null);
    settings =
        settings(example("print-shop.csv"), "edd")
            .with(Options.SETUPS, WorkspaceFiles.pathOf(example("print-shop-setups.csv")))
            .with(Options.START, WorkspaceFiles.pathOf(file("start.txt", "Menu cards\n")))
            .withOutputs(List.of(path("out/week.json")));
  }

  @Test
  void aRenamedTableIsStillSolvedWithItsSetups() throws Exception {
    Configurations.save("print-shop.csv", settings);

    move("print-shop.csv", "shop.csv");
    new SolveShortcut().launch(new StructuredSelection(project.getFile("shop.csv")), "run");

    Run run = awaitRuns(1);
    assertEquals("shop.csv", run.name());
    assertEquals(4, result(run).instance().setups().labels().size());
    assertEquals(1, Configurations.all().size());
  }

  @Test
  void everyPathFollowsItsFileOrFolderAndBackAgain() throws Exception {
    ILaunchConfiguration stored = Configurations.save("mine", settings);

    move("print-shop-setups.csv", "out/times.csv");
    move("start.txt", "first.txt");
    move("out", "results");

    assertEquals(
        settings
            .with(Options.SETUPS, path("results/times.csv"))
            .with(Options.START, path("first.txt"))
            .withOutputs(List.of(path("results/week.json"))),
        followed(stored));

    move("results", "out");
    move("first.txt", "start.txt");
    move("out/times.csv", "print-shop-setups.csv");
    assertEquals(settings, followed(stored));
  }

  @Test
  void localAndSharedConfigurationsFollowARenamedProject() throws Exception {
    Configurations.save("local", settings);
    ILaunchConfigurationWorkingCopy shared = Configurations.create("shared", settings);
    shared.setContainer(project);
    shared.doSave();

    project.move(IPath.fromOSString("/renamed"), true, null);
    project = project.getWorkspace().getRoot().getProject("renamed");
    Ui.waitForJobs(MoveWatcher.FAMILY);

    List<ILaunchConfiguration> both = Configurations.solving(project.getFile("print-shop.csv"));
    assertEquals(2, both.size());
    for (ILaunchConfiguration configuration : both) {
      assertEquals(List.of("/renamed/out/week.json"), followed(configuration).outputs());
      assertEquals("/renamed/print-shop-setups.csv", followed(configuration).text(Options.SETUPS));
    }
  }

  @Test
  void aResultThatIsRenamedIsNotOverwrittenLater() throws Exception {
    ILaunchConfiguration stored = Configurations.save("mine", settings);
    file("out/week.json", "{}");

    move("out/week.json", "kept.json");

    assertEquals(settings, followed(stored));
  }

  @Test
  void aFileThatIsSavedByRenamingHasNotMoved() throws Exception {
    ILaunchConfiguration stored = Configurations.save("mine", settings);

    project
        .getWorkspace()
        .run(
            monitor -> {
              move("start.txt", "start.bak");
              file("start.txt", "Annual report\n");
            },
            null);

    assertEquals(settings, followed(stored));
  }

  private void move(String from, String to) throws CoreException {
    project.findMember(from).move(project.getFullPath().append(to), true, null);
  }

  private String path(String name) {
    return project.getFullPath().append(name).toPortableString();
  }

  private static SolveSettings followed(ILaunchConfiguration stored) throws CoreException {
    Ui.waitForJobs(MoveWatcher.FAMILY);
    return Configurations.read(stored);
  }
}
