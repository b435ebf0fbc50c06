package org.dueline.dual.internal.path;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.dueline.model.Feature;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.internal.FlatInstance;
import org.dueline.testing.Oracle;
import org.dueline.testing.RandomInstances;
import org.dueline.testing.RandomRules;
import org.junit.jupiter.api.Test;

class ShortestPathsTest {
  private static final long FAR = Long.MAX_VALUE / 2;

  @Test
  void findsTheSameMinimumAsAPlainProgrammeOverArcs() {
    int compared = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed * 7919L);
      Instance instance = RandomInstances.of(random, 2 + seed % 6, 1);
      Network network = network(instance, 1);
      if (!network.grid.flat.hasReleases && network.grid.hasRequiredRows()) {
        double[] multipliers = random.ints(network.grid.size, -20, 200).asDoubleStream().toArray();
        ShortestPaths.Minimum minimum = minimise(network, multipliers, Kernel.SCALAR);
        assertEquals(plainMinimum(network, multipliers), minimum.value(), "seed " + seed);
        Path path = minimum.path().orElseThrow();
        double priced =
            IntStream.range(0, multipliers.length)
                .mapToDouble(row -> multipliers[row] * path.violations()[row])
                .sum();
        assertEquals(minimum.value(), path.cost() + priced, "seed " + seed);
        assertTrue(path.liesIn(network), "seed " + seed);
        compared++;
      }
    }
    assertTrue(compared > 60);
  }

  @Test
  void noMultipliersOnAnyGridGiveABoundAboveTheOptimum() {
    int positive = 0;
    for (int seed = 0; seed < 400; seed++) {
      Instance instance = RandomInstances.awkward(seed, 7);
      Random random = new Random(seed);
      Network network = network(instance, instance.horizon() / (10 + random.nextInt(300)) + 1);
      if (network.grid.hasRequiredRows()) {
        long optimum = Oracle.optimum(instance);
        double[] multipliers =
            random.doubles(network.grid.size).map(share -> (share - 0.1) * optimum / 2).toArray();
        long bound = minimise(network, multipliers, Kernel.SCALAR).bound();
        assertTrue(bound <= optimum, "seed " + seed);
        positive += bound > 0 ? 1 : 0;
      }
    }
    assertTrue(positive > 100, positive + " positive bounds");
  }

  @Test
  void reducedCostsKeepAnOptimalScheduleAndCloseMostArcs() {
    long before = 0;
    long after = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      Instance instance = RandomInstances.of(random, 7, 1);
      Network network = network(instance, 1);
      if (network.grid.hasRequiredRows()) {
        long optimum = Oracle.optimum(instance);
        double[] multipliers =
            random.doubles(network.grid.size).map(share -> share * optimum / 4).toArray();
        ShortestPaths paths = new ShortestPaths(network.grid, Kernel.SCALAR, () -> false);
        Network reduced =
            paths.reducedCosts(network, multipliers, optimum).orElseThrow().reduced(optimum);
        assertTrue(leastCompletePath(reduced, 0, reduced.grid.size, 0) <= optimum, "seed " + seed);
        before += network.arcs();
        after += reduced.arcs();
      }
    }
    assertTrue(after < 0.7 * before, after + " of " + before);
  }

  @Test
  void theVectorKernelGivesTheSameLabelsAsTheScalarOne() {
    assumeTrue(Kernel.fastest() == Kernel.VECTOR, "This virtual machine has no Vector API.");
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed * 7919L);
      Instance plain = RandomInstances.of(random, 3 + seed % 9, 1 + seed % 4 * 5);
      Set<Feature> costs = seed % 3 == 0 ? Set.of(Feature.SETUP_COSTS) : Set.of();
      Network network = network(RandomRules.add(plain, costs, random), 1);
      PathGrid grid = network.grid;
      double[] multipliers = random.doubles(grid.size, -25, 5_000).toArray();
      Prices prices = new Prices(network, multipliers, new FixedPoint(2));
      Sweep scalar = new Sweep(grid, seed % 2 == 1, Kernel.SCALAR);
      Sweep vector = new Sweep(grid, seed % 2 == 1, Kernel.VECTOR);
      assertEquals(Sweep.Outcome.DONE, scalar.run(network, prices, () -> false));
      assertEquals(Sweep.Outcome.DONE, vector.run(network, prices, () -> false));
      for (int row = 0; row < grid.size; row++) {
        assertArrayEquals(
            labels(scalar, network, row), labels(vector, network, row), "seed " + seed);
      }
    }
  }

  @Test
  void fixedPointNeverRoundsABoundUp() {
    for (int exponent = -40; exponent <= 16; exponent++) {
      FixedPoint scale = new FixedPoint(exponent);
      for (long ticks : new long[] {0, 1, 7, 1023, 1L << 40, (1L << 60) - 1}) {
        assertTrue(scale.ceilTicks(scale.floor(ticks)) <= ticks);
      }
    }
    assertEquals(3, new FixedPoint(2).ceilTicks(9));
  }

  private static int[] labels(Sweep sweep, Network network, int row) {
    return IntStream.rangeClosed(network.opens(row), network.closes(row))
        .map(slot -> sweep.index(row, slot))
        .flatMap(index -> IntStream.of(sweep.labels.best[index], sweep.labels.margin[index]))
        .toArray();
  }

  private static Network network(Instance instance, long unit) {
    long cutoff = Schedule.inFileOrder(instance).cost();
    return Network.of(
        new PathGrid(new Preprocessing(new FlatInstance(instance), cutoff, () -> false), unit),
        cutoff,
        () -> false);
  }

  private static ShortestPaths.Minimum minimise(
      Network network, double[] multipliers, Kernel kernel) {
    long magnitude = network.grid.flat.cost(IntStream.range(0, network.grid.flat.size).toArray());
    return new ShortestPaths(network.grid, kernel, () -> false)
        .minimise(network, multipliers, magnitude)
        .orElseThrow();
  }

  /** The cheapest path of the network that holds each required row once, by trying them all. */
  private static long leastCompletePath(Network network, int visited, int from, int slot) {
    PathGrid grid = network.grid;
    if (IntStream.range(0, grid.size)
        .allMatch(row -> !grid.isRequired(row) || (visited >> row & 1) == 1)) {
      return network.allows(from, grid.size, slot) ? 0 : FAR;
    }
    long least = FAR;
    for (int to = 0; to < grid.size; to++) {
      int next = grid.next(from, slot, to);
      if ((visited >> to & 1) == 0 && network.allows(from, to, next)) {
        least =
            Math.min(
                least,
                grid.cost(to, next) + leastCompletePath(network, visited | 1 << to, to, next));
      }
    }
    return least;
  }

  /** The state holds the row before as well, which forbids i, j, i without any second label. */
  private static double plainMinimum(Network network, double[] multipliers) {
    PathGrid grid = network.grid;
    int ends = grid.size;
    double[][][] value = new double[grid.horizon + 1][ends + 1][ends + 1];
    Arrays.stream(value)
        .flatMap(Arrays::stream)
        .forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    value[0][ends][ends] =
        IntStream.range(0, ends)
            .mapToDouble(
                row -> grid.isRequired(row) ? multipliers[row] : Math.min(0, multipliers[row]))
            .sum();
    double least = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot <= grid.horizon; slot++) {
      for (int row = ends; row >= 0; row--) {
        for (int before = 0; before <= ends; before++) {
          double here = value[slot][row][before];
          least = network.allows(row, ends, slot) ? Math.min(least, here) : least;
          for (int to = 0; to < ends; to++) {
            int next = slot + grid.step(row, to);
            if (to != before && network.allows(row, to, next)) {
              value[next][to][row] =
                  Math.min(value[next][to][row], here + grid.cost(to, next) - multipliers[to]);
            }
          }
        }
      }
    }
    return least;
  }
}
