package org.dueline.ui.internal.launch;

import java.util.List;
import java.util.function.Consumer;
import org.dueline.core.Catalog;
import org.dueline.core.Contribution;
import org.dueline.launch.internal.settings.Setting;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.ParameterValues;
import org.dueline.model.solver.Solver;
import org.dueline.ui.internal.Icon;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Which solver to run, and its own parameters. */
final class SolverTab extends SettingsTab {
  private final List<Contribution<Solver>> solvers = Catalog.get().solvers();

  /** As stored, so that a default stays a default and an uninstalled solver is not replaced. */
  private String chosen = "";

  SolverTab() {
    super("Solver", Icon.SOLVE);
  }

  @Override
  void build(Form form) {
    Composite group = form.group("Algorithm", 2);
    Combo combo = form.combo("&Solver:", SWT.READ_ONLY);

    solvers.forEach(solver -> combo.add(solver.name() + " (" + solver.id() + ")"));
    Label description = Form.note(group, "", 2);
    ParameterFields fields = new ParameterFields(form.tallGroup("Parameters", 1), form::changed);

    Consumer<SolveSettings> load =
        settings -> {
          chosen = settings.text(Setting.SOLVER);
          int index = solvers.stream().map(Contribution::id).toList().indexOf(settings.solver());
          if (index < 0) {
            combo.deselectAll();
          } else {
            combo.select(index);
          }
          description.setText(
              index < 0 ? "" : LegacyActionTools.escapeMnemonics(solvers.get(index).description()));
          description.requestLayout();
          fields.show(declared(settings), settings.parameters());
        };
    combo.addListener(
        SWT.Selection,
        event -> {
          String id = solvers.get(combo.getSelectionIndex()).id();
          if (!id.equals(SolveSettings.DEFAULTS.with(Setting.SOLVER, chosen).solver())) {
            load.accept(SolveSettings.DEFAULTS.with(Setting.SOLVER, id));
            form.changed();
          }
        });
    form.bind(
        new Form.Binding(
            load, it -> it.with(Setting.SOLVER, chosen).withParameters(fields.given()), it -> {}));
  }

  @Override
  void check(SolveSettings settings) {
    ParameterValues.of(Catalog.get().parameters(settings.solver()), settings.parameters());
  }

  /** None for a solver that is missing or broken, which {@link #check} reports. */
  private static List<Parameter> declared(SolveSettings settings) {
    try {
      return Catalog.get().parameters(settings.solver());
    } catch (RuntimeException unusable) {
      return List.of();
    }
  }
}
