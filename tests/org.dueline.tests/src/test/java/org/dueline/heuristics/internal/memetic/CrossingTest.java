package org.dueline.heuristics.internal.memetic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.dueline.heuristics.internal.rules.Repair;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Setups;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.testing.RandomRules;
import org.junit.jupiter.api.Test;

class CrossingTest {
  @Test
  void takesTheFrontOfOneParentAndTheBackOfTheOtherThoughTheyDifferInAJob() {
    // The families A B C D A B C D, with two jobs to a batch; each job is due when it ends there.
    List<String> families = List.of("A", "B", "C", "D");
    List<Job> jobs =
        IntStream.range(0, 16)
            .mapToObj(
                job ->
                    new Job(
                        "J" + job,
                        job == 8 ? 0 : 10,
                        OptionalLong.of(
                            job == 8 ? 999 : 10L * (job < 8 ? job + 1 : job) + 5L * (job / 2 + 1)),
                        1,
                        0,
                        families.get(job / 2 % 4)))
            .toList();
    Setups setups = Setups.of(Setups.By.FAMILY, families, (from, to) -> from == to ? 0 : 5);
    FlatInstance instance = new FlatInstance(Instance.builder(jobs).setups(setups).build());
    Candidate goodFront =
        Candidate.of(instance, new int[] {0, 1, 2, 3, 4, 5, 6, 7, 9, 12, 13, 10, 11, 14, 15, 8});
    Candidate goodBack =
        Candidate.of(instance, new int[] {2, 3, 0, 1, 8, 4, 5, 6, 7, 9, 10, 11, 12, 13, 14, 15});
    assertTrue(goodFront.score().cost() > 0 && goodBack.score().cost() > 0);
    Candidate child = new Crossing(instance, () -> false).cross(goodFront, goodBack, 1_000_000);
    assertEquals(0, instance.cost(child.order()));
  }

  @Test
  void aChildHoldsEachJobOnceKeepsThePrecedencesAndIsNoWorseThanItsParents() {
    int better = 0;
    for (int seed = 0; seed < 500; seed++) {
      FlatInstance instance = new FlatInstance(RandomRules.awkward(seed, 25));
      Repair repair = new Repair(new Rules(instance));
      SeededRandom random = new SeededRandom(seed);
      int[] all = IntStream.range(0, instance.size).toArray();
      List<Candidate> parents = new ArrayList<>();
      for (int parent = 0; parent < 2; parent++) {
        int[] order = all.clone();
        random.shuffle(order);
        parents.add(Candidate.of(instance, repair.sorted(order)));
      }
      Candidate child =
          new Crossing(instance, () -> false).cross(parents.get(0), parents.get(1), 1_000_000);
      assertArrayEquals(all, IntStream.of(child.order()).sorted().toArray(), "seed " + seed);
      assertArrayEquals(child.order(), repair.sorted(child.order()), "seed " + seed);
      assertEquals(Score.of(instance, child.order()), child.score(), "seed " + seed);
      assertFalse(parents.stream().anyMatch(parent -> parent.beats(child)), "seed " + seed);
      better += parents.stream().allMatch(child::beats) ? 1 : 0;
    }
    assertTrue(better > 50, better + " better children");
  }
}
