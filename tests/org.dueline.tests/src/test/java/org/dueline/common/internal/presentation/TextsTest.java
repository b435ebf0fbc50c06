package org.dueline.common.internal.presentation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class TextsTest {
  @Test
  void onlyAClosedGapReadsAsZeroAndOnlyAnOpenOneAsAll() {
    assertEquals(
        List.of("0%", "<0.01%", "1.25%", "56.2%", ">99.9%", "100%"),
        DoubleStream.of(0, 1e-9, 0.0125, 0.562, 1 - 1e-9, 1).mapToObj(Texts::percent).toList());
  }

  @Test
  void numbersKeepEveryDecimal() {
    assertEquals("+1,234,567.000001", Texts.signed(new BigDecimal("1234567.000001")));
  }
}
