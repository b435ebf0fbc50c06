package org.dueline.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dueline.launch.internal.Figures;
import org.dueline.launch.internal.history.Run;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** The verdict on a schedule, its main figures, and what can be done next. */
final class SummaryBar {
  /** A caption over a figure. */
  private record Tile(Label caption, Label figure) {}

  private final Composite bar;
  private final Label verdict;
  private final Label story;
  private final Link links;
  private final List<Tile> tiles = new ArrayList<>();

  SummaryBar(Composite parent, Consumer<String> onLink) {
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 6).spacing(10, 4).applyTo(bar);
    verdict = new Label(bar, SWT.NONE);
    verdict.setFont(Fonts.bold(bar, 0));
    story = new Label(bar, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(story);
    story.addListener(
        SWT.MouseEnter,
        event -> {
          boolean clipped = story.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > story.getSize().x;
          story.setToolTipText(clipped ? story.getText() : "");
        });
    links = new Link(bar, SWT.NONE);
    links.addListener(SWT.Selection, event -> onLink.accept(event.text));

    Composite row = new Composite(bar, SWT.NONE);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(row);
    RowLayoutFactory.fillDefaults().spacing(0).wrap(true).applyTo(row);
    Font large = Fonts.bold(bar, 2);
    for (int i = 0; i < 6; i++) {
      Composite tile = new Composite(row, SWT.NONE);
      GridLayoutFactory.fillDefaults().spacing(0, 0).extendedMargins(0, 32, 0, 0).applyTo(tile);
      tiles.add(new Tile(new Label(tile, SWT.NONE), new Label(tile, SWT.NONE)));
      tiles.get(i).figure().setFont(large);
    }
  }

  Control control() {
    return bar;
  }

  /**
   * Shows the figures of an order.
   *
   * @param solved the solver's result, which is {@code shown} unless the user changed the order
   */
  void show(Run run, Result solved, Result shown, boolean running) {
    Instance instance = shown.instance();
    Schedule schedule = shown.schedule();
    String cost = Figures.cost(instance, shown.objective());
    String time = Figures.seconds(solved.progress().seconds());
    String who = "%s, solver %s".formatted(run.name(), solved.solver());
    if (running) {
      headline("Solving…", who + ", " + time + " so far", "<a>" + ScheduleActions.STOP + "</a>");
    } else if (shown == solved) {
      String frozen =
          solved.frozen() > 0 ? " with " + Figures.jobs(solved.frozen()) + " frozen" : "";
      headline(
          (shown.isOptimal() ? "Proved optimal" : "Not proved optimal") + frozen,
          "%s, stopped after %s: %s".formatted(who, time, solved.stopReason().description()),
          notesLink(run.notices().size()));
    } else {
      long change = shown.objective() - solved.objective();
      cost += " (" + Figures.signed(instance.costScale().toDecimal(change)) + ")";
      String amount = Figures.cost(instance, Math.abs(change));
      headline(
          "What-if",
          "Your order costs %s the solver's"
              .formatted(
                  change == 0
                      ? "the same as"
                      : amount + (change > 0 ? " more" : " less") + " than"),
          "<a>%s</a>    <a>%s</a>    <a>%s</a>"
              .formatted(
                  ScheduleActions.SOLVE_FROM_HERE, ScheduleActions.UNDO, ScheduleActions.RESET));
    }
    tile(0, "Cost", cost);
    tile(1, "Lower bound", Figures.cost(instance, shown.lowerBound()));
    tile(2, "Gap", Figures.percent(shown.gap()));
    tile(
        3,
        "Late jobs",
        Figures.number(schedule.lateJobs()) + " of " + Figures.number(instance.size()));
    tile(4, "Total setup", Figures.timeWithUnit(instance, schedule.totalSetup()));
    tile(5, "Saving on the " + Figures.baseline(shown), Figures.saving(shown));
  }

  private static String notesLink(int count) {
    return count == 0
        ? ""
        : "<a href=\"%s\">%s on the input</a>"
            .formatted(ScheduleActions.NOTES, count == 1 ? "1 note" : count + " notes");
  }

  private void headline(String bold, String plain, String choices) {
    set(verdict, bold);
    set(story, plain);

    if (!links.getText().equals(choices)) {
      links.setText(choices);
      links.requestLayout();
    }
  }

  private void tile(int index, String caption, String figure) {
    set(tiles.get(index).caption(), caption);
    set(tiles.get(index).figure(), figure);
  }

  private static void set(Label label, String text) {
    String escaped = LegacyActionTools.escapeMnemonics(text);
    if (!label.getText().equals(escaped)) {
      label.setText(escaped);
      label.requestLayout();
    }
  }
}
