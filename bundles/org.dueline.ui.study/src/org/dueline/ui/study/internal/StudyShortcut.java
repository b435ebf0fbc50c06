package org.dueline.ui.study.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.core.Catalog;
import org.dueline.core.Contribution;
import org.dueline.launch.study.internal.Locations;
import org.dueline.launch.study.internal.StudyAttribute;
import org.dueline.launch.study.internal.StudyConfiguration;
import org.dueline.ui.internal.Messages;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.statushandlers.StatusManager;

/**
 * Run As, Dueline Study: opens the configuration for the selected files and folders, making it if
 * need be.
 */
public final class StudyShortcut implements ILaunchShortcut {
  @Override
  public void launch(@Nullable ISelection selection, @Nullable String mode) {
    if (selection instanceof IStructuredSelection items) {
      open(Arrays.stream(items.toArray()).flatMap(StudyShortcut::resource).toList());
    }
  }

  @Override
  @NonNullByDefault({})
  public void launch(IEditorPart editor, String mode) {
    open(resource(editor.getEditorInput()).toList());
  }

  /** Stores every default, so that a later version's defaults do not change a study under way. */
  static void setDefaults(ILaunchConfigurationWorkingCopy configuration, List<IResource> inputs) {
    for (StudyAttribute attribute : StudyAttribute.values()) {
      configuration.setAttribute(attribute.key(), attribute.defaultValue());
    }
    List<String> solvers = Catalog.get().solvers().stream().limit(2).map(Contribution::id).toList();
    configuration.setAttribute(StudyAttribute.SOLVERS.key(), String.join(",", solvers));
    if (!inputs.isEmpty()) {
      IResource first = inputs.get(0);
      configuration.setAttribute(StudyAttribute.INPUTS.key(), lines(inputs));
      configuration.setAttribute(
          StudyAttribute.FOLDER.key(),
          Locations.of(first.getProject(), "studies", configuration.getName()));
      IResource optima =
          (first instanceof IContainer folder ? folder : first.getParent())
              .findMember("optima.csv");
      if (optima != null) {
        configuration.setAttribute(StudyAttribute.OPTIMA.key(), Locations.of(optima));
      }
    }
  }

  private static void open(List<IResource> inputs) {
    if (inputs.isEmpty()) {
      return;
    }
    try {
      DebugUITools.openLaunchConfigurationDialogOnGroup(
          Messages.shell(),
          new StructuredSelection(configurationFor(inputs)),
          IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  private static ILaunchConfiguration configurationFor(List<IResource> inputs)
      throws CoreException {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    ILaunchConfigurationType type = manager.getLaunchConfigurationType(StudyConfiguration.TYPE);
    for (ILaunchConfiguration existing : manager.getLaunchConfigurations(type)) {
      if (existing.getAttribute(StudyAttribute.INPUTS.key(), "").equals(lines(inputs))) {
        return existing;
      }
    }
    ILaunchConfigurationWorkingCopy created =
        type.newInstance(
            null, manager.generateLaunchConfigurationName(inputs.get(0).getName() + " study"));
    setDefaults(created, inputs);
    return created.doSave();
  }

  private static String lines(List<IResource> inputs) {
    return inputs.stream().map(Locations::of).collect(Collectors.joining("\n"));
  }

  private static Stream<IResource> resource(Object item) {
    return Optional.ofNullable(Adapters.adapt(item, IResource.class)).stream();
  }
}
