package org.dueline.dual.internal.bundle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MetricTest {
  private static final int DIMENSIONS = 6;

  private record Slope(double cost, double[] violations) implements Cut {}

  @Test
  void aStepTimesTheMomentsGivesBackItsSlope() {
    Random random = new Random(1);
    List<Slope> cuts =
        Stream.generate(() -> random.ints(DIMENSIONS, -1, 3).asDoubleStream().toArray())
            .map(violations -> new Slope(0, violations))
            .limit(40)
            .toList();
    double[] slope = random.doubles(DIMENSIONS).toArray();
    double[] step = Metric.of(cuts, DIMENSIONS).step(slope);

    double trace = 0;
    double[] product = new double[DIMENSIONS];
    for (Slope cut : cuts) {
      for (int row = 0; row < DIMENSIONS; row++) {
        trace += cut.violations[row] * cut.violations[row];
        for (int column = 0; column < DIMENSIONS; column++) {
          product[row] += cut.violations[row] * cut.violations[column] * step[column];
        }
      }
    }
    for (int row = 0; row < DIMENSIONS; row++) {
      assertEquals(slope[row], product[row] * DIMENSIONS / trace + 0.01 * step[row], 1e-9);
    }
  }

  @Test
  void tooFewOrFlatCutsLeaveStepsAsTheyAre() {
    Slope flat = new Slope(0, new double[DIMENSIONS]);
    assertSame(Metric.ROUND, Metric.of(List.of(flat, flat, flat), DIMENSIONS));
    Slope steep = new Slope(0, new double[] {1, 0, 0, 0, 0, -1});
    assertSame(Metric.ROUND, Metric.of(List.of(steep), DIMENSIONS));
    assertArrayEquals(steep.violations, Metric.ROUND.step(steep.violations));
  }
}
