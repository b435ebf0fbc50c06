package org.dueline.heuristics.internal.memetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Schedule;
import org.dueline.model.Setups;
import org.dueline.model.Violation;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import org.dueline.testing.Oracle;
import org.dueline.testing.RandomInstances;
import org.dueline.testing.RandomRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchUnderRulesTest {
  @Test
  void findsTheLeastCostAndSetupOfEveryMixWithEveryMoveChecked() {
    int infeasible = 0;
    for (int seed = 0; seed < 128; seed++) {
      Instance instance = RandomRules.awkward(seed, 8);
      SolveRequest request = request(instance, 400).leastSetup(true).parameter("check", "true");
      Schedule found =
          solve(seed / 16 % 2 == 0 ? request : request.start(shuffled(instance, seed)));
      Optional<Oracle.Best> best = Oracle.best(instance);
      if (best.isPresent()) {
        assertTrue(found.isAllowed(), "seed " + seed);
        assertEquals(best.get(), new Oracle.Best(found.cost(), found.totalSetup()), "seed " + seed);
      } else {
        assertFalse(found.isAllowed(), "seed " + seed);
        infeasible++;
      }
    }
    assertTrue(infeasible > 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 400, 4_000})
  void anOnTimePlanNeedsNoMoreSetupThanItsBestOrderOfWholeFamilies(int slack) {
    Random random = new Random(slack);
    List<String> families = IntStream.range(0, 12).mapToObj(family -> "F" + family).toList();
    Setups setups =
        Setups.of(
            Setups.By.FAMILY, families, (from, to) -> from == to ? 0 : 40 + random.nextInt(40));
    List<Job> jobs = new ArrayList<>();
    List<Job> blocks = new ArrayList<>();
    Map<String, Long> deadlines = new HashMap<>();
    long time = 0;
    for (int family = 0; family < 12; family++) {
      long[] durations = random.longs(25, 10, 90).toArray();
      long work = LongStream.of(durations).sum();
      time += setups.time(family - 1, family) + work;
      for (long duration : durations) {
        jobs.add(
            new Job(
                "J" + jobs.size(), duration, OptionalLong.of(time + slack), 1, 0, "F" + family));
      }
      blocks.add(new Job("B" + family, work, OptionalLong.empty(), 1, 0, "F" + family));
      deadlines.put("B" + family, time + slack);
    }
    Collections.shuffle(jobs, random);
    Oracle.Best whole =
        Oracle.best(Instance.builder(blocks).setups(setups).deadlines(deadlines).build())
            .orElseThrow();
    Schedule found =
        solve(request(Instance.builder(jobs).setups(setups).build(), 30).leastSetup(true));
    assertEquals(0, found.cost());
    assertTrue(found.totalSetup() <= whole.setup(), found.totalSetup() + " against " + whole);
  }

  @ParameterizedTest
  @CsvSource({"600,0,1", "300,8,1", "300,8,1000000", "5000,30,1"})
  void windowsRepairAStartThatBreaksEveryKindOfRule(int size, int families, long unit) {
    Instance instance = planted(size, families, unit);
    int[] start = shuffled(instance, 1);
    assertFalse(Schedule.of(instance, start).isAllowed());
    SolveRequest request =
        request(instance, 12).start(start).parameter("check", Boolean.toString(size < 1_000));
    assertTrue(solve(request).isAllowed());
  }

  @Test
  void withoutAnAllowedOrderTheDeadlinesAreMissedByTheLeast() {
    for (int seed = 0; seed < 40; seed++) {
      Instance plain = RandomInstances.of(new Random(seed), 7, 1);
      Map<String, Long> deadlines = new HashMap<>();
      plain.jobs().forEach(job -> deadlines.put(job.id(), job.due().orElse(0) / 2));
      List<Job> soft =
          plain.jobs().stream()
              .map(
                  job ->
                      new Job(
                          job.id(),
                          job.duration(),
                          OptionalLong.of(deadlines.get(job.id())),
                          1,
                          job.release(),
                          job.family()))
              .toList();
      Schedule found = solve(request(plain.toBuilder().deadlines(deadlines).build(), 300));
      assertEquals(
          Oracle.best(plain.toBuilder().jobs(soft).build()).orElseThrow().cost(),
          found.violations().stream().mapToLong(Violation::overrun).sum(),
          "seed " + seed);
    }
  }

  /** A plan with releases and all features, whose file order keeps the rules. */
  private static Instance planted(int size, int families, long unit) {
    Random random = new Random(size);
    int labels = families == 0 ? size : families;
    Setups setups =
        Setups.of(
            families == 0 ? Setups.By.JOB : Setups.By.FAMILY,
            IntStream.range(0, labels).mapToObj(label -> "J" + label).toList(),
            (from, to) -> from == to ? 0 : unit * random.nextInt(60));
    List<Job> jobs = new ArrayList<>();
    Map<String, Long> deadlines = new HashMap<>();
    Map<String, List<String>> after = new HashMap<>();
    long time = 0;
    for (int job = 0; job < size; job++) {
      long release = random.nextLong(time + 1);
      long duration = unit * (10 + random.nextInt(80));
      time += setups.time(job == 0 ? Setups.START : (job - 1) % labels, job % labels) + duration;
      jobs.add(
          new Job(
              "J" + job,
              duration,
              OptionalLong.of(unit * random.nextInt(60 * size)),
              1 + random.nextInt(5),
              release,
              "J" + job % labels));
      if (job % 10 == 3) {
        deadlines.put("J" + job, time + unit * random.nextInt(300));
      } else if (job % 10 == 7) {
        after.put("J" + job, List.of("J" + random.nextInt(job)));
      }
    }
    Setups ruled =
        setups
            .withTimeCost(2)
            .withCosts((from, to) -> from == to ? 0 : unit * random.nextInt(200))
            .forbidding(
                (from, to) -> from != to && to != (from + 1) % labels && random.nextInt(4) == 0);
    return Instance.builder(jobs).setups(ruled).deadlines(deadlines).after(after).build();
  }

  private static int[] shuffled(Instance instance, int seed) {
    int[] order = IntStream.range(0, instance.size()).toArray();
    new SeededRandom(seed).shuffle(order);
    return order;
  }

  private static SolveRequest request(Instance instance, int steps) {
    return new SolveRequest(instance).iterations(steps).threads(1);
  }

  private static Schedule solve(SolveRequest request) {
    return new Solve("test", new MemeticSolver(), Map.of(), request).run().schedule();
  }
}
