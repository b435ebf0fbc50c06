package org.dueline.formats;

import static org.dueline.formats.Reading.assertContains;
import static org.dueline.formats.Reading.jobs;
import static org.dueline.formats.Reading.places;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.dueline.formats.internal.preview.TablePreview;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadSettings;
import org.dueline.model.format.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobTableTest {
  private static final List<String> JOBS = List.of("Tür 13.75 1250 1 0", "B 2.2 -4 1 0");

  private final Reading reading = new Reading();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,duration,due\nTür,13.75,1250\nB,2.2,-4",
        "Job ID;Processing Time [min];DUE_DATE\r\nTür;13,75;1.250\r\nB;2,2;-4\r\n",
        "job\tdueDate\tnote\tduration_min\rTür\t1 250\t\t\"13,75\"\rB\t\u22124\t\"\"\t2,2\r",
        "\"Order\",\"Duration\",\"Due\"\n\"Tür\",\"13.75\",\"1,250\"\n\"B\",\"2.2000000000000002\",\"-4\"",
        "sep=;\nid;duration;due\nTür;1,375E1;1250\nB;2,2;-4",
        "Plan, week 9;;\n\n;id;duration;due\n;;;\n; Tür ; 13,75 ;1250\n\n;B;2,2;-4\n;Total;15,95;\n",
        "id, duration, due\n, min, min\nTür, 13.75, 1250\nB, 2.2, -4\n\nPrinted on Monday\n",
        "id|duration|due\nTür|13.75 min|1250 min\nid|duration|due\nB|2.2min|-4 minutes"
      })
  void theUsualFormsMeanTheSame(String table) throws Exception {
    assertEquals(JOBS, jobs(reading.read(table)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void encodingsAreRecognisedWithAndWithoutAMark(String name) throws Exception {
    String table = "id;duration;due\nTür;13,75;1250\nB;2,2;-4\n";
    for (String mark : name.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
      assertEquals(JOBS, jobs(reading.read(Source.of("plan", (mark + table).getBytes(name)))));
    }
    assertEquals(!name.startsWith("UTF"), reading.noticeText().contains("Windows-1252"));
  }

  @Test
  void anotherEncodingCanBeNamed() throws Exception {
    Source source = Source.of("plan", "id,duration\nДверь,1\n".getBytes("windows-1251"));
    assertEquals(
        "Дверь", reading.set(ReadSettings.ENCODING, "windows-1251").read(source).job(0).id());
  }

  @Test
  void whatIsOpenIsNotGuessedAndEverythingIsReported() throws Exception {
    String table =
        "Order,Job id,Duration,Deadline,Priority,Weight (kg),Product\no1,A,5,9,3,70,red\n";
    assertEquals(List.of("A 5 9 1 0 red"), jobs(reading.read(table)));
    assertContains(
        reading.noticeText(),
        "id = \"Job id\"",
        "Columns that are only shown: \"Order\", \"Priority\", \"Weight (kg)\"",
        "priority is not taken",
        "soft due date");
    reading.set("column.weight", "priority").set("column.id", "A").set("column.family", "");
    assertEquals(List.of("o1 5 9 3 0"), jobs(reading.read(table)));
  }

  @Test
  void unknownHeadersAreRefusedUntilTheyAreMapped() throws Exception {
    String table = "Ticket;Takes;Wanted\nA;5;9\n";
    assertEquals(3, reading.refusal(table).problems().size());
    reading.set("column.id", "Ticket").set("column.duration", "Takes");
    assertContains(reading.refusal(table).getMessage(), "\"due\"", "Wanted");
    assertEquals(List.of("A 5 9 1 0"), jobs(reading.set("column.due", "Wanted").read(table)));
  }

  @Test
  void aMisspeltFieldIsRefused() {
    reading.set("column.wieght", "w2");
    assertContains(reading.refusal("id,duration,due,w2\nA,1,2,3\n").getMessage(), "\"wieght\"");
  }

  @Test
  void aRowThatIsCutShortGetsANotice() throws Exception {
    assertEquals(List.of("A 1 2 3 0", "B 4 5 1 0"), jobs(reading.read("id,p,d,w\nA,1,2,3\nB,4,5")));
    assertContains(reading.noticeText(), "Row 3 has 3 cells and the header 4");
  }

  @Test
  void aTableWithoutAHeaderLosesNoJob() throws Exception {
    reading.set("column.id", "A").set("column.duration", "B").set("column.due", "C");
    assertEquals(List.of("X 5 9 1 0", "Y 6 7 1 0"), jobs(reading.read("X,5,9\nY,6,7\n")));
  }

  @Test
  void allProblemsComeAtOnceWithTheirCells() {
    InputException refusal =
        reading.refusal("id,duration,due,weight\nA,-1,5,1\nA,x,5,\nC,,soon,1\nD,13,75,9,2\n");
    assertEquals(List.of("A3", "B2", "B3", "B4", "C4", "E5"), places(refusal));
    assertContains(refusal.getMessage(), "plan:2: B2: The duration is negative", "duplicate");
  }

  @Test
  void aLoneSeparatorBeforeThreeDigitsIsNotGuessed() throws Exception {
    String table = "id;duration;due\nA;1,250;9\n";
    assertContains(reading.refusal(table).getMessage(), "B2", "ambiguous");
    assertEquals(List.of("A 1.25 9 1 0"), jobs(reading.set("decimal", "comma").read(table)));
    assertEquals(List.of("A 1250 9 1 0"), jobs(reading.set("decimal", "point").read(table)));
    assertContains(reading.refusal("id;duration\nA;13,75\n").getMessage(), "not a number");
  }

  @Test
  void timesInDifferentUnitsAreCountedInTheFinest() throws Exception {
    Instance instance =
        reading.read("id,duration (h),due (days),release (min)\nA,1.5,2,20\nB,0:20,1,\n");
    assertEquals(List.of("A 90 2880 1 20", "B 20 1440 1 0"), jobs(instance));
    assertEquals("min", instance.unit());
    assertEquals(List.of("C2"), places(reading.refusal("id,duration,due (h)\nA,30,2\n")));
    assertEquals(List.of("C2"), places(reading.refusal("id,duration (h),due (weeks)\nA,3,2\n")));
  }

  @Test
  void anEndlessFractionIsRoundedWithANotice() throws Exception {
    assertEquals(
        List.of("A 33.333333 0.0000001 1 0"),
        jobs(reading.read("id,duration,due\nA,33.3333333333333,0.0000001\n")));
    assertContains(reading.noticeText(), "rounded to 6 decimals", "B2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2027-04-03             |            | 72
          2027/4/3 6:30          |            | 54.5
          03.04.2027             |            | 72
          03/04/2027             | 13/04/2027 | 72
          4/3/27 2:00 PM         | 4/13/27    | 62
          3 Apr 2027 24:00       |            | 72
          Sat April 3rd 2027     |            | 72
          20270403               |            | 72
          2027-04-03T06:00:00Z   |            | 56
          2027-04-03T06:00+02:00 |            | 54
          """)
  void datesAreReadInTheirUsualForms(String date, String other, String hours) throws Exception {
    reading.set("plan-start", "2027-04-01").set("zone", "Europe/Berlin");
    String table = "id;duration (h);due\nA;1;" + date + "\nB;1;" + (other == null ? "" : other);
    assertEquals("A 1 " + hours + " 1 0", jobs(reading.read(table)).get(0));
  }

  @Test
  void datesAreRefusedWhileAnythingAboutThemIsOpen() throws Exception {
    assertContains(
        reading.refusal("id,duration,due\nA,1,2027-04-03\n").getMessage(), "plan start", "unit");
    reading.set("plan-start", "2027-03-01").set("unit", "d");
    assertContains(
        reading.refusal("id,duration,due\nA,1,46480\n").getMessage(), "lost their format");
    assertContains(reading.refusal("id,duration,due\nA,1,14:00\n").getMessage(), "time of day");
    String table = "id,duration,due\nA,1,03/04/2027\n";
    assertContains(reading.refusal(table).getMessage(), "C2", "ambiguous", "--date-order");
    assertEquals(List.of("A 1 4 1 0"), jobs(reading.set("date-order", "mdy").read(table)));
  }

  @Test
  void tooManyRowsAreRefused() {
    assertContains(
        reading.refusal("id,duration\n" + "A,1\n".repeat(200_000)).getMessage(), "20000");
  }

  @Test
  void aPreviewShowsTheMappingEvenIfItIsIncomplete() throws Exception {
    TablePreview preview =
        TablePreview.of(Reading.example("moulding-orders.xlsx"), Map.of("column.id", "?"));
    assertEquals(List.of("Orders", "Changeovers", "Settings"), preview.sheets());
    assertEquals(
        List.of("duration", "due", "weight", "family"), List.copyOf(preview.mapping().keySet()));
    assertEquals("Due date", preview.headers().get(6));
    assertEquals(List.of("240", "2027-06-07 12:00"), preview.rows().get(0).subList(5, 7));
  }
}
