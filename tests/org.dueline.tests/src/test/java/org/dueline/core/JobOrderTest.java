package org.dueline.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Problem;
import org.junit.jupiter.api.Test;

class JobOrderTest {
  private static final Instance PLAN =
      Instance.builder(
              List.of(job("7", 50), job("Red, matt", 40), job("C", 30), job("D", 20), job("E", 10)))
          .build();

  private static Job job(String id, long due) {
    return new Job(id, 1, OptionalLong.of(due), 1, 0, "");
  }

  private static JobOrder order(String... entries) {
    return JobOrder.match(PLAN, List.of(entries), "order.txt");
  }

  @Test
  void anEntryIsSplitOnlyIfItIsNoId() throws Exception {
    assertArrayEquals(new int[] {1, 4, 3, 2, 0}, order("Red, matt", "E D", "c;7").exact());
  }

  @Test
  void anExactOrderNamesAllItsFaultsAtOnce() {
    InputException refusal = assertThrows(InputException.class, order("7", "7", "X", "C")::exact);
    assertEquals(
        List.of(
            "The order repeats \"7\".",
            "The order has ids that the plan has not: \"X\".",
            "Jobs are missing from the order: \"Red, matt\", \"D\", \"E\"."),
        refusal.problems().stream().map(Problem::cause).toList());
  }

  @Test
  void aStartOrderDropsOldJobsAndAppendsNewOnesByDueDate() throws Exception {
    List<String> notices = new ArrayList<>();
    int[] sequence = order("Order 7", "C", "Red, matt").completed(notices::add);
    assertArrayEquals(new int[] {2, 1, 4, 3, 0}, sequence);
    assertEquals(
        List.of(
            "Dropped from the start order, as they are not in the plan: \"Order 7\".",
            "Added to the end of the start order, by due date: \"E\", \"D\", \"7\"."),
        notices);
  }

  @Test
  void aStartOrderOfAnotherPlanIsRefused() {
    assertThrows(InputException.class, () -> order("X", "Y").completed(notice -> {}));
  }
}
