package org.dueline.common.internal.presentation.chart;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dueline.model.solver.TracePoint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostRangeTest {
  @ParameterizedTest
  @CsvSource({"100, 98", "51234, 50209", "7000000, 6860000", "1000, 400"})
  void aGapOfTwoPercentOrMoreIsVisibleInASmallPlot(long cost, long bound) {
    Plot plot = plot(new TracePoint(0, 9 * cost, 0), new TracePoint(1, cost, bound));

    assertTrue(plot.y(bound) - plot.y(cost) >= 10, plot.toString());
    assertTrue(plot.top() <= plot.y(cost) && plot.y(bound) <= plot.bottom(), plot.toString());
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "9, 0, 0", "5, 5, 5", "5, 5, 0", "900, 100, 0", "900, 100, 100"})
  void theLastCostIsAlwaysWithinThePlot(long first, long cost, long bound) {
    Plot plot = plot(new TracePoint(0, first, bound), new TracePoint(1, cost, bound));

    assertTrue(plot.top() <= plot.y(cost) && plot.y(cost) <= plot.bottom(), plot.toString());
  }

  private static Plot plot(TracePoint... trace) {
    CostRange range = CostRange.of(List.of(trace));
    return Plot.paint(new SvgPen(11, 6), range.low(), range.high(), 300, 180);
  }
}
