package org.dueline.ui.internal.launch;

import org.dueline.launch.internal.settings.Setting;
import org.dueline.model.solver.SolveRequest;
import org.dueline.ui.internal.Icon;
import org.eclipse.swt.widgets.Composite;

/** When to stop, and what makes a run repeatable. */
final class LimitsTab extends SettingsTab {
  LimitsTab() {
    super("Limits", Icon.LIMITS);
  }

  @Override
  void build(Form form) {
    Composite limits = form.group("Stop at the first of", 3);
    String seconds = String.valueOf(SolveRequest.DEFAULT_TIME_LIMIT.toSeconds());
    form.number(
        "&Time limit (s):",
        Setting.TIME_LIMIT,
        seconds,
        "None if only an iteration limit is given.");
    form.number(
        "&Iterations:", Setting.ITERATIONS, "no limit", "Passes of the solver's main loop.");
    form.number("Target c&ost:", Setting.TARGET, "none", "A cost that is good enough.");
    form.number("&Gap (%):", Setting.GAP, "0", "How far the bound may stay below the cost.");
    Form.note(limits, "A run always stops once its schedule is proved optimal.", 3);

    Composite search = form.group("Search", 3);
    form.number(
        "&Seed:",
        Setting.SEED,
        String.valueOf(SolveRequest.DEFAULT_SEED),
        "Starts the solver's random choices.");
    form.number(
        "T&hreads:",
        Setting.THREADS,
        "all " + Runtime.getRuntime().availableProcessors() + " cores",
        "How many the solver may keep busy.");
    Form.note(
        search,
        "One thread and an iteration limit give the same schedule for a seed on any machine.",
        3);
  }
}
