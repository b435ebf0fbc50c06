package org.dueline.launch.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dueline.common.internal.input.options.Options;
import org.dueline.launch.internal.LaunchPlugin;
import org.dueline.launch.internal.MoveWatcher;
import org.dueline.launch.internal.Moves;
import org.dueline.model.Stop;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;

/** Keeps {@link SolveSettings} in launch configurations. Defaults are left out of the file. */
public final class Configurations {
  /** The id of the launch configuration type. */
  public static final String TYPE = LaunchPlugin.ID + ".solve";

  /** Format 2 adds the moment of a replan and stops, which release 0.1.0 would misread. */
  private static final int VERSION = 2;

  private static final String PREFIX = LaunchPlugin.ID + ".";
  private static final String FORMAT = PREFIX + "format";
  private static final String READING = PREFIX + "reading";
  private static final String PARAMETERS = PREFIX + "parameters";
  private static final String START_ORDER = PREFIX + "startOrder";
  private static final String OUTPUTS = PREFIX + "outputs";
  private static final List<String> ATTRIBUTES =
      Stream.concat(
              Options.all().stream().flatMap(option -> option.attribute().stream()),
              Stream.of(SolveSettings.SNAPSHOT, SolveSettings.FOLLOW_UP))
          .toList();

  private Configurations() {}

  /** The settings of a configuration, unless a newer Dueline wrote it. */
  public static SolveSettings read(ILaunchConfiguration configuration) throws CoreException {
    int format = configuration.getAttribute(FORMAT, VERSION);
    if (format > VERSION) {
      throw new CoreException(
          Status.error(
              "The launch configuration \"%s\" has format %d, but this Dueline reads format %d. Update Dueline."
                  .formatted(configuration.getName(), format, VERSION)));
    }
    SolveSettings settings =
        new SolveSettings(
            Map.of(),
            configuration.getAttribute(READING, Map.of()),
            configuration.getAttribute(PARAMETERS, Map.of()),
            configuration.getAttribute(START_ORDER, List.of()),
            configuration.getAttribute(OUTPUTS, List.of()));
    for (String attribute : ATTRIBUTES) {
      settings = settings.with(attribute, configuration.getAttribute(PREFIX + attribute, ""));
    }
    return settings;
  }

  /** Replaces the settings of a configuration, and ties it to its plan file. */
  public static void write(SolveSettings settings, ILaunchConfigurationWorkingCopy copy) {
    boolean stops = Stop.isMeantBy(settings.text(Options.HOLIDAYS));
    copy.setAttribute(FORMAT, stops || settings.given(Options.NOW).isPresent() ? VERSION : 1);
    for (String attribute : ATTRIBUTES) {
      copy.setAttribute(PREFIX + attribute, settings.values().get(attribute));
    }
    copy.setAttribute(READING, settings.reading().isEmpty() ? null : settings.reading());
    copy.setAttribute(PARAMETERS, settings.parameters().isEmpty() ? null : settings.parameters());
    copy.setAttribute(START_ORDER, settings.startOrder().isEmpty() ? null : settings.startOrder());
    copy.setAttribute(OUTPUTS, settings.outputs().isEmpty() ? null : settings.outputs());
    copy.setMappedResources(
        WorkspaceFiles.at(settings.text(Options.PLAN)).stream().toArray(IResource[]::new));
  }

  /** An unsaved configuration with exactly this name. */
  public static ILaunchConfigurationWorkingCopy create(String name, SolveSettings settings)
      throws CoreException {
    ILaunchConfigurationWorkingCopy copy = type().newInstance(null, name);
    write(settings, copy);
    return copy;
  }

  /** Saves a new configuration under a free name that resembles the given one. */
  public static ILaunchConfiguration save(String name, SolveSettings settings)
      throws CoreException {
    return create(manager().generateLaunchConfigurationName(name), settings).doSave();
  }

  /** The name that a file's first configuration gets. */
  public static String nameFor(String file) {
    return file.replaceFirst("^.*/", "").replaceFirst("(?<=.)\\.dueline$", "");
  }

  /** Changes the paths that have moved. A configuration that is named after its plan stays so. */
  public static void follow(ILaunchConfigurationWorkingCopy copy, Moves moves)
      throws CoreException {
    SolveSettings before = read(copy);
    SolveSettings after = before.following(moves);
    if (!after.equals(before)) {
      write(after, copy);
      String name = nameFor(after.text(Options.PLAN));
      if (copy.isLocal()
          && copy.getName().equals(nameFor(before.text(Options.PLAN)))
          && !copy.getName().equals(name)) {
        copy.rename(manager().generateLaunchConfigurationName(name));
      }
    }
  }

  /** The saved configurations. */
  public static List<ILaunchConfiguration> all() throws CoreException {
    return List.of(manager().getLaunchConfigurations(type()));
  }

  /** The saved configurations that solve a file. */
  public static List<ILaunchConfiguration> solving(IFile file) throws CoreException {
    MoveWatcher.await();
    List<ILaunchConfiguration> found = new ArrayList<>();
    for (ILaunchConfiguration configuration : all()) {
      String path = configuration.getAttribute(PREFIX + Options.PLAN.attribute().orElseThrow(), "");
      if (WorkspaceFiles.at(path).filter(file::equals).isPresent()) {
        found.add(configuration);
      }
    }
    return found;
  }

  /** How a file is solved: as its first configuration says, or else with the defaults. */
  public static SolveSettings settingsFor(IFile file) throws CoreException {
    List<ILaunchConfiguration> existing = solving(file);
    return existing.isEmpty()
        ? SolveSettings.DEFAULTS.with(Options.PLAN, WorkspaceFiles.pathOf(file))
        : read(existing.get(0));
  }

  private static ILaunchConfigurationType type() {
    return manager().getLaunchConfigurationType(TYPE);
  }

  private static ILaunchManager manager() {
    return DebugPlugin.getDefault().getLaunchManager();
  }
}
