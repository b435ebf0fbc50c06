package org.dueline.heuristics.internal.memetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dueline.heuristics.internal.memetic.Lineage.Parent;
import org.dueline.heuristics.internal.memetic.Loan.Task;
import org.dueline.heuristics.internal.moves.Window;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.study.internal.generate.Recipe;
import org.junit.jupiter.api.Test;

class CycleTest {
  private final FlatInstance instance =
      new FlatInstance(Recipe.byId("order-book").generate(Map.of("jobs", "300"), 1));
  private final Rules rules = new Rules(instance);
  private final SeededRandom random = new SeededRandom(1);

  @Test
  void sweepsCoolTheWholeOrderAndALastOneDescends() {
    List<Loan> loans = runToTheEnd(cycle(32_000), 0);
    assertEquals(17 * 3, loans.size());
    for (int step = 0; step < loans.size(); step++) {
      Loan loan = loans.get(step);
      assertEquals(List.of(step % 3 * 100, step % 3 * 100 + 100), List.of(loan.from(), loan.to()));
      assertEquals(step < 16 * 3 ? Task.HOLD : Task.DESCEND, loan.task());
      assertTrue(
          step == 0
              ? loan.temperature() == 1
              : loan.task() == Task.DESCEND
                  || loan.temperature() < loans.get(step - 1).temperature());
    }
    assertEquals(0.2, loans.get(43).temperature(), 0.01);
  }

  @Test
  void aLongCycleHurriesToEndWithTheRun() {
    List<Loan> loans = runToTheEnd(cycle(1e12), 0.05);
    assertEquals(21 + 3, loans.size());
  }

  @Test
  void aWindowIsLentToOneThreadAtATime() {
    Cycle cycle = cycle(32_000);
    Loan first = cycle.borrow(150, 0, random).orElseThrow();
    assertEquals(150, cycle.borrow(150, 0, random).orElseThrow().from());
    assertEquals(Optional.empty(), cycle.borrow(100, 0, random));
    giveBack(first);
    assertEquals(Optional.empty(), cycle.borrow(200, 0, random));
    assertEquals(0, cycle.borrow(100, 0, random).orElseThrow().from());
  }

  private Cycle cycle(double length) {
    Candidate first = Candidate.of(instance, IntStream.range(0, instance.size).toArray());
    return new Cycle(instance, new Parent(first, 0), new Course(1, 0.2, length, 100), 0);
  }

  private List<Loan> runToTheEnd(Cycle cycle, double sharePerStep) {
    List<Loan> loans = new ArrayList<>();
    while (!cycle.isOver()) {
      loans.add(cycle.borrow(100, sharePerStep * loans.size(), random).orElseThrow());
      giveBack(loans.get(loans.size() - 1));
    }
    return loans;
  }

  private void giveBack(Loan loan) {
    loan.cycle()
        .giveBack(loan, new WindowOrder(new Window(rules, loan.order(), loan.from(), loan.to())));
  }
}
