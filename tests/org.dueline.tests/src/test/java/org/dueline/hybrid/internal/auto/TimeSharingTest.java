package org.dueline.hybrid.internal.auto;

import static org.dueline.model.internal.Method.Part.PATH_RELAXATION;
import static org.dueline.model.internal.Method.Part.SEARCH;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.dueline.model.internal.FlatInstance;
import org.dueline.study.internal.generate.Recipe;
import org.junit.jupiter.api.Test;

/** The clock is the test's: each part's cost or bound is a given function of its own seconds. */
class TimeSharingTest {
  private static final DoubleUnaryOperator STUCK = seconds -> 1e6;
  private static final DoubleUnaryOperator IMPROVING = seconds -> 1e6 * Math.pow(1 + seconds, -0.3);
  private static final DoubleUnaryOperator NO_BOUND = seconds -> 0;

  @Test
  void aBoundThatKeepsClosingTheGapGetsNearlyAllTheTime() {
    assertTrue(secondsOfBound(60, 10, STUCK, seconds -> 1e6 - 3e4 / (1 + seconds)) > 9);
  }

  @Test
  void aSearchThatKeepsGainingGetsNearlyAllTheTime() {
    assertTrue(secondsOfBound(200, 10, IMPROVING, NO_BOUND) < 1);
  }

  @Test
  void theGainsOfTheSearchAreNotTheBounds() {
    DoubleUnaryOperator flat = seconds -> 5e5;
    assertTrue(secondsOfBound(60, 10, IMPROVING, flat) < secondsOfBound(60, 10, STUCK, flat) / 2);
  }

  @Test
  void aLongerLimitHelpsABoundThatShowsNoGain() {
    double shorter = secondsOfBound(200, 500, STUCK, NO_BOUND);
    assertTrue(shorter > 25, shorter + " s");
    assertEquals(4, secondsOfBound(200, 2000, STUCK, NO_BOUND) / shorter, 0.4);
  }

  @Test
  void aLateGainWinsTimeBack() {
    DoubleUnaryOperator late = seconds -> Math.max(0, 1e6 - 3e6 / seconds);
    assertTrue(
        secondsOfBound(200, 100, STUCK, late) > 2 * secondsOfBound(200, 100, STUCK, NO_BOUND));
  }

  @Test
  void aBoundThatClimbsTowardsZeroGetsTimeForIt() {
    DoubleUnaryOperator climbing = seconds -> -2e5 / seconds;
    assertTrue(
        secondsOfBound(150, 8, STUCK, climbing) > 1.3 * secondsOfBound(150, 8, STUCK, NO_BOUND));
  }

  @Test
  void aLongFirstStepWaitsForTheSearch() {
    assertEquals(0, secondsOfBound(400, 12, STUCK, NO_BOUND));
    assertTrue(secondsOfBound(400, 40, STUCK, NO_BOUND) > 0);
  }

  private static double secondsOfBound(
      int jobs, double limit, DoubleUnaryOperator cost, DoubleUnaryOperator bound) {
    TimeSharing sharing =
        new TimeSharing(
            new FlatInstance(Recipe.byId("cicirello").generate(Map.of("jobs", "" + jobs), 1)));
    double step = 0.01;
    double searched = 0;
    double bounded = 0;
    sharing.reachedCost(SEARCH, (long) cost.applyAsDouble(0));
    while (searched + bounded < limit) {
      if (!sharing.due(List.of(PATH_RELAXATION)).isEmpty()) {
        bounded += step;
        sharing.reachedBound(PATH_RELAXATION, (long) bound.applyAsDouble(bounded));
        sharing.endStep(PATH_RELAXATION, step);
      } else {
        searched += step;
        sharing.reachedCost(SEARCH, (long) cost.applyAsDouble(searched));
        sharing.endStep(SEARCH, step);
      }
    }
    return bounded;
  }
}
