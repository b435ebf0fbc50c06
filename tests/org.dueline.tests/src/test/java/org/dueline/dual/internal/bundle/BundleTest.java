package org.dueline.dual.internal.bundle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BundleTest {
  private record Plane(double cost, double[] violations) implements Cut {}

  /** The function is 100 - sum of (i + 1) * |x(i) - peak(i)|, so its maximum is known. */
  @ParameterizedTest
  @ValueSource(ints = {16, 60})
  void climbsToThePeakWithFewCutsOrMany(int capacity) {
    double[] peak = new Random(1).doubles(12, -50, 50).toArray();
    Bundle<Plane> bundle = new Bundle<>(new double[peak.length], 1, capacity);
    for (int iteration = 0; iteration < 600; iteration++) {
      double[] trial = bundle.trial();
      double[] slopes = new double[peak.length];
      double value = 100;
      double cost = 100;
      for (int i = 0; i < peak.length; i++) {
        slopes[i] = trial[i] < peak[i] ? i + 1 : -i - 1;
        value += slopes[i] * (trial[i] - peak[i]);
        cost -= slopes[i] * peak[i];
      }
      bundle.observe(trial, value, new Plane(cost, slopes));
    }
    assertEquals(100, bundle.value(), 0.01);
    assertArrayEquals(peak, bundle.centre(), 0.01);
    bundle.trial();
    assertEquals(1, bundle.shares().stream().mapToDouble(Bundle.Share::weight).sum(), 1e-6);
  }
}
