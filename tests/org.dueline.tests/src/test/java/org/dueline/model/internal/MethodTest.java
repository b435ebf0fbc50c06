package org.dueline.model.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.dueline.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodTest {
  @ParameterizedTest
  @CsvSource({
    "60, 60, false, GENETIC_SEARCH REHEATING BRANCH_AND_BOUND CORE CORRIDOR",
    "12, 4, false, GENETIC_SEARCH REHEATING BEAM_SEARCH BRANCH_AND_BOUND TIME_WINDOWS WHOLE_LABELLING",
    "60, 4, true, GENETIC_SEARCH REHEATING BEAM_SEARCH ASSIGNMENT FAMILY_TOUR BATCH_PATHS BRANCH_AND_BOUND TIME_WINDOWS CLUSTER_CUTS",
    "1000, 1, false, THERMAL_CYCLING PERIOD_MULTIPLIERS PRICED_ORDER",
    "1000, 20, false, THERMAL_CYCLING BEAM_SEARCH PERIOD_MULTIPLIERS BATCH_PATHS",
    "1000, 20, true, THERMAL_CYCLING BEAM_SEARCH ASSIGNMENT FAMILY_TOUR PERIOD_MULTIPLIERS BATCH_PATHS"
  })
  void choosesByTheProfile(int jobs, int classes, boolean forbidden, String expected) {
    Profile plan = new Profile(jobs, classes, false, true, forbidden, forbidden, false);
    assertEquals(
        List.of(expected.split(" ")),
        Method.chosenFor(plan, Set.of()).stream().map(Method::name).toList());
  }

  @Test
  void theManualHasARowForEachMethod() throws IOException {
    String table =
        Files.readString(Folders.project("docs/architecture.md"))
            .split("\\| plans \\|\n.*\n")[1]
            .split("\n\n")[0];
    assertEquals(
        Stream.of(Method.values()).map(Method::name).toList(),
        table
            .lines()
            .map(row -> row.split("\\|")[2].strip().toUpperCase(Locale.ROOT).replace(' ', '_'))
            .toList());
  }
}
