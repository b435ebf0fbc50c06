package org.dueline.dual.internal.paper.volume;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.dueline.dual.internal.paper.volume.StepFactor.Colour;
import org.dueline.model.relaxation.Subproblem;
import org.dueline.model.relaxation.Subproblem.Minimum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VolumeTest {
  private static final VolumeSettings PAPER = new VolumeSettings(0.25, 50, 0.1, 1, 2, 30, false);

  /** Minimises 3a + 5b + 4c over 0 and 1, with the rows 1 - a - b, 1 - b - c and 1 - a - c. */
  private static final class Triangle implements Subproblem {
    private static final double[] COSTS = {3, 5, 4};
    private final boolean equations;
    private final double sign;
    private final int[] chosen = new int[3];
    private int minimaLeft = Integer.MAX_VALUE;

    /** Equations are written with the other sign, so that their multipliers must be negative. */
    Triangle(boolean equations) {
      this.equations = equations;
      sign = equations ? -1 : 1;
    }

    @Override
    public int rows() {
      return 3;
    }

    @Override
    public boolean hasEqualityRows() {
      return equations;
    }

    @Override
    public Optional<Minimum> minimise(double[] multipliers) {
      double value = 0;
      double cost = 0;
      for (int i = 0; i < 3; i++) {
        assertTrue(equations || multipliers[i] >= 0);
        double reduced = COSTS[i] - sign * (multipliers[i] + multipliers[(i + 2) % 3]);
        chosen[i] = reduced < 0 ? 1 : 0;
        value += sign * multipliers[i] + reduced * chosen[i];
        cost += COSTS[i] * chosen[i];
      }
      Minimum minimum = new Minimum(value, (long) Math.ceil(value - 1e-9), cost);
      return minimaLeft-- > 0 ? Optional.of(minimum) : Optional.empty();
    }

    @Override
    public void violations(double[] into) {
      for (int i = 0; i < 3; i++) {
        into[i] = sign * (1 - chosen[i] - chosen[(i + 1) % 3]);
      }
    }

    @Override
    public void jobPrices(double[] into) {}
  }

  @ParameterizedTest
  @CsvSource({"false,false", "true,false", "false,true", "true,true"})
  void convergesToTheLinearOptimumAndItsDuals(boolean equations, boolean movingTarget) {
    VolumeSettings settings = new VolumeSettings(0.25, 10_000, 0.1, 1, 2, 5, movingTarget);
    Volume volume = Volume.start(new Triangle(equations), settings).orElseThrow();
    while (volume.iterations() < 3000) {
      volume.iterate(7);
    }
    double sign = equations ? -1 : 1;
    assertEquals(6, volume.value(), 0.02);
    assertEquals(6, volume.bound());
    assertEquals(6, volume.averagedCost(), 0.3);
    assertEquals(0, volume.meanViolation(), 0.05);
    assertArrayEquals(new double[] {2 * sign, 3 * sign, sign}, volume.multipliers(), 0.05);
  }

  @Test
  void firstStepsFollowTheEquationsOfThePaper() {
    Volume volume = Volume.start(new Triangle(false), PAPER).orElseThrow();
    volume.iterate(7);
    assertEquals(0.1 * 7, volume.value(), 1e-12);
    assertEquals(0.25 / 10, volume.alpha());
    volume.iterate(7);
    assertEquals(0.7 + 0.2 * (7 - 0.7), volume.value(), 1e-12, "green doubles lambda");
  }

  @Test
  void stoppedSubproblemLeavesTheLastBound() {
    Triangle subproblem = new Triangle(false);
    subproblem.minimaLeft = 2;
    Volume volume = Volume.start(subproblem, PAPER).orElseThrow();
    assertTrue(volume.iterate(7));
    assertFalse(volume.iterate(7));
    assertEquals(1, volume.bound());
    assertEquals(Optional.empty(), Volume.start(subproblem, PAPER));
  }

  @ParameterizedTest
  @CsvSource({
    "GREEN,1,0.2",
    "GREEN,9,2",
    "YELLOW,1,0.1",
    "YELLOW,2,0.11",
    "RED,29,0.1",
    "RED,30,0.066",
    "RED,3000,0.0005"
  })
  void stepFactorFollowsTheColours(String colour, int times, double expected) {
    StepFactor lambda = new StepFactor(PAPER);
    for (int i = 0; i < times; i++) {
      lambda.record(Colour.valueOf(colour));
    }
    assertEquals(expected, lambda.value(), 1e-12);
  }

  @Test
  void anotherColourBreaksTheCount() {
    StepFactor lambda = new StepFactor(PAPER);
    List.of(Colour.YELLOW, Colour.RED, Colour.YELLOW).forEach(lambda::record);
    assertEquals(0.1, lambda.value());
  }
}
