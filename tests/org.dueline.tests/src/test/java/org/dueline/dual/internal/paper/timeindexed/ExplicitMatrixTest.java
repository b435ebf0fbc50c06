package org.dueline.dual.internal.paper.timeindexed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.dueline.dual.internal.paper.timeindexed.Cuts.Cut;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Setups;
import org.dueline.model.relaxation.Subproblem.Minimum;
import org.junit.jupiter.api.Test;

/** Compares the subproblem with the model's rows, written out one coefficient at a time. */
class ExplicitMatrixTest {

  @Test
  void betaValueAndSubgradientsAreThoseOfTheMatrix() {
    int cutsSeen = 0;
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed * 7919L);
      Model model = new Model(tiny(random));
      TimeIndexedSubproblem subproblem =
          (TimeIndexedSubproblem)
              new TimeIndexedRelaxation().relax(model.instance, 1 << 30, () -> false).orElseThrow();
      double[][] average = new double[model.size][model.periods];
      for (int round = 0; round < 8; round++) {
        double[] multipliers =
            random.ints(subproblem.rows(), -8, 24).mapToDouble(v -> Math.max(0, v) / 8.0).toArray();
        double[][] solution = assertMinimum(model, subproblem, multipliers);
        double alpha = round == 0 ? 1 : random.nextDouble();
        subproblem.blend(alpha);
        for (int job = 0; job < model.size; job++) {
          for (int start = 0; start < model.periods; start++) {
            average[job][start] += alpha * (solution[job][start] - average[job][start]);
          }
        }
        cutsSeen += assertNewRows(model, subproblem, solution, average);
      }
    }
    assertTrue(cutsSeen > 500, "only " + cutsSeen + " rows (3) were compared");
  }

  private static double[][] assertMinimum(
      Model model, TimeIndexedSubproblem subproblem, double[] multipliers) {
    List<Cut> cuts = subproblem.cuts();
    double[][] solution = new double[model.size][model.periods];
    double[] betas = new double[model.size];
    long cost = 0;
    for (int job = 0; job < model.size; job++) {
      betas[job] = Double.POSITIVE_INFINITY;
      int best = -1;
      for (int start = model.first(job); start <= model.last(job); start++) {
        double beta = model.cost(job, start);
        for (int row = 0; row < multipliers.length; row++) {
          beta += model.appears(row, cuts, job, start) ? multipliers[row] : 0;
        }
        if (beta < betas[job]) {
          betas[job] = beta;
          best = start;
        }
      }
      solution[job][best] = 1;
      cost += model.cost(job, best);
    }
    double value = Arrays.stream(betas).sum() - Arrays.stream(multipliers).sum();
    Minimum minimum = subproblem.minimise(multipliers).orElseThrow();
    assertEquals(value, minimum.value());
    assertEquals(cost, minimum.primalCost());
    assertTrue(minimum.bound() >= value);
    double[] actual = new double[model.size];
    subproblem.jobPrices(actual);
    assertArrayEquals(betas, actual);
    double[] violations = new double[multipliers.length];
    subproblem.violations(violations);
    for (int row = 0; row < violations.length; row++) {
      assertEquals(model.violation(row, cuts, solution), violations[row], 0);
    }
    return solution;
  }

  private static int assertNewRows(
      Model model, TimeIndexedSubproblem subproblem, double[][] solution, double[][] average) {
    int before = subproblem.rows();
    double[] added = subproblem.separate();
    List<Cut> cuts = subproblem.cuts();
    assertEquals(before + added.length, subproblem.rows());
    Set<Integer> jobs = new HashSet<>();
    for (int i = 0; i < added.length; i++) {
      assertEquals(1, model.violation(before + i, cuts, solution));
      assertEquals(model.violation(before + i, cuts, average), added[i], 1e-9);
      assertTrue(jobs.add(cuts.get(before + i - model.periods).job()), "one new row for a job");
    }
    assertEquals(
        cuts.size(),
        cuts.stream().map(c -> List.of(c.job(), c.period(), c.other())).distinct().count());
    return added.length;
  }

  /** The first job takes one tick, so that a period is one tick. */
  private static Instance tiny(Random random) {
    List<Job> jobs =
        IntStream.range(0, 2 + random.nextInt(3))
            .mapToObj(
                j ->
                    new Job(
                        "J" + j,
                        j == 0 ? 1 : random.nextInt(5),
                        OptionalLong.of(random.nextInt(20) - 4),
                        random.nextInt(4),
                        random.nextInt(4),
                        ""))
            .toList();
    List<String> ids = jobs.stream().map(Job::id).toList();
    Setups setups =
        Setups.of(Setups.By.JOB, ids, (from, to) -> random.nextInt(3) * random.nextInt(5));
    return Instance.builder(jobs).setups(setups).build();
  }

  private static final class Model {
    final Instance instance;
    final int size;
    final int periods;

    Model(Instance instance) {
      this.instance = instance;
      size = instance.size();
      periods = (int) instance.horizon() + 1;
    }

    int first(int job) {
      return (int) Math.max(instance.job(job).release(), detour(Setups.START, job, 1 << job));
    }

    int last(int job) {
      return (int) (instance.horizon() - duration(job));
    }

    long cost(int job, int start) {
      return instance.job(job).weight() * instance.job(job).tardiness(start + duration(job));
    }

    boolean appears(int row, List<Cut> cuts, int job, int start) {
      if (row < periods) {
        long leastSetup =
            IntStream.range(0, size)
                .filter(j -> j != job)
                .mapToLong(j -> instance.setup(job, j))
                .min()
                .orElseThrow();
        return start <= row && row < start + duration(job) + leastSetup;
      }
      Cut cut = cuts.get(row - periods);
      if (job != cut.other()) {
        return job == cut.job() && start == cut.period();
      }
      return !fitsBefore(job, start, cut.job(), cut.period())
          && !fitsBefore(cut.job(), cut.period(), job, start);
    }

    double violation(int row, List<Cut> cuts, double[][] solution) {
      double sum = -1;
      for (int job = 0; job < size; job++) {
        for (int start = 0; start < periods; start++) {
          if (solution[job][start] > 0 && appears(row, cuts, job, start)) {
            sum += solution[job][start];
          }
        }
      }
      return sum;
    }

    private boolean fitsBefore(int job, int start, int later, int laterStart) {
      return start + duration(job) + detour(job, later, 1 << job | 1 << later) <= laterStart;
    }

    private long detour(int from, int to, int used) {
      long least = instance.setup(from, to);
      for (int via = 0; via < size; via++) {
        if ((used >> via & 1) == 0) {
          least =
              Math.min(
                  least,
                  instance.setup(from, via) + duration(via) + detour(via, to, used | 1 << via));
        }
      }
      return least;
    }

    private long duration(int job) {
      return instance.job(job).duration();
    }
  }
}
