package org.dueline.formats;

import static org.dueline.formats.Reading.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import org.junit.jupiter.api.Test;

class DeclaredOptionsTest {
  private static final String JOBS = "id,duration,--zone\nA,1,2027-03-01\n";

  private static String refusal(Map<String, String> settings) {
    ReadOptions options =
        new ReadOptions(
            Optional.empty(), OptionalInt.empty(), Optional.empty(), settings, notice -> {});
    return assertThrows(
            InputException.class, () -> Reading.FORMATS.read(Reading.text("plan", JOBS), options))
        .getMessage();
  }

  @Test
  void aMessageNamesAnOptionAsItsFrontEndDoesAndLeavesUsersTextAlone() {
    assertContains(
        refusal(Wording.FLAGS.addTo(Map.of())), "(--column due=HEADER)", "(--column due=)");
    assertContains(
        refusal(Wording.TABS.addTo(Map.of())),
        "(\"Due column\" on the Spreadsheet tab)",
        "\"--zone\"");
    assertContains(refusal(Map.of()), "(\"Due column\")", "\"--zone\"");
    assertFalse(refusal(Map.of()).contains("--column"));
  }

  @Test
  void theSettingsSheetKnowsEverySettingByItsLabel() throws Exception {
    for (Option option : Options.settings()) {
      Reading reading = new Reading();
      reading.read(
          Reading.workbook(
              "Jobs", "id|duration\nA|1", "Settings", option.label() + "|\nColour|red"));

      assertEquals(
          List.of("Warning: Ignored in the settings: \"Colour\"."),
          reading.notices.stream().filter(notice -> notice.contains("Ignored")).toList());
    }
  }

  @Test
  void theSettingsSheetSaysHowToReadUnlessTheUserDoes() throws Exception {
    Source book =
        Reading.workbook(
            "Jobs",
            "id|Takes|Wanted|Promised|weight\nA|1,250|02/03/2027 01:00|03/03/2027 01:00|7",
            "Settings",
            """
            Plan start|01/03/2027
            Unit|h
            Date order|dmy
            Decimal mark|comma
            Duration column|Takes
            Due column|Wanted
            Weight column|(none)""");

    assertEquals(List.of("A 1.25 25 1 0"), Reading.jobs(new Reading().read(book)));
    assertEquals(
        List.of("A 1.25 49 1 0"),
        Reading.jobs(new Reading().set("column.due", "Promised").read(book)));
  }
}
