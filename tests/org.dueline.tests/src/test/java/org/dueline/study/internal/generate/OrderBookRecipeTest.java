package org.dueline.study.internal.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.junit.jupiter.api.Test;

class OrderBookRecipeTest {
  private final Instance plan =
      Recipe.byId("order-book")
          .generate(
              Map.of("jobs", "4000", "families", "30", "jobs-per-day", "25", "load", "0.85"), 1);

  @Test
  void ordersAreDueAtTheEndsOfDaysAndFillThemByTheLoad() {
    assertEquals(
        LongStream.rangeClosed(1, 160).map(day -> 960 * day).boxed().toList(),
        plan.jobs().stream().map(job -> job.due().orElseThrow()).distinct().sorted().toList());
    assertEquals(0.85, plan.jobs().stream().mapToLong(Job::duration).sum() / (160 * 960.0), 0.005);
    List<Long> leads =
        plan.jobs().stream()
            .filter(job -> job.release() > 0)
            .map(job -> job.due().orElseThrow() - job.release())
            .toList();
    assertEquals(Set.of(960L, 1920L, 2880L), Set.copyOf(leads));
    assertEquals(0.3, leads.size() / 4000.0, 0.03);
  }

  @Test
  void theFirstProductRunsFourTimesAsOftenAsTheFourthAndChangeoversTakeFourTimes() {
    Map<String, Long> orders =
        plan.jobs().stream().collect(Collectors.groupingBy(Job::family, Collectors.counting()));
    assertEquals(4, (double) orders.get("F1") / orders.get("F4"), 0.6);
    assertEquals(
        List.of(0L, 15L, 35L, 45L, 90L),
        IntStream.range(0, 900)
            .mapToObj(cell -> plan.setups().time(cell / 30, cell % 30))
            .distinct()
            .sorted()
            .toList());
  }
}
