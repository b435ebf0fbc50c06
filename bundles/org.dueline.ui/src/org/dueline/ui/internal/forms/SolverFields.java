package org.dueline.ui.internal.forms;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.dueline.common.internal.input.options.Options;
import org.dueline.core.Catalog;
import org.dueline.core.Contribution;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.model.solver.Solver;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** The solver and the time limit, to stand beside a Solve button. */
public final class SolverFields extends Composite {
  private static final int LIMIT_WIDTH = 36;

  private final List<Contribution<Solver>> solvers = Catalog.get().solvers();
  private final Combo solver;
  private final Text limit;
  private boolean loading;

  /** The fields, which report each choice as a change of settings. */
  public SolverFields(Composite parent, Consumer<UnaryOperator<SolveSettings>> onChoice) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(4, 0).margins(4, 0).applyTo(this);
    solver = new Combo(this, SWT.READ_ONLY);
    solver.setItems(solvers.stream().map(Contribution::id).toArray(String[]::new));
    name(solver, Options.SOLVER.label());
    Controls.label(this, "up to");
    limit = new Text(this, SWT.BORDER);
    limit.setMessage(Options.TIME_LIMIT.byDefault());
    name(limit, Options.TIME_LIMIT.labelWithUnit());
    GridDataFactory.swtDefaults().hint(LIMIT_WIDTH, SWT.DEFAULT).applyTo(limit);
    Controls.label(this, "s");

    solver.addListener(
        SWT.Selection,
        event -> {
          String id = solver.getText();
          onChoice.accept(
              it ->
                  idOf(it).equals(id) ? it : it.with(Options.SOLVER, id).withParameters(Map.of()));
        });
    limit.addListener(
        SWT.Modify,
        event -> {
          String text = limit.getText();
          if (!loading) {
            onChoice.accept(it -> it.with(Options.TIME_LIMIT, text));
          }
        });
  }

  /** Shows what some settings say. */
  public void show(SolveSettings settings) {
    int index = solver.indexOf(idOf(settings));
    if (index < 0) {
      solver.deselectAll();
    } else {
      solver.select(index);
      solver.setToolTipText(Controls.literal("Solver: " + solvers.get(index).name()));
    }
    String text = settings.text(Options.TIME_LIMIT);
    if (!limit.getText().strip().equals(text)) {
      loading = true;
      limit.setText(text);
      loading = false;
    }
  }

  private String idOf(SolveSettings settings) {
    return settings.value(Options.SOLVER).orElse(solvers.get(0).id());
  }

  private static void name(Control field, String name) {
    field.setToolTipText(name);
    field
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
  }
}
