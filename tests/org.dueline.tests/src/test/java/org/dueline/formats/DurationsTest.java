package org.dueline.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.dueline.common.internal.input.DurationText;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells, flags and settings read a length of time alike. */
class DurationsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1:30|90",
        "0:45:30|45.5",
        "45m|45",
        "1,5 Std.|90",
        "1.5 h|90",
        "1h30|90",
        "1 h 30 min|90",
        "90 MIN|90",
        "PT1H30M|90",
        "1 day 02:00:00|1560",
        "1.234,5 min|1234.5"
      })
  void aTimeMeansTheSameEverywhere(String text, BigDecimal minutes) throws InputException {
    assertEquals(Optional.of(minutes), DurationText.amount(text, "min"));
    assertEquals(minutes, minutes(new Reading().read("id;duration (min)\nA;" + text)));
    String littleMore = "id;duration (min)\nA;" + minutes.add(BigDecimal.TEN);
    assertEquals(minutes, minutes(new Reading().set("round", text).read(littleMore)));
  }

  /** An empty amount is a refusal. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "90||90",
        "1.250|h|1.25",
        "20 min|hours|0.3333",
        "45m|m|45",
        "3 shifts|shifts|3",
        "1:30||",
        "2 h|shifts|",
        "1,250 min|min|",
        "-0:30|min|",
        "1e99|min|",
        "0.1234567|min|",
        "P|min|",
        "min|min|",
        "1:75|min|"
      })
  void aSingleTimeIsInThePlansUnit(String text, String unit, BigDecimal amount) {
    assertEquals(Optional.ofNullable(amount), DurationText.amount(text, unit == null ? "" : unit));
  }

  @Test
  void aUnitAloneIsAStepOfOne() throws InputException {
    assertEquals(
        List.of("A 120 - 1 0"),
        Reading.jobs(new Reading().set("round", "h").read("id;duration (min)\nA;100")));
  }

  private static BigDecimal minutes(Instance plan) {
    return DurationText.convert(
        plan.timeScale().toDecimal(plan.job(0).duration()), plan.unit(), "min");
  }
}
