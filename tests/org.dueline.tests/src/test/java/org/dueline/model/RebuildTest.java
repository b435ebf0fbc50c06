package org.dueline.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.model.internal.Rebuild;
import org.dueline.model.internal.matrix.SetupMatrix;
import org.dueline.testing.Oracle;
import org.dueline.testing.Oracle.Best;
import org.dueline.testing.RandomRules;
import org.junit.jupiter.api.Test;

class RebuildTest {
  @Test
  void everyPartOfAPlanIsOneThatRebuildKnows() {
    assertEquals(
        List.of(
            "id duration due weight release family",
            "by labels diagonal matrix timeCost",
            "size times costs forbidden",
            "jobs name unit setups timeScale weightScale calendar dueDates releaseDates deadlines deadlineDates after info warnings attachments"),
        Stream.of(Job.class, Setups.class, SetupMatrix.class, Instance.Builder.class)
            .map(RebuildTest::parts)
            .toList(),
        "Decide how each method of Rebuild treats the new part, and then list it here.");
  }

  @Test
  void theRestOfAnOrderInFinerTicksCostsWhatItDidInTheWholePlan() {
    for (int seed = 0; seed < 400; seed++) {
      Instance plan = RandomRules.awkward(seed, 7);
      Schedule.Entry first = Schedule.inFileOrder(plan).entries().get(0);
      Optional<Best> whole = Oracle.best(plan, 0);
      if (plan.size() > 1
          && plan.horizon() < 1_000_000
          && plan.after(0).length == 0
          && !plan.isForbidden(Setups.START, 0)
          && first.end() <= plan.deadline(0).orElse(first.end())) {
        Instance rest =
            new Rebuild(plan)
                .without(Set.of(first.job().id()))
                .from(first.end())
                .setUpFor(plan.setupLabel(0))
                .inTicksOf(new Scale(plan.timeScale().decimals() + 1))
                .objective(3, 0)
                .build();
        long paid = first.cost() + plan.changeoverCost(Setups.START, 0);
        assertEquals(
            whole.map(
                best -> new Best(30 * (best.cost() - paid), 10 * (best.setup() - first.setup()))),
            Oracle.best(rest),
            "seed " + seed);
      }
    }
  }

  private static String parts(Class<?> type) {
    return Stream.of(type.getDeclaredFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .map(field -> field.getName())
        .collect(Collectors.joining(" "));
  }
}
