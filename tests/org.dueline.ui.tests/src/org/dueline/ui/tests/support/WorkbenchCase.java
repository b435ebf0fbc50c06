package org.dueline.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.dueline.ui.driver.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * A test on the UI thread with a project of its own. It fails if an error is logged, and leaves no
 * editor, launch or launch configuration behind.
 */
public abstract class WorkbenchCase {
  private static final AtomicInteger PROJECTS = new AtomicInteger();

  /** An open, empty project. */
  protected IProject project;

  private final Queue<IStatus> errors = new ConcurrentLinkedQueue<>();
  private final ILogListener logListener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  @BeforeEach
  protected final void openProject() throws CoreException {
    Platform.addLogListener(logListener);
    // The console would come to the front some time after a run has printed, and cover a view.
    Stream.of("DEBUG.consoleOpenOnOut", "DEBUG.consoleOpenOnErr")
        .forEach(key -> DebugUITools.getPreferenceStore().setValue(key, false));
    Ui.page().getWorkbenchWindow().getShell().setBounds(0, 0, 1400, 900);
    String name = "plans" + PROJECTS.incrementAndGet();
    project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    project.create(null);
    project.open(null);
    Ui.flush();
  }

  @AfterEach
  protected final void cleanUpAndCheckLog() throws CoreException {
    try {
      ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
      for (ILaunch launch : manager.getLaunches()) {
        launch.terminate();
        Ui.waitUntil("the launch ends", () -> !launch.hasChildren() || launch.isTerminated());
        manager.removeLaunch(launch);
      }
      for (ILaunchConfiguration configuration : manager.getLaunchConfigurations()) {
        configuration.delete();
      }
      Ui.page().closeAllEditors(false);
      Ui.flush();
      project.delete(true, true, null);
      Ui.flush();
    } finally {
      Platform.removeLogListener(logListener);
    }
    assertEquals(List.of(), takeLoggedErrors(), "the error log");
  }

  /** The errors logged so far, which then no longer fail the test. */
  protected final List<IStatus> takeLoggedErrors() {
    List<IStatus> taken = new ArrayList<>();
    while (!errors.isEmpty()) {
      taken.add(errors.remove());
    }
    return taken;
  }

  /** Creates or replaces a file of the project, in UTF-8. */
  protected final IFile file(String name, String text) throws CoreException {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Creates or replaces a file of the project. */
  protected final IFile file(String name, byte[] bytes) throws CoreException {
    IFile file = project.getFile(name);
    if (file.exists()) {
      file.setContents(new ByteArrayInputStream(bytes), true, false, null);
    } else {
      file.create(new ByteArrayInputStream(bytes), true, null);
    }
    return file;
  }

  /** Copies a file of the repository's examples folder into the project. */
  protected final IFile example(String name) throws CoreException, IOException {
    return file(name, Files.readAllBytes(repository("examples", name)));
  }

  /** A path below the top folder of the repository. */
  protected static Path repository(String... names) {
    return Arrays.stream(names)
        .map(Path::of)
        .reduce(Path.of(System.getProperty("dueline.root")), Path::resolve);
  }
}
