package org.dueline.ui.internal.results.solver;

import org.dueline.model.solver.Result;
import org.dueline.ui.internal.HelpTopic;
import org.dueline.ui.internal.chart.ConvergenceChart;
import org.dueline.ui.internal.results.OneControlView;
import org.dueline.ui.internal.results.ShownRun;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The shown run's cost and bound over time. */
public final class ConvergenceView extends OneControlView {
  /** The id of the view. */
  public static final String ID = "org.dueline.ui.views.convergence";

  /** Called by the workbench. */
  public ConvergenceView() {
    super(HelpTopic.SCHEDULE);
  }

  @Override
  protected Control create(Composite parent, ShownRun shown) {
    ConvergenceChart chart = new ConvergenceChart(parent);
    shown.observe(chart, () -> chart.show(shown.result().map(Result::progress)));
    return chart;
  }
}
