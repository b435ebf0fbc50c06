package org.dueline.ui.internal.launch;

import java.util.List;
import java.util.function.Consumer;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.OptionGroup;
import org.dueline.common.internal.input.options.Options;
import org.dueline.core.Catalog;
import org.dueline.core.Contribution;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.ParameterValues;
import org.dueline.model.solver.Solver;
import org.dueline.ui.internal.Icon;
import org.dueline.ui.internal.forms.Controls;
import org.dueline.ui.internal.forms.Form;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Which solver to run, and its own parameters. It refuses one that cannot handle the plan. */
final class SolverTab extends SettingsTab {
  private final List<Contribution<Solver>> solvers = Catalog.get().solvers();
  private final ParameterFields parameters = new ParameterFields();

  /** As stored, so that a default stays a default and an uninstalled solver is not replaced. */
  private String chosen = "";

  SolverTab(ReadingReport report) {
    super(OptionGroup.SOLVER.tab(), Icon.SOLVE, report);
  }

  @Override
  Control add(Form form, Option option, boolean dense) {
    if (option.kind() != Option.Kind.SOLVER) {
      return super.add(form, option, dense);
    }
    List<String> names = solvers.stream().map(it -> it.name() + " (" + it.id() + ")").toList();
    Combo combo = form.endRow(form.combo(option.label(), SWT.READ_ONLY, names));
    Label description = form.note("");
    Consumer<SolveSettings> load =
        settings -> {
          chosen = settings.text(Options.SOLVER);
          int index = solvers.stream().map(Contribution::id).toList().indexOf(settings.solver());
          if (index < 0) {
            combo.deselectAll();
          } else {
            combo.select(index);
          }
          description.setText(index < 0 ? "" : Controls.literal(solvers.get(index).description()));
          description.requestLayout();
          parameters.show(declared(settings), settings.parameters());
        };
    combo.addListener(
        SWT.Selection,
        event -> {
          String id = solvers.get(combo.getSelectionIndex()).id();
          if (!id.equals(SolveSettings.DEFAULTS.with(Options.SOLVER, chosen).solver())) {
            form.load(() -> load.accept(SolveSettings.DEFAULTS.with(Options.SOLVER, id)));
            form.changed();
          }
        });
    bind(load, it -> it.with(Options.SOLVER, chosen).withParameters(parameters.given()));
    return combo;
  }

  @Override
  protected void build(Form form) {
    super.build(form);
    parameters.addTo(form);
    check(it -> ParameterValues.of(Catalog.get().parameters(it.solver()), it.parameters()));
    check(
        it -> report.request(it).ifPresent(plan -> Catalog.get().checkSupport(it.solver(), plan)));
    report.listen(
        form.page(),
        text -> {
          getLaunchConfigurationDialog().updateButtons();
          getLaunchConfigurationDialog().updateMessage();
        });
  }

  /** The parameters need the room. */
  @Override
  void addReport(Form form) {}

  /** None for a solver that is missing or broken, which the check reports. */
  private static List<Parameter> declared(SolveSettings settings) {
    try {
      return Catalog.get().parameters(settings.solver());
    } catch (RuntimeException unusable) {
      return List.of();
    }
  }
}
