package org.dueline.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.model.Job;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;

class JobsPageTest extends EditorCase {
  @Test
  void paintsTheJobsOfAnExample() throws Exception {
    open(example("paint-line.dueline"));
    Ui.waitUntil("the summary is shown", () -> says("12 jobs"));
    screenshot("jobs");

    ImageData image = Screenshots.take(grid(), "editor-jobs-grid");
    int[] pixels = new int[image.width * image.height];
    image.getPixels(0, 0, pixels.length, pixels, 0);
    assertTrue(Arrays.stream(pixels).distinct().count() > 20, "the grid shows text");
    assertEquals(List.of("Kitchen doors", "45", "90", "3", "", "white"), row(0).subList(0, 6));
  }

  @Test
  void typingChangesOneValueAndNothingElse() throws Exception {
    open(BY_FAMILY);

    type(0, 1, "13,75");

    assertEquals(BY_FAMILY.replace("\"duration\": 30", "\"duration\": 13.75"), text());
    assertTrue(editor.isDirty());
    assertEquals(1, grid().selection().y, "Enter moves down");
  }

  @Test
  void escapeAndUndoDropWhatIsBeingTyped() throws Exception {
    open(BY_FAMILY);
    type(1, 2, "41");
    String before = text();

    press(startTyping(grid(), 0, 1, "7"), SWT.Traverse, SWT.ESC);
    startTyping(grid(), 0, 1, "8");
    menu(ActionFactory.UNDO);

    assertEquals(before, text());
    assertFalse(grid().isTyping());
  }

  @Test
  void addsDuplicatesMovesAndDeletes() throws Exception {
    open(BY_FAMILY);

    select(0, 0, 1, 1);
    tool("Duplicate");
    assertEquals(List.of("A-2", "30", "60", "2", "", "white"), row(1).subList(0, 6));
    tool("Move Down");
    tool("Add Job");
    select(0, 0, 1, 1);
    tool("Delete");

    assertEquals(
        """
          "jobs": [
            {"id": "B", "duration": 20.50, "due": 40, "family": "black"},
            {"id": "A-2", "duration": 30, "due": 60, "weight": 2, "family": "white"},
            {"id": "J4", "duration": 1, "family": "white"}
          ],
        """,
        text().substring(text().indexOf("  \"jobs\""), text().indexOf("  \"setups\"")));
  }

  @Test
  void pastesATableWithTitlesAsOneStep() throws Exception {
    open(BY_FAMILY);

    paste(2, 0, "Job\tDuration\tDue\r\n007\t1,5\t9\r\n\"two\nlines\"\t2\t\r\nC\t3\t\r\n");

    assertEquals(List.of("007", "1.5", "9", "", "", "black"), row(2).subList(0, 6));
    assertEquals(List.of("two\nlines", "2", "", "", "", "black"), row(3).subList(0, 6));
    assertEquals(5, grid().content().filledRowCount());
    menu(ActionFactory.UNDO);
    assertEquals(BY_FAMILY, text());
  }

  @Test
  void refusesABlockThatIsTooWide() throws Exception {
    open(BY_FAMILY);

    paste(0, Field.values().length - 2, "1\t2\t3\n");

    assertEquals(BY_FAMILY, text());
    assertTrue(says("only 2 fit"));
  }

  @Test
  void copiesNamesAsTextThatNoSpreadsheetRuns() throws Exception {
    open(BY_FAMILY);
    type(0, 0, "=1+1");
    type(0, 2, "-5");

    select(0, 0, 2, 3);
    grid().copy();

    assertEquals("'=1+1\t30\t-5\nB\t20.50\t40\n", Ui.clipboard());
    paste(1, 0, "'=1+1\t4\n\"A\" frame\t5\n");
    assertEquals(List.of("=1+1", "\"A\" frame"), List.of(row(1).get(0), row(2).get(0)));
  }

  @Test
  void clearingAWholeRowDeletesTheJob() throws Exception {
    open(BY_FAMILY);

    select(0, 0, 1, Field.values().length);
    press(grid(), SWT.KeyDown, SWT.DEL);

    assertEquals("B", row(0).get(0));
    assertEquals(1, grid().content().filledRowCount());
  }

  @Test
  void theDeleteShortcutDeletesOneJobOnly() throws Exception {
    open(BY_FAMILY);

    select(0, 0, 1, Field.values().length);
    key(grid(), SWT.MOD1 | SWT.DEL);

    assertEquals(List.of("B", "20.50"), row(0).subList(0, 2));
  }

  @Test
  void aMistypedFamilyIsMarkedAndGetsNoSetups() throws Exception {
    open(BY_FAMILY);

    type(1, 5, "whtie");

    assertEquals(BY_FAMILY.replace("\"family\": \"black\"", "\"family\": \"whtie\""), text());
    Ui.waitUntil("the cell is marked", () -> !grid().content().cell(1, 5).problem().isEmpty());
    assertTrue(says("The setups have no family \"whtie\"."));
    screenshot("mistyped");

    Widgets.click(page(), "Use \"white\"");
    Ui.flush();
    assertEquals(BY_FAMILY.replace("\"family\": \"black\"", "\"family\": \"white\""), text());
    assertFalse(says("The setups have no family"));
  }

  @Test
  void pastedFamiliesAreAddedWithOneClick() throws Exception {
    open(BY_FAMILY);
    paste(0, 5, "red\ngreen\n");

    Widgets.click(page(), "Add All as New Families");
    Ui.flush();

    assertTrue(text().contains("[\"white\", \"black\", \"red\", \"green\"]"), text());
    assertTrue(says("New families have setups of 0"));
  }

  @Test
  void theSolveButtonRunsTheFile() throws Exception {
    open(BY_FAMILY);
    ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();

    Widgets.click(editor.getSite().getShell(), "Solve");

    Ui.waitUntil(
        "a run has ended",
        () -> Arrays.stream(launches.getLaunches()).anyMatch(ILaunch::isTerminated));
    assertEquals(file, launches.getLaunches()[0].getLaunchConfiguration().getMappedResources()[0]);
  }

  @Test
  void rowsBetweenSelectedOnesStayUnselectedAndUnchanged() throws Exception {
    open(example("paint-line.dueline"));
    List<String> between = row(1);
    grid().selectRows(List.of(0, 2));

    grid().fill("7");

    assertEquals(List.of(0, 2), grid().selectedRows());
    assertEquals(between, row(1));
    assertEquals("7", row(2).get(1));
  }

  @Test
  void typingGoesOnWhileTheGridIsResized() throws Exception {
    open(example("paint-line.dueline"));
    int height = grid().getSize().y;

    Text field = startTyping(grid(), 8, 1, "12");
    grid().setSize(grid().getSize().x, height - 20);
    Ui.flush();
    field.append("3");
    press(field, SWT.Traverse, SWT.CR);

    assertEquals("123", row(8).get(1));
  }

  @Test
  void linksTheSelectionWithoutEchoingIt() throws Exception {
    open(BY_FAMILY);
    Ui.waitUntil("the text is checked", () -> says("2 jobs"));
    ISelectionProvider provider = editor.getSite().getSelectionProvider();
    List<String> heard = new ArrayList<>();
    provider.addSelectionChangedListener(
        event ->
            ((IStructuredSelection) event.getSelection())
                .forEach(job -> heard.add(((Job) job).id())));

    provider.setSelection(new StructuredSelection("B"));
    assertEquals(List.of(1), grid().selectedRows());
    select(0, 2, 1, 1);

    assertEquals(List.of("A"), heard);
  }
}
