package org.dueline.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceLimitsTest {
  @Test
  void acceptsTheLargestCostAndEvaluatesItExactly() {
    Instance instance = Instance.builder(List.of(job("A", 1L << 40, 0, 1L << 20, 0))).build();
    assertEquals(Instance.MAX_COST, Schedule.inFileOrder(instance).cost());
  }

  @Test
  void refusesWhateverCouldOverflow() {
    long most = Long.MAX_VALUE;
    for (Job job :
        List.of(
            job("A", (1L << 40) + 1, 0, 1L << 20, 0),
            job("A", most, 0, 0, 0),
            job("A", 1, Long.MIN_VALUE, 1, 0),
            job("A", 1, 0, most, 0),
            job("A", 1, 0, 1, most))) {
      assertRefused("overflow", () -> Instance.builder(List.of(job)).build());
    }
    Setups endless = Setups.of(Setups.By.JOB, List.of("A"), (from, to) -> most);
    assertRefused(
        "overflow", () -> Instance.builder(List.of(job("A", 1, 0, 1, 0))).setups(endless).build());
  }

  @Test
  void refusesJobsAndSetupsThatDoNotFit() {
    Job job = job("A", 1, 0, 1, 0);
    Setups others = Setups.of(Setups.By.JOB, List.of("B"), (from, to) -> 0);
    assertRefused("0 jobs", () -> Instance.builder(List.of()).build());
    assertRefused("20001 jobs", () -> Instance.builder(Collections.nCopies(20_001, job)).build());
    assertRefused("\"A\"", () -> Instance.builder(List.of(job, job)).build());
    assertRefused("no label", () -> Instance.builder(List.of(job)).setups(others).build());
    assertRefused("twice", () -> Setups.of(Setups.By.JOB, List.of("A", "A"), (from, to) -> 0));
    assertRefused("negative", () -> Setups.of(Setups.By.JOB, List.of("A"), (from, to) -> -1));
    assertRefused("blank", () -> job(" ", 1, 0, 1, 0));
    assertRefused("duration", () -> job("A", -1, 0, 1, 0));
    assertRefused("weight", () -> job("A", 1, 0, -1, 0));
    assertRefused("release", () -> job("A", 1, 0, 1, -1));
  }

  @Test
  void scalesConvertExactlyOrNotAtAll() {
    Scale hundredths = new Scale(2);
    assertEquals(-125, hundredths.toTicks(new BigDecimal("-1.25")));
    assertEquals("1.2", hundredths.format(120));
    assertEquals("100", hundredths.format(10_000));
    assertThrows(ArithmeticException.class, () -> hundredths.toTicks(new BigDecimal("0.001")));
    assertThrows(ArithmeticException.class, () -> hundredths.toTicks(new BigDecimal("1e17")));
  }

  @ParameterizedTest
  @CsvSource({
    "1.259,125",
    "-1.251,-126",
    "1e-999999,0",
    "-1e-9,-1",
    "1e999999,9223372036854775807"
  })
  void scalesRoundDownOnRequest(BigDecimal amount, long ticks) {
    assertEquals(ticks, new Scale(2).floorTicks(amount));
  }

  @Test
  void costsHaveTheDecimalsOfTimesAndWeightsTogether() {
    Instance instance =
        Instance.builder(List.of(job("A", 25, 10, 75, 0)))
            .scales(new Scale(1), new Scale(2))
            .build();
    assertEquals("1.125", instance.costScale().format(Schedule.inFileOrder(instance).cost()));
  }

  private static Job job(String id, long duration, long due, long weight, long release) {
    return new Job(id, duration, OptionalLong.of(due), weight, release, "");
  }

  private static void assertRefused(String cause, Executable action) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
