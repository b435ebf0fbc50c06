package org.dueline.ui.editor.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.dueline.common.internal.input.options.Options;
import org.dueline.model.Setups;
import org.dueline.ui.editor.internal.document.EditedMatrix;
import org.dueline.ui.editor.internal.document.EditedPlan;
import org.dueline.ui.editor.internal.document.Families;
import org.dueline.ui.editor.internal.document.JsonPath;
import org.dueline.ui.editor.internal.document.Regrouping;
import org.dueline.ui.editor.internal.grid.CellGrid;
import org.dueline.ui.internal.forms.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;

/** The setup times and costs, what they are labelled by, and what the machine is set up for. */
public final class SetupsPage extends EditorPage {

  private static final String TIMES_HINT =
      "Type " + EditedMatrix.CROSS + " to forbid a changeover.";
  private static final String COSTS_HINT = "Added to the cost of lateness.";
  private static final int NUMBER_WIDTH = 60;

  private final SetupsContent content;
  private final Combo by;
  private final Composite costStrip;
  private final Combo shown;
  private final Label hint;
  private final MachineState state;
  private final ToolBar bar;
  private final Composite none;
  private final CellGrid grid;
  private final GridActions actions;
  private boolean byFamily;

  /** Creates the page. */
  public SetupsPage(Composite parent, PageHost host) {
    super(parent, "Setups", host);
    content = new SetupsContent(host, marks);
    Composite strip = strip(4);
    Controls.label(strip, "Setups:");
    by = new Combo(strip, SWT.READ_ONLY);
    by.setItems("None", "By family", "By job");
    by.setToolTipText("From jobs to families, each changeover is the worst between their jobs");
    by.addListener(SWT.Selection, event -> regroup(Setups.By.values()[by.getSelectionIndex()]));
    state = new MachineState(strip, host);
    bar = GridActions.newToolBar(strip);

    costStrip = Controls.columns(strip, 4);
    ((GridData) costStrip.getLayoutData()).horizontalSpan = 4;
    Controls.label(costStrip, "Show:");
    shown = new Combo(costStrip, SWT.READ_ONLY);
    shown.setItems("Times", "Costs");
    shown.select(0);
    shown.setToolTipText("How long each changeover takes, or what it costs in scrap and material");
    shown.addListener(SWT.Selection, event -> showCosts(shown.getSelectionIndex() == 1));
    hint = Controls.note(costStrip, TIMES_HINT);
    JsonPath place = JsonPath.of("setups", "timeCost");
    BiConsumer<EditedPlan, String> write = (draft, typed) -> draft.setups().writeTimeCost(typed);
    Text timeCost = field(costStrip, Options.SETUP_COST.label(), place, write).text;
    timeCost.setMessage("0");
    timeCost.setToolTipText(Options.SETUP_COST.help());
    GridDataFactory.swtDefaults().applyTo(timeCost.getParent());
    GridDataFactory.swtDefaults().hint(NUMBER_WIDTH, SWT.DEFAULT).applyTo(timeCost);
    none = Controls.columns(body, 1);
    GridLayoutFactory.fillDefaults().margins(16, 16).applyTo(none);
    Controls.note(
        none,
        "Changing from one job to the next takes no time. To enter changeover times, choose"
            + " setups by family or by job.");
    grid = grid(body, content);
    actions = host.commands().attach(grid);
    BooleanSupplier selected = () -> byFamily && !content.labels().isEmpty();
    actions.add(GridCommand.ADD, "Add Family", "add", () -> byFamily, this::addFamily);
    actions.add(GridCommand.RENAME, "Rename Family", "rename", selected, this::renameFamily);
    actions.add(GridCommand.DELETE, "Delete Family", "delete", selected, this::deleteFamily);
    actions.fill(bar, "Rename Family", "Delete Family");
  }

  @Override
  void load(EditedPlan draft) {
    content.load(draft);
    Setups.By kind = draft.setups().by();
    byFamily = kind == Setups.By.FAMILY;
    by.select(kind.ordinal());
    state.load(content.labels(), draft.setups().current());
    Controls.setShown(state, kind != Setups.By.NONE);
    Controls.setShown(costStrip, kind != Setups.By.NONE);
    Controls.setShown(grid, kind != Setups.By.NONE);
    Controls.setShown(none, kind == Setups.By.NONE);
    Controls.setShown(bar, byFamily);
  }

  @Override
  void loaded() {
    actions.update();
  }

  @Override
  Optional<Runnable> locate(JsonPath place) {
    if (place.equals(JsonPath.of("setups", "current"))) {
      return Optional.of(state::setFocus);
    }
    boolean costs = place.key(1).equals("costs");
    int depth = costs ? 2 : 1;
    boolean initial = place.key(depth).equals("initial");
    int row = initial ? 0 : place.index(depth + 1) + 1;
    int column = place.index(depth + (initial ? 1 : 2));
    boolean inGrid = row < content.rowCount() && column >= 0 && column < content.labels().size();
    return inGrid && place.key(0).equals("setups") && (initial || place.key(depth).equals("matrix"))
        ? Optional.of(
            () -> {
              showCosts(costs);
              grid.select(new Rectangle(column, row, 1, 1));
            })
        : Optional.empty();
  }

  @Override
  Control firstControl() {
    return grid;
  }

  private void showCosts(boolean costs) {
    grid.finishTyping(true);
    shown.select(costs ? 1 : 0);
    hint.setText(costs ? COSTS_HINT : TIMES_HINT);
    content.show(costs);
    grid.reload();
  }

  private void regroup(Setups.By kind) {
    BusyIndicator.showWhile(getDisplay(), () -> host.edit(draft -> Regrouping.apply(draft, kind)));
  }

  private void addFamily() {
    askName("Add Family", "")
        .ifPresent(
            name -> {
              host.edit(draft -> new Families(draft).addMissing(List.of(name)));
              grid.select(new Rectangle(0, content.rowCount() - 1, 1, 1));
            });
  }

  private void renameFamily() {
    int family = selectedFamily();
    askName("Rename Family", content.labels().get(family))
        .ifPresent(name -> host.edit(draft -> new Families(draft).rename(family, name)));
  }

  private void deleteFamily() {
    int family = selectedFamily();
    host.edit(draft -> new Families(draft).remove(family));
  }

  /** That of the selected row or, in the initial row, of the selected column. */
  private int selectedFamily() {
    Rectangle cell = grid.selection();
    return cell.y > 0 ? cell.y - 1 : cell.x;
  }

  private Optional<String> askName(String title, String before) {
    return askName(title, "family", before, content.labels());
  }
}
