package org.dueline.ui.internal.results.solver;

import java.util.List;
import org.dueline.model.solver.Result;
import org.dueline.ui.internal.HelpTopic;
import org.dueline.ui.internal.chart.PriceChart;
import org.dueline.ui.internal.results.OneControlView;
import org.dueline.ui.internal.results.ShownRun;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The shown run's price of each job. */
public final class PricesView extends OneControlView {
  /** The id of the view. */
  public static final String ID = "org.dueline.ui.views.prices";

  /** Called by the workbench. */
  public PricesView() {
    super(HelpTopic.SCHEDULE);
  }

  @Override
  protected Control create(Composite parent, ShownRun shown) {
    PriceChart chart = new PriceChart(parent, id -> shown.select(List.of(id)));
    shown.observe(
        chart, () -> chart.show(shown.onScreen().map(Result::progress), shown.selected()));
    return chart;
  }
}
