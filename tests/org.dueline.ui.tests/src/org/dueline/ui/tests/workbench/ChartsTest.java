package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.dueline.common.internal.presentation.chart.Theme;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Progress;
import org.dueline.model.solver.TracePoint;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.internal.chart.ConvergenceChart;
import org.dueline.ui.internal.chart.GanttChart;
import org.dueline.ui.internal.chart.ScreenPen;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

class ChartsTest extends RunCase {
  @Test
  void theChartsPaintPausesBatchesAndASmallGapInBothThemes() throws Exception {
    Schedule week = result(solve(settings(example("bottling-week.dueline"), "edd"))).schedule();
    paint(week, 0xffffff);
    paint(week, 0x2f2f2f);
  }

  private static void paint(Schedule week, int background) {
    Shell shell = new Shell(window());
    try {
      shell.setLayout(new FillLayout(SWT.VERTICAL));
      GanttChart paused = new GanttChart(shell);
      GanttChart batched = new GanttChart(shell);
      ConvergenceChart convergence = new ConvergenceChart(shell);
      for (Control chart : shell.getChildren()) {
        chart.setBackground(ScreenPen.color(background));
      }
      shell.setBounds(0, 0, 1100, 690);
      shell.open();
      paused.show(week, 1, Set.of("Diet cola 1 l"));
      batched.show(manyJobs(), 0, Set.of());
      convergence.show(Optional.of(twoPercentFromProof(manyJobs())));

      ImageData image = Screenshots.take(shell, "charts-%06x".formatted(background));

      Theme theme = Theme.on(background);
      int[] row = new int[image.width];
      image.getPixels(0, paused.getSize().y / 2, row.length, row, 0);
      assertTrue(Arrays.stream(row).filter(it -> (it & 0xffffff) == theme.grid()).count() > 30);
      assertEquals(
          1,
          IntStream.range(0, image.width / 10)
              .mapToObj(step -> tooltip(paused, 10 * step))
              .distinct()
              .filter("Pause\nFrom: Thu 25 Mar 22:00\nUntil: Tue 30 Mar 06:00"::equals)
              .count());
    } finally {
      shell.dispose();
    }
  }

  private static String tooltip(Control chart, int x) {
    Event event = new Event();
    event.x = x;
    chart.notifyListeners(SWT.MouseMove, event);
    return String.valueOf(chart.getToolTipText());
  }

  /** Long batches, then short ones, then jobs in no order of family. */
  private static Schedule manyJobs() {
    Random random = new Random(1);
    List<Job> jobs =
        IntStream.range(0, 2000)
            .mapToObj(
                job ->
                    new Job(
                        "J" + job,
                        5 + random.nextInt(90),
                        OptionalLong.of(45L * job + random.nextInt(9000)),
                        1,
                        0,
                        "F" + job / (job < 900 ? 150 : job < 1500 ? 20 : 1) % 6))
            .toList();
    return Schedule.inFileOrder(Instance.builder(jobs).build());
  }

  private static Progress twoPercentFromProof(Schedule schedule) {
    long cost = schedule.cost();
    long bound = cost * 98 / 100;
    List<TracePoint> trace =
        IntStream.range(0, 12)
            .mapToObj(
                step ->
                    new TracePoint(
                        0.002 * (1 << step),
                        step == 11 ? cost : cost + (cost >> step),
                        step == 11 ? bound : bound - (bound >> step)))
            .toList();
    return new Progress(schedule, bound, 10, 5, trace, List.of());
  }
}
