package org.dueline.ui.driver.smoke;

import static org.dueline.ui.driver.smoke.SmokeStages.check;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Work in a release, and what must be left of it after an update. */
final class UpdateStages {
  /** With A frozen in front, A C B costs 5. Without that, C A B would cost 3. */
  private static final String PLAN =
      """
      {"format": 1, "jobs": [
        {"id": "A", "duration": 3, "due": 3},
        {"id": "B", "duration": 2, "due": 4},
        {"id": "C", "duration": 1, "due": 1}]}
      """;

  private final Shell window;
  private final ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
  private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("plans");
  private final IFile plan = project.getFile("week.dueline");
  private final IFile result = project.getFile("week.json");

  UpdateStages(Shell window) {
    this.window = window;
  }

  /** Saves a plan and a launch configuration, and runs it. */
  void released() throws CoreException {
    check(!isCurrent(Platform.getBundle("org.dueline.ui")), "a release is installed");
    PlatformUI.getWorkbench()
        .showPerspective(SmokeStages.PERSPECTIVE, Ui.page().getWorkbenchWindow());
    project.create(null);
    project.open(null);
    plan.create(PLAN.getBytes(StandardCharsets.UTF_8), true, false, null);
    ILaunchConfigurationWorkingCopy configuration =
        launches.getLaunchConfigurationType("org.dueline.launch.solve").newInstance(null, "weekly");
    Map.of(
            "format",
            1,
            "instance",
            plan.getFullPath().toString(),
            "freeze",
            "1",
            "outputs",
            List.of(result.getFullPath().toString()))
        .forEach((key, value) -> configuration.setAttribute("org.dueline.launch." + key, value));
    run(configuration.doSave());
    awaitHistory(List.of("weekly"));
  }

  /** The window, the plan and the run are still there, and the configuration runs as it did. */
  void updated() throws CoreException {
    for (Bundle bundle :
        Platform.getBundle("org.eclipse.core.runtime").getBundleContext().getBundles()) {
      if (bundle.getSymbolicName().matches("org\\.dueline\\.(?!wrapped).*")) {
        check(isCurrent(bundle), bundle + " is updated");
      }
    }
    check(
        Ui.page().getPerspective().getId().equals(SmokeStages.PERSPECTIVE),
        "the perspective is kept");
    for (IViewReference view : Ui.page().getViewReferences()) {
      check(
          PlatformUI.getWorkbench().getViewRegistry().find(view.getId()) != null,
          "the view " + view.getId() + " still exists");
    }
    check(plan.readString().equals(PLAN), "the plan is kept");
    awaitHistory(List.of("weekly"));

    result.delete(true, null);
    run(launches.getLaunchConfigurations()[0]);
    awaitHistory(List.of("weekly", "weekly"));
  }

  private void run(ILaunchConfiguration configuration) throws CoreException {
    ILaunch launch = configuration.launch(ILaunchManager.RUN_MODE, null);
    Ui.waitUntil("the result is written", () -> launch.isTerminated() && result.exists());
    check(result.readString().contains("[\"A\", \"C\", \"B\"]"), "the frozen job is first");
  }

  /** Waits until the history lists these runs, and the newest is on show. */
  private void awaitHistory(List<String> runs) {
    Ui.waitUntil(
        "the history holds " + runs,
        () -> Widgets.column(Widgets.table(window, "Started"), "Run").equals(runs));
    Ui.waitUntil(
        "the run's cost is shown",
        () ->
            Widgets.all(window, Label.class).stream()
                .anyMatch(label -> label.isVisible() && label.getText().equals("5")));
    check(
        Widgets.column(Widgets.table(window, "Job"), "Job").equals(List.of("A", "C", "B")),
        "the run's order is shown");
  }

  /** This driver has the version that is being built. */
  private static boolean isCurrent(Bundle bundle) {
    return release(bundle).equals(release(FrameworkUtil.getBundle(UpdateStages.class)));
  }

  private static Version release(Bundle bundle) {
    Version build = bundle.getVersion();
    return new Version(build.getMajor(), build.getMinor(), build.getMicro());
  }
}
