package org.dueline.ui.internal.results.schedule;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dueline.common.internal.planning.CostShift;
import org.dueline.common.internal.planning.WhatIf;
import org.dueline.common.internal.presentation.Figure;
import org.dueline.common.internal.presentation.Figures;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.model.solver.Result;
import org.dueline.ui.internal.forms.Controls;
import org.dueline.ui.internal.forms.Fonts;
import org.dueline.ui.internal.forms.WarningBox;
import org.dueline.ui.internal.results.BoardCommand;
import org.dueline.ui.internal.results.ShownRun;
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
  private final NextSolver solver;
  private final Label story;
  private final Link links;
  private final WarningBox warningBox;
  private final Composite row;
  private final Font large;
  private final List<Tile> tiles = new ArrayList<>();

  SummaryBar(Composite parent, Consumer<BoardCommand> onLink) {
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 4).spacing(10, 2).applyTo(bar);
    Composite top = Controls.columns(bar, 3);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(top);
    verdict = Controls.stretch(new Label(top, SWT.NONE));
    solver = new NextSolver(top, () -> onLink.accept(BoardCommand.SOLVE_FROM_HERE));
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
    links.addListener(SWT.Selection, event -> onLink.accept(BoardCommand.valueOf(event.text)));

    warningBox = new WarningBox(bar, 2);
    row = new Composite(bar, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(row);
    RowLayoutFactory.fillDefaults().spacing(0).wrap(true).applyTo(row);
    large = Fonts.bold(bar, 2);
  }

  Control control() {
    return bar;
  }

  NextSolver solver() {
    return solver;
  }

  /** Shows the figures of the order on screen. */
  void show(ShownRun shown) {
    Headline line = Headline.of(shown);
    set(verdict, line.verdict());
    verdict.setForeground(line.alarming() ? WarningBox.color(bar) : story.getForeground());
    set(story, line.story());
    showLinks(line.choices());
    solver.setEnabled(shown.whatIf().isPresent());

    Result result = shown.onScreen().orElseThrow();
    boolean edited = shown.whatIf().filter(WhatIf::isChanged).isPresent();
    Set<String> reasons = new LinkedHashSet<>();
    if (shown.whatIf().isPresent() && !edited && !result.schedule().isAllowed()) {
      OrderVerdict judged = OrderVerdict.of(result, Medium.SCREEN);
      reasons.addAll(judged.paragraphs());
      reasons.add(judged.explanation());
    }
    reasons.addAll(Texts.warnings(result.instance()));
    reasons.addAll(shown.run().orElseThrow().warnings());
    warningBox.show(List.copyOf(reasons));
    showFigures(result, shown.shift());
  }

  /** A saving on the start order would only confuse beside the change on another order. */
  private void showFigures(Result shown, Optional<CostShift> shift) {
    List<Figure> figures =
        Figures.of(shown, Medium.SCREEN).stream()
            .filter(it -> it.key() && (shift.isEmpty() || !Figures.SAVINGS.contains(it.name())))
            .toList();
    String costChange =
        shift
            .map(CostShift::total)
            .filter(change -> change.signum() != 0)
            .map(change -> " (" + Texts.signed(change) + ")")
            .orElse("");
    while (tiles.size() > figures.size()) {
      tiles.remove(figures.size()).caption().getParent().dispose();
      row.requestLayout();
    }
    for (int i = 0; i < figures.size(); i++) {
      tile(i, figures.get(i), figures.get(i).name().equals(Figures.COST) ? costChange : "");
    }
  }

  private void showLinks(List<BoardCommand> commands) {
    String choices =
        commands.stream()
            .map(it -> "<a href=\"%s\">%s</a>".formatted(it.name(), it.title()))
            .collect(Collectors.joining("    "));
    if (!links.getText().equals(choices)) {
      links.setText(choices);
      links.requestLayout();
    }
  }

  private void tile(int index, Figure figure, String change) {
    if (index == tiles.size()) {
      Composite tile = new Composite(row, SWT.NONE);
      GridLayoutFactory.fillDefaults().spacing(0, 0).extendedMargins(0, 16, 0, 0).applyTo(tile);
      tiles.add(new Tile(new Label(tile, SWT.NONE), new Label(tile, SWT.NONE)));
      tiles.get(index).figure().setFont(large);
    }
    set(tiles.get(index).caption(), figure.caption());
    set(tiles.get(index).figure(), figure.value().text() + change);
    tiles.get(index).figure().setToolTipText(LegacyActionTools.escapeMnemonics(figure.sentence()));
  }

  private static void set(Label label, String text) {
    String escaped = LegacyActionTools.escapeMnemonics(text);
    if (!label.getText().equals(escaped)) {
      label.setText(escaped);
      label.requestLayout();
    }
  }
}
