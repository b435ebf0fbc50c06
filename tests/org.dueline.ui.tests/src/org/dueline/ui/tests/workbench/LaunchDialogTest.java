package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.dueline.common.internal.input.options.Options;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.StopReason;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class LaunchDialogTest extends RunCase {
  @Test
  void whatIsTypedOnTheTabsIsValidatedAndSaved() throws Exception {
    IFile file = file("three.dueline", THREE_JOBS);
    ILaunchConfiguration configuration = Configurations.save("plan", settings(file, ""));

    edit(
        configuration,
        dialog -> {
          Control limits = tab(dialog, "Limits");
          Widgets.after(limits, "Number of threads:", Text.class).setText("0");
          awaitRefusal(dialog, "The number of threads cannot be \"0\"");
          Widgets.after(limits, "Number of threads:", Text.class).setText("1");
          Widgets.after(limits, "Time limit (s):", Text.class).setText("0.25");

          Control solver = tab(dialog, "Solver");
          choose(Widgets.after(solver, "Solver:", Combo.class), "Endless (example-endless)");
          Widgets.after(solver, "nap:", Text.class).setText("101");
          awaitRefusal(dialog, "Use a whole number from 1 to 100");
          Widgets.after(solver, "nap:", Text.class).setText("7");

          Widgets.after(tab(dialog, "Spreadsheet"), "Weight column:", Combo.class)
              .setText("(none)");
          Widgets.after(tab(dialog, "Start"), "Number of frozen jobs:", Text.class).setText("1");
          Ui.waitUntil("Run is enabled", () -> Widgets.button(dialog, "Run").isEnabled());
          Widgets.click(dialog, "Run");
        });

    assertEquals(StopReason.TIME_LIMIT, result(awaitRuns(1)).stopReason());
    assertEquals(
        settings(file, "example-endless")
            .with(Options.THREADS, "1")
            .with(Options.TIME_LIMIT, "0.25")
            .with(Options.FREEZE, "1")
            .withReading("column.weight", Optional.of(""))
            .withParameters(Map.of("nap", "7")),
        Configurations.read(configuration));
  }

  @Test
  void lookingAtEveryTabChangesNothing() throws Exception {
    SolveSettings settings =
        settings(example("paint-line.dueline"), "hlm")
            .withOutputs(List.of(project.getFullPath() + "/plan.json"));

    edit(
        Configurations.save("paint-line", settings),
        dialog -> {
          Text report =
              Widgets.all(tab(dialog, "Plan"), Text.class).stream()
                  .reduce((a, b) -> b)
                  .orElseThrow();
          Ui.waitUntil(
              "the file is read",
              () -> report.getText().startsWith("12 jobs, setups between 5 families."));
          for (String name :
              List.of("Plan", "Spreadsheet", "Calendar", "Solver", "Limits", "Start", "Output")) {
            tab(dialog, name);
            Screenshots.take(dialog, "tab-" + name.toLowerCase(Locale.ROOT));
          }
          assertFalse(Widgets.button(dialog, "Apply").isEnabled());
        });
  }

  @Test
  void aSolverThatCannotHandleThePlanIsRefusedBeforeAndAtTheRun() throws Exception {
    IFile file = file("rules.dueline", THREE_JOBS.replace("\"due\": 4", "\"deadline\": 2"));
    String refusal = "cannot handle this plan's hard deadlines. Use auto";
    assertTrue(solve(settings(file, "hlm")).failure().contains(refusal));

    edit(
        Configurations.save("rules", settings(file, "hlm")),
        dialog -> {
          tab(dialog, "Plan");
          awaitRefusal(dialog, refusal);
          Screenshots.take(dialog, "tab-refused");
          Combo solver = Widgets.after(tab(dialog, "Solver"), "Solver:", Combo.class);
          choose(solver, solver.getItem(0));
          Ui.waitUntil("Run is enabled", () -> Widgets.button(dialog, "Run").isEnabled());
          Widgets.click(dialog, "Run");
        });
    assertTrue(order(result(awaitRuns(2)).schedule()).startsWith("B"));
  }

  @Test
  void aSharedLaunchFileOfFormat1Runs() throws Exception {
    file("three.dueline", THREE_JOBS);
    file("start.txt", "B\nA\nC\n");

    shared(UnaryOperator.identity()).launch(ILaunchManager.RUN_MODE, null);
    Result result = result(awaitRuns(1));

    assertEquals(
        List.of("BAC", 7L, 1), List.of(order(result.schedule()), result.seed(), result.frozen()));
    assertTrue(project.getFile("best.json").exists());
  }

  @Test
  void aNewerLaunchFileIsRefused() throws Exception {
    ILaunchConfiguration newer =
        shared(text -> text.replace("format\" value=\"1\"", "format\" value=\"3\""));

    CoreException refusal =
        assertThrows(CoreException.class, () -> newer.launch(ILaunchManager.RUN_MODE, null));

    assertTrue(
        refusal
            .getMessage()
            .endsWith("has format 3, but this Dueline reads format 2. Update Dueline."));
  }

  private ILaunchConfiguration shared(UnaryOperator<String> change) throws Exception {
    String text =
        Files.readString(repository("tests", "org.dueline.ui.tests", "fixtures", "solve-1.launch"));
    IFile file =
        file("shared.launch", change.apply(text.replace("/plans/", project.getFullPath() + "/")));
    return DebugPlugin.getDefault().getLaunchManager().getLaunchConfiguration(file);
  }

  private static void edit(ILaunchConfiguration configuration, Consumer<Shell> work) {
    Ui.withDialog(
        "Run Configurations",
        () ->
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                window(),
                new StructuredSelection(configuration),
                IDebugUIConstants.ID_RUN_LAUNCH_GROUP),
        work);
  }

  private static Control tab(Shell dialog, String name) {
    CTabFolder folder = Widgets.all(dialog, CTabFolder.class).get(0);
    CTabItem item =
        Arrays.stream(folder.getItems())
            .filter(it -> it.getText().replace("&", "").equals(name))
            .findFirst()
            .orElseThrow();
    folder.setSelection(item);
    Event event = new Event();
    event.item = item;
    folder.notifyListeners(SWT.Selection, event);
    Ui.flush();
    return item.getControl();
  }

  private static void choose(Combo combo, String text) {
    combo.select(combo.indexOf(text));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  private static void awaitRefusal(Shell dialog, String message) {
    Ui.waitUntil(
        "the dialog says " + message,
        () ->
            Widgets.all(dialog, Text.class).stream()
                    .anyMatch(text -> text.getText().contains(message))
                && !Widgets.button(dialog, "Run").isEnabled());
  }
}
