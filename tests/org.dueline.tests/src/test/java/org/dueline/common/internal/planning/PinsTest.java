package org.dueline.common.internal.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Schedule;
import org.dueline.testing.EveryOrder;
import org.dueline.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class PinsTest {
  @Test
  void asRulesAllowsExactlyTheOrdersThatKeepThePins() {
    int kept = 0;
    for (long seed = 0; seed < 150; seed++) {
      kept += check(seed);
    }
    assertTrue(kept > 300, "only " + kept + " orders kept their pins");
  }

  @Test
  void aPinAgainstAPrecedenceIsRefusedInThePlannersWords() {
    Instance plan = RandomInstances.of(new Random(1), 2, 1);
    Instance ruled =
        plan.toBuilder().after(Map.of(plan.job(0).id(), List.of(plan.job(1).id()))).build();
    Pins pin = Pins.NONE.withPinned(List.of(plan.job(0).id()), true);

    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> pin.asRules(Schedule.inFileOrder(ruled)))
            .getMessage()
            .startsWith("A pin holds a job ahead"));
  }

  /** Compares every order with the pins as the manual states them, and counts the good ones. */
  private static int check(long seed) {
    Instance plan = RandomInstances.awkward(seed, 6);
    Random random = new Random(seed * 7919);
    Supplier<List<String>> some =
        () -> plan.jobs().stream().map(Job::id).filter(id -> random.nextInt(4) == 0).toList();
    List<String> pinned = some.get();
    List<String> newcomers = some.get().stream().filter(id -> !pinned.contains(id)).toList();
    Pins pins = new Pins(pinned, some.get(), newcomers);
    Schedule start = Schedule.inFileOrder(plan);
    Instance ruled = pins.asRules(start);
    int[] kept = {0};
    EveryOrder.of(
        plan.size(),
        jobs -> {
          Schedule order = Schedule.of(plan, jobs);
          boolean expected =
              pinned.stream()
                      .allMatch(
                          pin ->
                              before(pin, order, newcomers).equals(before(pin, start, newcomers)))
                  && order.entries().stream()
                      .noneMatch(it -> it.tardiness() > 0 && pins.onTime().contains(it.job().id()));
          assertEquals(expected, Schedule.of(ruled, jobs).isAllowed(), "seed " + seed);
          assertEquals(expected, pins.areKeptBy(order, start), "seed " + seed);
          assertEquals(order.cost(), Schedule.of(ruled, jobs).cost());
          kept[0] += expected ? 1 : 0;
        });
    return kept[0];
  }

  private static Set<String> before(String pin, Schedule order, List<String> ignored) {
    return order.entries().stream()
        .map(entry -> entry.job().id())
        .takeWhile(id -> !id.equals(pin))
        .filter(id -> !ignored.contains(id))
        .collect(Collectors.toSet());
  }
}
