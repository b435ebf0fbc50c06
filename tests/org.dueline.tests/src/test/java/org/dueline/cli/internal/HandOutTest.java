package org.dueline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.xpath.XPathFactory;
import org.dueline.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

/** What the shop floor gets to see of a result. */
class HandOutTest extends CommandCase {
  /** A ends at 07:20:40, and B, after a changeover and the night, 381 minutes late. */
  private static final String ORDERS =
      """
      Order,Duration (s),Due,Colour,Article,Priority
      A,4840,2027-03-01 12:00,white,00123,1
      B,25200,2027-03-01 08:15,black,<i>=1+1,2
      """;

  @ParameterizedTest
  @ValueSource(strings = {"", "json", "csv", "tsv", "xlsx", "html", "svg"})
  void everyOutputHasTheWarningsAndOwnColumnsButNoRoutineNotes(String kind) throws IOException {
    String text = output(kind, ORDERS);
    assertContains(text, "Priority", "--column weight=", "00123");
    assertFalse(text.contains("Columns:"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "xlsx", "html", "svg"})
  void anEvaluatedOrderHasNoBoundAndNoGap(String kind) throws IOException {
    assertFalse(
        Pattern.compile("(?i)\\bgap\\b(?!:)|bound|best|optimal|saving")
            .matcher(output(kind, ORDERS))
            .find());
  }

  @Test
  void aPageShowsWholeMinutesAndWhenTheChangeoverStarts() throws IOException {
    String page = output("html", ORDERS);
    assertEquals(
        List.of(
            "1 A white 00123 1 0 Mon 1 Mar 06:00 81 07:21 Mon 1 Mar 12:00 1",
            "2 B black &lt;i&gt;=1+1 2 07:21 15 Mon 1 Mar 07:36 420 Tue 2 Mar 06:36 Mon 1 Mar 08:15 381 1 22840"),
        jobs(page));
    assertContains(
        page, "<tr class=\"late\">", "Cost (weighted s)", "Plan start: 2027-03-01 06:00.");
    assertContains(output("svg", ORDERS), ">white</text>", ">black</text>");
  }

  @Test
  void longOwnColumnsStandBelowTheirJob() throws IOException {
    String article = "Window frame 120 x 80 with two wings";
    assertContains(
        jobs(output("html", ORDERS.replace("00123", article))).get(0),
        "12:00 1 Article: " + article + " · Priority: 1");
  }

  @Test
  void aWorkbookPrintsTitleAndWarningsInItsMarginsAndMarksOnlyTheLateRows() throws IOException {
    output("xlsx", ORDERS);
    assertContains(margin("Header"), "Order of work: orders", "Plan start: 2027-03-01 06:00.");
    assertContains(margin("Footer"), "Warning: ", "Priority");
    assertContains(part("styles"), "FFE3CC");
    output("xlsx", ORDERS.replace("03-01 08:15", "03-09 08:15"));
    assertFalse(part("styles").contains("FFE3CC"));
  }

  /** There &D would print the date, and Excel refuses a workbook with more than 255 characters. */
  @Test
  void aNameStaysTextInAMarginAndFitsIt() throws IOException {
    String name = "<R&D\\u0001>" + "&".repeat(300);
    file("plan.dueline", PLAN.replace("booth", name));
    dueline("evaluate", plan, "-o", folder.resolve("result.xlsx")).succeeded();

    assertTrue(margin("Header").matches("(?s).*: <R&&D >(&&)+….*"), margin("Header"));
    assertTrue(margin("Header").length() <= 255);
  }

  @Test
  void aSummaryHasTheSameLabelsHoweverTheSearchWent() throws IOException {
    Set<List<String>> labels = new HashSet<>();
    for (String solver : List.of("auto", "edd")) {
      Path book = folder.resolve(solver + ".xlsx");
      dueline("solve", plan, "--solver", solver, "-o", book).succeeded();
      labels.add(Sheets.of(book).get("Summary").stream().map(row -> row.get(0)).toList());
    }

    assertEquals(1, labels.size(), labels.toString());
    assertTrue(
        labels
            .iterator()
            .next()
            .containsAll(List.of("Cost", "Gap", "Saving", "Late jobs", "Total setup")));
  }

  @Test
  void programsGetThePlansOwnNumbers() throws IOException {
    assertContains(output("csv", ORDERS), ",4840,2027-03-01 07:20:40,");
    assertContains(
        output("json", ORDERS),
        "\"setupStartsAt\": \"2027-03-01T07:20:40Z\"",
        "\"info\": {\"Article\": \"00123\"");
  }

  /** The text of a file, or of the terminal if there is no extension. */
  private String output(String extension, String orders) throws IOException {
    Path file = folder.resolve("result." + (extension.isEmpty() ? "csv" : extension));
    Outcome outcome =
        dueline(
                "evaluate",
                file("orders.csv", orders),
                "--setups",
                file("setups.csv", "from,to,min\n*,*,15\n"),
                "--plan-start=2027-03-01T06:00",
                "--shifts=Mon-Fri 06:00-14:00",
                "--quiet",
                "--output",
                file)
            .succeeded();
    return extension.isEmpty() ? outcome.out() : text(file);
  }

  private String part(String name) throws IOException {
    try (FileSystem book = FileSystems.newFileSystem(folder.resolve("result.xlsx"))) {
      return Files.readString(book.getPath("xl/" + name + ".xml"));
    }
  }

  private String margin(String side) throws IOException {
    InputSource sheet = new InputSource(new StringReader(part("worksheets/sheet1")));
    return assertDoesNotThrow(
        () ->
            XPathFactory.newInstance()
                .newXPath()
                .evaluate("//*[local-name()='odd" + side + "']", sheet));
  }

  private static List<String> jobs(String page) {
    return Pattern.compile("(?s)<tbody.*?</tbody>")
        .matcher(page)
        .results()
        .map(job -> job.group().replaceAll("(<[^>]*>|\\s)+", " ").strip())
        .toList();
  }
}
