package org.dueline.ui.internal.launch;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dueline.common.internal.input.options.LikelySetups;
import org.dueline.common.internal.input.options.Options;
import org.dueline.core.Catalog;
import org.dueline.core.Formats;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.OutsideFiles;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.Messages;
import org.dueline.ui.internal.forms.Controls;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** Launches and edits configurations on the user's behalf. */
public final class Launching {
  private static final String TITLE = "Dueline Solve";

  /** The files that are being looked at, or asked about, before their launch. */
  private static final Set<IFile> PREPARING = new HashSet<>();

  /**
   * What to ask before a file gets its first configuration.
   *
   * @param plans how many the file holds
   * @param setups the name of a file beside it that seems to hold the setups that it lacks
   */
  private record Findings(int plans, Optional<String> setups) {}

  private Launching() {}

  /** Launches settings under a run's name, without adding a configuration to the user's. */
  public static void rerun(Run run, SolveSettings settings) {
    try {
      ILaunchConfigurationWorkingCopy copy = Configurations.create(run.name(), settings);
      copy.setAttribute(IDebugUIConstants.ATTR_PRIVATE, true);
      DebugUITools.launch(copy, ILaunchManager.RUN_MODE);
    } catch (CoreException e) {
      Messages.showError("The run cannot be launched", e);
    }
  }

  /** Opens the launch dialog, at the configuration that a run came from if that still exists. */
  public static void edit(Run run) {
    try {
      Object[] named =
          Configurations.all().stream().filter(it -> it.getName().equals(run.name())).toArray();
      DebugUITools.openLaunchConfigurationDialogOnGroup(
          Messages.shell(), new StructuredSelection(named), IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
    } catch (CoreException e) {
      Messages.showError("The launch configuration cannot be opened", e);
    }
  }

  /** Solves a file with its configuration; it gets one if it has none. */
  static void solve(IFile file) {
    withConfiguration(file, true, it -> DebugUITools.launch(it, ILaunchManager.RUN_MODE));
  }

  /** Opens the launch dialog at a file's configuration; it gets one if it has none. */
  public static void configure(IFile file) {
    withConfiguration(
        file,
        false,
        it ->
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                Messages.shell(),
                new StructuredSelection(it),
                IDebugUIConstants.ID_RUN_LAUNCH_GROUP));
  }

  private static void withConfiguration(
      IFile file, boolean ask, Consumer<ILaunchConfiguration> use) {
    if (!PREPARING.add(file)) {
      return;
    }
    Background.<Supplier<Optional<ILaunchConfiguration>>>run(
        "Launching " + file.getName(),
        () -> {
          try {
            List<ILaunchConfiguration> existing = Configurations.solving(file);
            if (!existing.isEmpty()) {
              return () -> choose(existing);
            }
            Findings findings = ask ? inspect(file) : new Findings(1, Optional.empty());
            return () -> create(file, findings);
          } catch (RuntimeException e) {
            throw new CoreException(Status.error(e.toString(), e));
          }
        },
        choice -> {
          Optional<ILaunchConfiguration> chosen;
          try {
            chosen = choice.get();
          } finally {
            PREPARING.remove(file);
          }
          chosen.ifPresent(use);
        },
        refusal -> {
          PREPARING.remove(file);
          Messages.showError(TITLE, refusal);
        });
  }

  /** A file that cannot be read is launched all the same, so that the run reports why. */
  private static Findings inspect(IFile file) {
    Formats formats = Catalog.get().formats();
    Source source = WorkspaceFiles.source(file);
    try {
      int plans = formats.count(source);
      return new Findings(
          plans,
          plans == 1 && LikelySetups.beside(source).isPresent()
              ? LikelySetups.missedBy(formats.read(source, ReadOptions.DEFAULTS), source)
              : Optional.empty());
    } catch (InputException refused) {
      return new Findings(1, Optional.empty());
    }
  }

  /** A file's first configuration, unless the user cancels. */
  private static Optional<ILaunchConfiguration> create(IFile file, Findings findings) {
    SolveSettings settings = SolveSettings.DEFAULTS.with(Options.PLAN, WorkspaceFiles.pathOf(file));
    try {
      Optional<SolveSettings> settled =
          findings.setups().isPresent()
              ? askForSetups(settings, file, findings.setups().get())
              : askForPlan(settings, findings.plans());
      return settled.isEmpty()
          ? Optional.empty()
          : Optional.of(Configurations.save(Configurations.nameFor(file.getName()), settled.get()));
    } catch (CoreException e) {
      Messages.showError("The launch configuration cannot be saved", e);
      return Optional.empty();
    }
  }

  private static Optional<SolveSettings> askForSetups(
      SolveSettings settings, IFile table, String name) throws CoreException {
    String question =
        "%s has no setup times, but %s lies beside it. Take them from there?"
            .formatted(table.getName(), name);
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            Messages.shell(),
            TITLE,
            Controls.literal(question),
            SWT.NONE,
            "Use These Setups",
            "Solve Without Setups",
            "Cancel");
    return switch (answer) {
      case 0 ->
          Optional.of(
              settings.with(
                  Options.SETUPS, WorkspaceFiles.pathOf(OutsideFiles.beside(table, name))));
      case 1 -> Optional.of(settings);
      default -> Optional.empty();
    };
  }

  private static Optional<SolveSettings> askForPlan(SolveSettings settings, int plans) {
    if (plans <= 1) {
      return Optional.of(settings);
    }
    InputDialog dialog =
        new InputDialog(
            Messages.shell(),
            TITLE,
            "The file holds " + plans + " plans. Which one should be solved?",
            "1",
            text -> isBetween(text, plans) ? null : "Enter a number from 1 to " + plans + ".");
    return dialog.open() == Window.OK
        ? Optional.of(settings.with(Options.INDEX, dialog.getValue()))
        : Optional.empty();
  }

  private static boolean isBetween(String text, int highest) {
    return text.matches("[1-9]\\d{0,8}") && Integer.parseInt(text) <= highest;
  }

  private static Optional<ILaunchConfiguration> choose(List<ILaunchConfiguration> configurations) {
    if (configurations.size() == 1) {
      return Optional.of(configurations.get(0));
    }
    ILabelProvider labels = DebugUITools.newDebugModelPresentation();
    ElementListSelectionDialog dialog = new ElementListSelectionDialog(Messages.shell(), labels);
    dialog.setTitle(TITLE);
    dialog.setMessage("Several configurations solve this file. Choose one:");
    dialog.setElements(configurations.toArray());
    boolean chosen = dialog.open() == Window.OK;
    labels.dispose();
    return chosen ? Optional.of((ILaunchConfiguration) dialog.getFirstResult()) : Optional.empty();
  }
}
