package org.dueline.formats;

import static org.dueline.formats.Reading.assertContains;
import static org.dueline.formats.Reading.places;
import static org.dueline.formats.Reading.setupsOf;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.util.List;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetupTableTest {
  private static final String JOBS = "id,duration (min),due,family\nA,1,1,red\nB,1,1,blue\n";

  private final Reading reading = new Reading();

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",red,blue\nstart,3,6\nred,0,1.5\nblue,30,0\n",
        "Changeovers\n\n;From/To;BLUE;green;Red\n;red;1,5;;\n;blue;-;;30\n;Initial;6;;3\n",
        "x,B,A\nB,,30\nA,1.5,x\nstart,6,3\n",
        "from,to,time\nstart,red,3\nstart,blue,6\nred,blue,1.5\nblue,red,30\nblue,green,9\n",
        "Setup (h)\tTo job\tFrom job\n0.05\tA\tinitial\n0.1\tB\tinitial\n0.025\tB\tA\n0.5\tA\tB\n",
        "Times in hours\n,start,red,blue\nstart,,0.05,0.1\nred,0,,0.025\nblue,0,0.5,\n"
      })
  void theUsualFormsMeanTheSame(String setups) throws Exception {
    assertEquals("3 6 / 0 1.5 / 30 0", setupsOf(reading.setups(setups).read(JOBS)));
  }

  @Test
  void theyReplaceThoseOfAPlanAndMayRefineItsUnit() throws Exception {
    reading.setups("(min),black,white\nblack,0,20\nwhite,10,5\n");
    Instance instance = reading.read(Reading.fixture("version-1.dueline"));
    assertEquals("20 0 / 5 10 / 20 0", setupsOf(instance));
    assertEquals(List.of("A 360 480 2 0 white", "B 150 240 1 60 black"), Reading.jobs(instance));
  }

  @Test
  void thePresentFamilyMayBeOneThatNoJobHas() throws Exception {
    reading.setups("from,to,time\nred,blue,1\nblue,red,2\ngreen,red,7\ngreen,blue,8\n");
    assertEquals("7 8 / 0 1 / 2 0", setupsOf(reading.set("initial", "Green").read(JOBS)));
    assertContains(reading.set("initial", "pink").refusal(JOBS).getMessage(), "\"pink\"");
  }

  @Test
  void missingRepeatedAndNegativeSetupsAreRefused() {
    assertEquals(
        List.of("B3", "C2"),
        places(reading.setups(",red,blue\nred,0,\nblue,-1,0\n").refusal(JOBS)));
    assertContains(
        reading.setups("from,to,time\nred,blue,1\nred,blue,2\n").refusal(JOBS).getMessage(),
        "setups.csv:3: C3: The setup from \"red\" to \"blue\" is given twice",
        "no setup from \"blue\" to \"red\"");
    assertContains(
        reading.setups(",red\nred,0\n").refusal(JOBS).getMessage(), "plan:3: D3", "blue");
    assertContains(
        reading.setups(",red,blue\nred,0,13,75\nblue,1,0\n").refusal(JOBS).getMessage(), "D2");
  }

  @Test
  void aTransposedMatrixIsRefusedWhereItShows() {
    assertContains(
        reading.setups("to\\from,red,blue\nred,0,1\nblue,2,0\n").refusal(JOBS).getMessage(),
        "Transpose");
    assertContains(
        reading.setups(",start,red,blue\nred,5,0,1\nblue,5,2,0\n").refusal(JOBS).getMessage(),
        "Transpose");
  }

  @Test
  void labelsThatFitIdsAndFamiliesAlikeNeedAChoice() throws Exception {
    String jobs = "id,duration,family\n1,1,2\n2,1,1\n";
    assertContains(
        reading.setups(",1,2\n1,0,1\n2,2,0\n").refusal(jobs).getMessage(), "--setups-by");
    assertEquals("0 0 / 0 1 / 2 0", setupsOf(reading.set("setups-by", "job").read(jobs)));
    assertEquals("0 0 / 0 2 / 1 0", setupsOf(reading.set("setups-by", "family").read(jobs)));
  }

  @Test
  void timesDividedByTenGiveTheSameTicks() throws Exception {
    Instance whole =
        reading.setups(",A,B\nA,0,15\nB,3,0\n").read("id,duration,due\nA,22,7\nB,1,30\n");
    Instance tenth =
        reading.setups(";A;B\nA;0;1,5\nB;0,3;0\n").read("id;duration;due\nA;2,2;0,7\nB;0,1;3\n");
    assertEquals(whole.jobs(), tenth.jobs());
    assertEquals(Schedule.inFileOrder(whole).entries(), Schedule.inFileOrder(tenth).entries());
  }

  @Test
  void theExampleHasTheCostOfItsRowsAddedUp() throws Exception {
    reading.setups(Files.readString(Folders.project("examples/print-shop-setups.csv")));
    Instance instance = reading.read(Reading.example("print-shop.csv"));
    assertEquals("78.65", instance.costScale().format(Schedule.inFileOrder(instance).cost()));
  }
}
