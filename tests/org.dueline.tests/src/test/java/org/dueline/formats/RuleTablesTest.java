package org.dueline.formats;

import static org.dueline.formats.Reading.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.FieldValue;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.Setups;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleTablesTest {
  private static final String FAMILIES = "id,duration,family\nA,1,white\nB,1,black\nC,1,white\n";
  private static final String JOBS = FAMILIES.replace(',', '|');
  private static final String SETUPS = "|white|black\nwhite|0|10\nblack|20|0";

  private final Reading reading = new Reading();

  private static List<String> column(Instance plan, Field field) {
    return IntStream.range(0, plan.size())
        .mapToObj(job -> field.of(plan, job).map(FieldValue::text).orElse(""))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Hard deadline", "Latest end", "latest_finish (min)"})
  void aHardDeadlineHasItsOwnHeadersAndDeadlineStaysSoft(String header) throws Exception {
    Instance plan =
        reading.read("id,duration (min),Deadline," + header + "\nA,1,5,1.5 h\nB,1,6,\n");

    assertEquals(List.of("5", "6"), column(plan, Field.DUE));
    assertEquals(List.of("90", ""), column(plan, Field.DEADLINE));
  }

  @Test
  void aMappedDeadlineIsHardAndADateMeansTheEndOfItsDay() throws Exception {
    Instance plan =
        reading
            .set("column.deadline", "Deadline")
            .set("plan-start", "2027-03-01T06:00")
            .read("id,duration (h),Deadline,Customer\nA,1,2027-03-01,\nB,1,9999-12-31,\n");

    assertEquals(OptionalLong.of(18), plan.deadline(0));
    assertEquals(List.of("2027-03-01", ""), column(plan, Field.DEADLINE));
    assertEquals(List.of("", ""), column(plan, Field.DUE));
  }

  @Test
  void predecessorsStandBetweenCommasOrSemicolons() throws Exception {
    Instance plan =
        reading.read(
            "id\tduration\tafter\nA\t1\tb; 7.0,\nB\t1\tCaps, red\n7\t1\t-\nCaps, red\t1\t\n");

    assertEquals(List.of("B, 7", "\"Caps, red\"", "", ""), column(plan, Field.AFTER));
  }

  @Test
  void anUnknownIdAndACycleAreRefusedAtTheirCell() {
    assertContains(
        reading.refusal("id,duration,after\nA,1,\nB,1,A;Z\n").getMessage(), "C3", "\"Z\"");
    assertContains(
        reading.refusal("id,duration,after\nA,1,\nB,1,C\nC,1,B\n").getMessage(),
        "C3",
        "\"B\" after \"C\" after \"B\"");
  }

  @Test
  void otherColumnsTravelAsTheyAreShown() throws Exception {
    Instance plan = reading.read("id,duration,due,Article,Note,Note\nA,1,2,00420,,=1+1\n");

    assertEquals("{Article=00420, Note (F)==1+1}", plan.info(0).toString());
  }

  @Test
  void aNumberCellTravelsInItsFormat() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Workbook book = new Workbook(out, "Test", "1.0");
    Worksheet sheet = book.newWorksheet("Jobs");
    List<String> headers = List.of("id", "duration", "due", "00000", "0.0%", "#,##0.00");
    for (int column = 0; column < headers.size(); column++) {
      sheet.value(0, column, headers.get(column));
      sheet.value(1, column, column == 4 ? 0.125 : 1420);
      sheet.style(1, column).format(column < 3 ? "0" : headers.get(column)).set();
    }
    book.finish();

    assertEquals(
        List.of("01420", "12.5%", "1,420.00"),
        List.copyOf(reading.read(Source.of("plan", out.toByteArray())).info(0).values()));
  }

  @Test
  void aCrossForbidsAChangeoverButNotOnTheDiagonal() throws Exception {
    Instance plan =
        reading.setups(",white,black\nstart,0,X\nwhite,x,10\nblack,x,0\n").read(FAMILIES);

    assertEquals(
        List.of(true, true, false, false),
        List.of(
            plan.isForbidden(Setups.START, 1),
            plan.isForbidden(1, 0),
            plan.isForbidden(0, 1),
            plan.isForbidden(0, 2)));
    assertContains(reading.noticeText(), "write \"forbidden\"");
    assertTrue(
        reading
            .setups(",white,black\nwhite,forbidden,1\nblack,2,0\n")
            .read(FAMILIES)
            .isForbidden(0, 2));
  }

  @Test
  void aCrossThatConcernsNoJobLeavesThePlanWithoutRules() throws Exception {
    reading.setups(",white,black,red\nwhite,0,1,x\nblack,2,0,3\nred,x,4,0\n");

    assertEquals(Set.of(), reading.read(FAMILIES).features());
  }

  @ParameterizedTest
  @ValueSource(strings = {"black,white,x\nblack,white,0", "black,white,0\nblack,white,x"})
  void aChangeoverCannotBeBothForbiddenAndTimed(String pairs) {
    reading.setups("from,to,time\nwhite,black,1\n" + pairs);

    assertContains(reading.refusal(FAMILIES).getMessage(), "given twice");
  }

  @Test
  void aWorkbookHasCostsOnASheetOfTheirOwnAndInItsSettings() throws Exception {
    Source book =
        Reading.workbook(
            "Jobs",
            JOBS,
            "Setup costs",
            "from|to|cost\nBlack|white|7.25",
            "Setups",
            SETUPS,
            "Settings",
            "Setup cost|0.5");

    Instance plan = reading.read(book);
    assertEquals("22.25", plan.costScale().format(Schedule.inFileOrder(plan).cost()));
    assertFalse(reading.set("costs-sheet", "").read(book).setups().hasCosts());
    assertContains(reading.set("costs-sheet", "Scrap").refusal(book).getMessage(), "\"Scrap\"");
  }

  @Test
  void aMisspeltLabelOfACostIsRefused() throws Exception {
    Source book =
        Reading.workbook(
            "Jobs", JOBS, "Setups", SETUPS, "Changeover costs", "from|to|cost\nblak|white|7");

    assertContains(reading.refusal(book).getMessage(), "Changeover costs", "\"blak\"");
  }

  @Test
  void theOnlyMatrixHoldsTheTimesWhateverItIsCalled() throws Exception {
    Instance plan = reading.read(Reading.workbook("Jobs", JOBS, "Setup costs", SETUPS));

    assertEquals(10, plan.setup(0, 1));
    assertEquals(Set.of(), plan.features());
  }

  @Test
  void onlyPlannersFormatsAskForTheLeastSetupTime() throws Exception {
    for (Source plan :
        List.of(
            Reading.text("jobs", FAMILIES),
            Reading.workbook("Jobs", JOBS),
            Reading.example("paint-line.dueline"))) {
      assertTrue(Reading.FORMATS.wantsLeastSetup(plan, ReadOptions.DEFAULTS));
    }
    assertFalse(
        Reading.FORMATS.wantsLeastSetup(
            Reading.text("rubin", "2 0\n1 1\n1 1\n0 0\n0 1\n1 0\n"), ReadOptions.DEFAULTS));
  }
}
