package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dueline.launch.internal.history.Run;
import org.dueline.model.Schedule;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.history.HistoryView;
import org.dueline.ui.internal.results.schedule.ScheduleView;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** A test that works the Schedule view as a planner would: by mouse, keys, menu and links. */
abstract class BoardCase extends RunCase {
  /** The only optimum is CBA at 2. The others: ABC 12, ACB 10, BAC 11, BCA 6, CAB 4. */
  static final String PLAN =
      """
      {"format": 1, "unit": "h", "jobs": [
        {"id": "A", "duration": 3, "due": 4},
        {"id": "B", "duration": 2, "due": 4, "weight": 2},
        {"id": "C", "duration": 1, "due": 1, "weight": 2}]}
      """;

  Run solvePlan() throws CoreException {
    return solve(settings(file("plan.dueline", PLAN), "auto"));
  }

  static Table table() {
    return Widgets.table(window(), "Tardiness");
  }

  static Table runs() {
    return Widgets.table(window(), "Started");
  }

  static List<String> column(String title) {
    return Widgets.column(table(), title);
  }

  static String order() {
    return String.join("", column("Job"));
  }

  static void select(int row) {
    Widgets.select(table(), row);
  }

  static void mouse(int type, int x) {
    Event event = new Event();
    event.x = x;
    event.button = 1;
    gantt().notifyListeners(type, event);
  }

  /** Drags the job in one position onto that in another. */
  static void drag(int from, int to) {
    List<Schedule.Entry> entries = ShownRun.get().edited().orElseThrow().order().entries();
    int goal = gantt().columnOf(entries.get(to));
    mouse(SWT.MouseDown, gantt().columnOf(entries.get(from)));
    mouse(SWT.MouseMove, goal);
    mouse(SWT.MouseUp, goal);
  }

  /** Gives a control the focus and presses a key, which goes through Eclipse's key bindings. */
  static void key(Control control, int modifiers, int keyCode) {
    control.getShell().forceActive();
    Ui.page().activate(Ui.page().findView(control == runs() ? HistoryView.ID : ScheduleView.ID));
    Ui.waitUntil("the control has the focus", () -> control.setFocus() && control.isFocusControl());
    Event event = new Event();
    event.stateMask = modifiers;
    event.keyCode = keyCode;
    event.character = (keyCode & SWT.KEYCODE_BIT) == 0 ? (char) keyCode : 0;
    control.notifyListeners(SWT.KeyDown, event);
  }

  /** Chooses an item, which must be enabled, of a control's context menu. */
  static void menu(Control control, String text) {
    MenuItem item = item(control, text);
    assertTrue(item.isEnabled(), text + " is enabled");
    item.setSelection(!item.getSelection());
    item.notifyListeners(SWT.Selection, new Event());
  }

  static MenuItem item(Control control, String text) {
    Menu menu = control.getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    menu.notifyListeners(SWT.Hide, new Event());
    return Arrays.stream(menu.getItems())
        .filter(item -> item.getText().replace("&", "").split("\t")[0].equals(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No menu item " + text));
  }

  /** Clicks the link with the given text. */
  static void follow(String text) {
    Pattern anchor = Pattern.compile("<a href=\"(\\w+)\">" + text + "</a>");
    for (Link link : Widgets.all(window(), Link.class)) {
      Matcher found = anchor.matcher(link.getText());
      if (link.isVisible() && found.find()) {
        Event click = new Event();
        click.text = found.group(1);
        link.notifyListeners(SWT.Selection, click);
        return;
      }
    }
    throw new AssertionError("No link " + text);
  }

  static void awaitLabel(String text) {
    Ui.waitUntil("the view says " + text, () -> labels().contains(text));
  }

  /** Fails unless a visible label or text contains some words. */
  static void assertShown(String words) {
    List<String> texts = new ArrayList<>(labels());
    Widgets.all(window(), Text.class).stream()
        .filter(Text::isVisible)
        .forEach(text -> texts.add(text.getText()));
    assertTrue(texts.stream().anyMatch(text -> text.contains(words)), words + " in " + texts);
  }

  /** Selects a row of the history, and waits for its result. */
  static void showRun(int row) {
    Widgets.select(runs(), row);
    Ui.waitUntil("the run is read", () -> ShownRun.get().whatIf().isPresent());
  }

  static String manyJobs(int count) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(
            job ->
                "{\"id\": \"J%d\", \"duration\": %d, \"due\": %d, \"family\": \"F%d\"}"
                    .formatted(
                        job,
                        5 + random.nextInt(90),
                        random.nextInt(49 * count),
                        random.nextInt(20)))
        .collect(Collectors.joining(",\n", "{\"format\": 1, \"jobs\": [", "]}"));
  }
}
