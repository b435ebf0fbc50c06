package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.dueline.common.internal.input.options.Options;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.OutsideFiles;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.editor.internal.InstanceEditor;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.launch.Launching;
import org.dueline.ui.internal.launch.SolveShortcut;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.FrameworkWiring;

class SolvingFilesTest extends RunCase {
  private static final ILaunchManager MANAGER = DebugPlugin.getDefault().getLaunchManager();

  @Test
  void sixClicksStartOneRunAndAChangedFileAnother() throws Exception {
    ILaunchConfiguration stored = Configurations.save("three", endless());
    IFile file = project.getFile("three.dueline");

    for (int click = 0; click < 6; click++) {
      solveSelected(file);
      Ui.waitForJobs(Background.FAMILY);
      stored.launch("run", null);
    }
    awaitLiveResult();
    Ui.waitUntil("the repeats are gone", () -> MANAGER.getLaunches().length == 1);
    assertEquals(1, RunHistory.get().runs().size());

    file("three.dueline", THREE_JOBS.replace("\"due\": 4", "\"due\": 5"));
    solveSelected(file);
    Ui.waitUntil("a second run starts", () -> RunHistory.get().runs().size() == 2);
  }

  @Test
  void aStoppedRunCanBeStartedAgainAtOnce() throws Exception {
    ILaunchConfiguration stored = Configurations.save("three", endless());
    ILaunch first = stored.launch("run", null);
    awaitLiveResult();

    first.terminate();
    stored.launch("run", null);

    Ui.waitUntil("a second run starts", () -> RunHistory.get().runs().size() == 2);
  }

  @Test
  void aProcessHasNoExitValueBeforeItEnds() throws Exception {
    IProcess process = launch(endless()).getProcesses()[0];
    awaitLiveResult();
    assertThrows(DebugException.class, process::getExitValue);

    process.terminate();
    Ui.waitUntil("the process ends", process::isTerminated);
    assertEquals(0, process.getExitValue());
  }

  @Test
  void theSetupsBesideATableAreOfferedOnce() throws Exception {
    IFile table = example("print-shop.csv");
    example("print-shop-setups.csv");

    answer(table, "Cancel");
    assertEquals(List.of(), Configurations.all());
    answer(table, "Use These Setups");
    assertEquals(4, result(awaitRuns(1)).instance().setups().labels().size());

    table.touch(null);
    solveSelected(table);
    assertEquals(4, result(awaitRuns(2)).instance().setups().labels().size());
  }

  @Test
  void declinedSetupsAreNamedInTheWarningAndOnThePlanTab() throws Exception {
    IFile table = example("print-shop.csv");
    IFile setups = example("print-shop-setups.csv");

    answer(table, "Solve Without Setups");
    String warnings = result(awaitRuns(1)).instance().warnings().toString();
    assertTrue(warnings.contains("If print-shop-setups.csv beside the table has them"), warnings);

    Ui.withDialog(
        "Run Configurations",
        () -> Launching.configure(table),
        dialog -> {
          Screenshots.take(dialog, "launch-setups-offer");
          Widgets.click(dialog, "Use These Setups");
          Ui.flush();
          Widgets.click(dialog, "Apply");
        });
    assertEquals(
        WorkspaceFiles.pathOf(setups), Configurations.settingsFor(table).text(Options.SETUPS));
  }

  @Test
  void aPlanFromOutsideTheWorkspaceIsSolvedWhereItLies(@TempDir Path folder) throws Exception {
    Path table = Files.copy(repository("examples", "print-shop.csv"), folder.resolve("shop.csv"));
    Files.copy(repository("examples", "print-shop-setups.csv"), folder.resolve("shop-setups.csv"));
    Path plan = Files.writeString(folder.resolve("three.dueline"), THREE_JOBS);
    try {
      IDE.openEditor(Ui.page(), plan.toUri(), InstanceEditor.ID, true);
      Widgets.click(window(), "Solve");
      Run run = awaitRuns(1);
      assertEquals(3, result(run).objective());
      assertEquals(plan, run.file().orElseThrow().getLocation().toPath());
      assertEquals(
          run.file().orElseThrow(),
          ResourceUtil.getFile(Ui.page().getActiveEditor().getEditorInput()));

      IEditorPart text =
          IDE.openEditor(Ui.page(), table.toUri(), "org.eclipse.ui.DefaultTextEditor", true);
      Ui.withDialog(
          "Dueline Solve",
          () -> new SolveShortcut().launch(text, "run"),
          dialog -> Widgets.click(dialog, "Use These Setups"));
      assertEquals(4, result(awaitRuns(2)).instance().setups().labels().size());
    } finally {
      Ui.page().closeAllEditors(false);
      project.getWorkspace().getRoot().getProject(OutsideFiles.PROJECT).delete(true, true, null);
    }
    assertEquals(THREE_JOBS, Files.readString(plan), "deleting the link keeps the file");
  }

  @Test
  void aBundleWithoutItsClassesIsNamedAndBreaksNothingElse(@TempDir Path folder) throws Exception {
    Files.writeString(
        Files.createDirectory(folder.resolve("META-INF")).resolve("MANIFEST.MF"),
        """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: com.example.broken;singleton:=true
        """);
    Files.writeString(
        folder.resolve("plugin.xml"),
        """
        <plugin>
          <extension point="org.dueline.core.formats">
            <format id="lost" rank="1" extensions="lost" class="no.such.Format"/>
          </extension>
          <extension point="org.dueline.core.solvers">
            <solver id="gone" rank="1" class="no.such.Solver"/>
          </extension>
        </plugin>
        """);
    Bundle broken =
        Platform.getBundle("org.eclipse.core.runtime")
            .getBundleContext()
            .installBundle("reference:" + folder.toUri());
    try {
      broken.start();
      IFile file = file("three.dueline", THREE_JOBS);
      solveSelected(file);

      Run run = awaitRuns(1);
      assertEquals("auto", result(run).solver());
      assertEquals(
          List.of(
              "The format \"lost\" of bundle com.example.broken cannot be used: it lacks the class"
                  + " no.such.Format. Update or remove that bundle."),
          run.notices());
      assertTrue(solve(settings(file, "gone")).failure().contains("com.example.broken"));
      Ui.withDialog(
          "Run Configurations",
          () -> Launching.edit(run),
          dialog -> assertTrue(Widgets.button(dialog, "Run").isEnabled()));
    } finally {
      broken.uninstall();
      CountDownLatch refreshed = new CountDownLatch(1);
      Platform.getBundle("org.eclipse.osgi")
          .adapt(FrameworkWiring.class)
          .refreshBundles(List.of(broken), event -> refreshed.countDown());
      Ui.waitUntil("the bundle is gone", () -> refreshed.getCount() == 0);
    }
  }

  private static void solveSelected(IFile file) {
    new SolveShortcut().launch(new StructuredSelection(file), "run");
  }

  /** A second click, before the question is up, must not ask it again. */
  private static void answer(IFile table, String button) {
    Ui.withDialog(
        "Dueline Solve",
        () -> {
          solveSelected(table);
          solveSelected(table);
        },
        dialog -> {
          Screenshots.take(dialog, "launch-setups-question");
          Widgets.click(dialog, button);
        });
    Ui.waitForJobs(Background.FAMILY);
    assertEquals(Optional.empty(), Ui.shell("Dueline Solve"));
  }
}
