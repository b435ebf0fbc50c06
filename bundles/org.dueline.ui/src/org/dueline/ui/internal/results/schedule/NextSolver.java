package org.dueline.ui.internal.results.schedule;

import org.dueline.common.internal.input.options.Options;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.ui.internal.Icon;
import org.dueline.ui.internal.forms.Controls;
import org.dueline.ui.internal.forms.SolverFields;
import org.dueline.ui.internal.results.BoardCommand;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Solve from Here, with a solver and a time limit that start as those of the run shown. */
final class NextSolver {
  private final SolverFields fields;
  private final Button solve;
  private SolveSettings chosen = SolveSettings.DEFAULTS;

  /** Takes two cells of a grid. */
  NextSolver(Composite grid, Runnable onSolve) {
    fields = new SolverFields(grid, choice -> chosen = choice.apply(chosen));
    solve = Controls.button(grid, BoardCommand.SOLVE_FROM_HERE.title(), onSolve);
    solve.setImage(Icon.SOLVE.image());
  }

  void startFrom(SolveSettings settings) {
    chosen = settings;
    fields.show(chosen);
  }

  void setEnabled(boolean enabled) {
    solve.setEnabled(enabled);
  }

  SolveSettings applyTo(SolveSettings settings) {
    return settings
        .with(Options.SOLVER, chosen.text(Options.SOLVER))
        .with(Options.TIME_LIMIT, chosen.text(Options.TIME_LIMIT))
        .withParameters(chosen.parameters());
  }
}
