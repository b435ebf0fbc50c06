package org.dueline.ui.study.internal;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.dueline.core.Catalog;
import org.dueline.core.Contribution;
import org.dueline.launch.study.internal.StudyAttribute;
import org.dueline.launch.study.internal.StudyConfiguration;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.Solver;
import org.dueline.ui.internal.forms.Controls;
import org.dueline.ui.internal.forms.Form;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** A check box for each contributed solver, whose tip tells its parameters. */
final class SolverChoice {
  private static final int COLUMNS = 5;

  private final Map<String, Button> boxes = new LinkedHashMap<>();
  private final Composite area;
  private final Form form;

  /** In the order of the report's columns, which a click elsewhere must not change. */
  private final Set<String> chosen = new LinkedHashSet<>();

  SolverChoice(Form form) {
    this.form = form;
    area = form.group("Solvers", COLUMNS);
    Catalog.get().solvers().forEach(solver -> add(solver.id(), tip(solver)));
  }

  String ids() {
    return String.join(",", chosen);
  }

  void choose(String ids) {
    chosen.clear();
    chosen.addAll(new StudyConfiguration(Map.of(StudyAttribute.SOLVERS, ids)).solvers());
    for (String id : chosen) {
      if (!boxes.containsKey(id)) {
        add(id, "This solver is not installed.");
      }
    }
    boxes.forEach((id, box) -> box.setSelection(chosen.contains(id)));
    area.requestLayout();
  }

  private void add(String id, String tip) {
    Button box = new Button(area, SWT.CHECK);
    box.setText(Controls.literal(id));
    box.setToolTipText(Controls.literal(tip));
    box.addListener(
        SWT.Selection,
        event -> {
          if (box.getSelection()) {
            chosen.add(id);
          } else {
            chosen.remove(id);
          }
          form.changed();
        });
    boxes.put(id, box);
  }

  private static String tip(Contribution<Solver> solver) {
    try {
      StringBuilder tip = new StringBuilder(solver.name() + ". " + solver.description());
      for (Parameter it : Catalog.get().parameters(solver.id())) {
        tip.append("\n%s=%s (%s)".formatted(it.name(), it.defaultValue(), it.range()));
      }
      return tip.toString();
    } catch (IllegalArgumentException broken) {
      return String.valueOf(broken.getMessage());
    }
  }
}
