package org.dueline.ui.internal.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dueline.common.internal.input.options.OptionGroup;
import org.dueline.ui.internal.Icon;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.debug.ui.ILaunchConfigurationTab;
import org.eclipse.jdt.annotation.Nullable;

/** The tabs of a "Dueline Solve" configuration. */
public final class SolveTabGroup extends AbstractLaunchConfigurationTabGroup {
  private final ReadingReport report = new ReadingReport();

  @Override
  public void createTabs(@Nullable ILaunchConfigurationDialog dialog, @Nullable String mode) {
    List<ILaunchConfigurationTab> tabs = new ArrayList<>();
    Stream.of(OptionGroup.values())
        .map(OptionGroup::tab)
        .distinct()
        .forEach(name -> tabs.add(tab(name)));
    tabs.addAll(List.of(new OutputTab(report), new CommonTab()));
    setTabs(tabs.toArray(ILaunchConfigurationTab[]::new));
  }

  private SettingsTab tab(String name) {
    return switch (name) {
      case "Plan" -> new PlanTab(report);
      case "Solver" -> new SolverTab(report);
      case "Calendar" -> new SettingsTab(name, Icon.CALENDAR, report);
      case "Limits" -> new SettingsTab(name, Icon.LIMITS, report);
      case "Start" -> new SettingsTab(name, Icon.START, report);
      default -> new SettingsTab(name, Icon.TABLE, report);
    };
  }
}
