package org.dueline.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.model.Setups;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** Rules, costs and the planner's own columns on the editor's pages. */
class RulesPagesTest extends EditorCase {
  private static final int DEADLINE = Field.DEADLINE.ordinal();
  private static final int AFTER = Field.AFTER.ordinal();
  private static final int OWN = Field.values().length;

  @Test
  void anOrderThatBreaksARuleIsNotGivenACost() throws Exception {
    open(example("paint-line.dueline"));
    type(1, DEADLINE, "20");
    select(0, 0, 1, 1);
    Ui.withDialog(
        "Comes After",
        () -> tool("Comes After"),
        shell -> {
          Ui.waitUntil(
              "a job is chosen",
              () -> Widgets.all(shell, Table.class).get(0).getSelectionCount() > 0);
          Widgets.click(shell, "OK");
        });

    Ui.waitUntil("the summary warns", () -> says("this order breaks 2 rules"));
    assertFalse(says("at a cost of"));
    screenshot("rules");
  }

  @Test
  void afterFollowsARenamedAndADeletedJobInOneStepEach() throws Exception {
    open(BY_FAMILY);
    type(1, AFTER, "A");
    String linked = text();
    type(0, 0, "Doors, oak");
    assertEquals("\"Doors, oak\"", row(1).get(AFTER));
    String renamed = text();
    select(0, 0, 1, 1);
    tool("Delete");
    assertFalse(text().contains("after"), text());

    for (String version : List.of(renamed, linked, BY_FAMILY)) {
      menu(ActionFactory.UNDO);
      assertEquals(version, text());
    }
  }

  @Test
  void anUnknownIdAndACycleAreMarkedInTheirCells() throws Exception {
    open(BY_FAMILY);
    type(1, AFTER, "A, Z");
    Ui.waitUntil("the id is marked", () -> problem(1, AFTER).contains("\"Z\""));
    IDE.gotoMarker(editor, awaitMarkers(1).get(0));
    assertEquals(new Rectangle(AFTER, 1, 1, 1), grid().selection());

    type(1, AFTER, "A");
    type(0, AFTER, "B");
    Ui.waitUntil(
        "the cycle is marked", () -> (problem(0, AFTER) + problem(1, AFTER)).contains("cycle"));
    screenshot("cycle");
  }

  @Test
  void ownColumnsAreAddedFilledRenamedAndDeleted() throws Exception {
    open(BY_FAMILY);
    name("Add Column", () -> tool("Add Column"), "Customer");
    name("Add Column", () -> tool("Add Column"), "Order no.");
    type(0, OWN + 1, "007");
    assertEquals(List.of("", "007"), row(0).subList(OWN, OWN + 2), "the columns stay in place");
    type(0, OWN, "North & Co");
    select(0, OWN, 1, 1);
    name("Rename Column", () -> contextMenu("Rename Column"), "Due to");
    assertEquals(
        Map.of("Due to", "North & Co", "Order no.", "007"), EditedPlanTest.read(text()).info(0));
    assertEquals(List.of("North & Co", "007"), row(0).subList(OWN, OWN + 2));
    screenshot("own-columns");
    assertEquals(0, grid().getColumnIndexByPosition(1), "the names stay in sight");

    for (int column = 0; column < 2; column++) {
      select(0, OWN, 1, 1);
      contextMenu("Delete Column");
    }
    assertEquals(BY_FAMILY.replace("\"format\": 1", "\"format\": 2"), text());
  }

  @Test
  void aCellIsEditedInItsPlaceBesideNamesThatGrow() throws Exception {
    open(example("paint-line.dueline"));
    type(11, AFTER, "Kitchen doors");
    type(11, 0, "A name that widens its column");
    assertTrue(grid().getRowIndexByPosition(1) > 0, "the grid stays scrolled down");
    for (int column : new int[] {AFTER, 0, 1, AFTER}) {
      Text field = startTyping(grid(), 11, column, row(11).get(column));
      assertEquals(
          column,
          grid().getColumnIndexByPosition(grid().getColumnPositionByX(field.getLocation().x + 2)));
      press(field, SWT.Traverse, SWT.ESC);
    }
    screenshot("pinned");
  }

  @Test
  void changeoversAreForbiddenAndGivenCosts() throws Exception {
    open(BY_FAMILY);
    turnTo("Setups");
    paste(1, 0, "x\tx\nx\tx\n");
    assertEquals(List.of(List.of("0", "x"), List.of("x", "0")), List.of(row(1), row(2)));
    type(1, 1, "10");
    type(2, 1, "x");
    Text timeCost = Widgets.after(page(), "Cost of setup time:", Text.class);
    timeCost.setText("0.5");
    press(timeCost, SWT.DefaultSelection, SWT.CR);
    screenshot("forbidden");

    choose(page(), "Show:", "Costs");
    type(1, 1, "12");
    assertFalse(grid().content().cell(2, 0).editable());
    // B is 20.5 late, the setup of 10 costs 5, and the changeover 12.
    Ui.waitUntil("the reader agrees", () -> says("at a cost of 37.5"));
    screenshot("costs");
    Setups setups = EditedPlanTest.read(text()).setups();
    assertTrue(setups.isForbidden(1, 0) && setups.isForbidden(1, 1) && !setups.isForbidden(0, 0));
  }

  @Test
  void aWrongCostLeadsToItsCell() throws Exception {
    open(BY_FAMILY.replace("[25, 0]]", "[25, 0]], \"costs\": {\"matrix\": [[0, -1], [0, 0]]}"));
    IDE.gotoMarker(editor, awaitMarkers(1).get(0));

    assertEquals(new Rectangle(1, 1, 1, 1), grid().selection());
    assertEquals("-1", row(1).get(1));
    Ui.waitUntil("the cell is marked", () -> problem(1, 1).contains("negative"));
  }

  private String problem(int row, int column) {
    return grid().content().cell(row, column).problem();
  }

  private void contextMenu(String text) {
    Menu menu = grid().getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    Stream.of(menu.getItems())
        .filter(item -> item.getText().equals(text) && item.isEnabled())
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    Ui.flush();
  }

  private static void name(String title, Runnable action, String name) {
    Ui.withDialog(
        title,
        action,
        shell -> {
          Widgets.all(shell, Text.class).get(0).setText(name);
          Widgets.click(shell, "OK");
        });
  }
}
