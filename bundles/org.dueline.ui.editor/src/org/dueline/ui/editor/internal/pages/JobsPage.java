package org.dueline.ui.editor.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.model.Setups;
import org.dueline.ui.editor.internal.document.EditedInfo;
import org.dueline.ui.editor.internal.document.EditedPlan;
import org.dueline.ui.editor.internal.document.JobKey;
import org.dueline.ui.editor.internal.document.JsonPath;
import org.dueline.ui.editor.internal.grid.CellGrid;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/**
 * The table of jobs, and the actions that add, copy, delete and move them and the planner's own
 * columns.
 */
public final class JobsPage extends EditorPage {
  private final JobsContent content;
  private final CellGrid grid;
  private final GridActions actions;
  private final UnknownFamilies unknownFamilies;

  /** Creates the page. */
  public JobsPage(Composite parent, PageHost host) {
    super(parent, "Jobs", host);
    content = new JobsContent(this);
    ToolBar bar = GridActions.newToolBar(strip(1));
    grid = grid(body, content);
    unknownFamilies = new UnknownFamilies(this);
    grid.addListener(SWT.Selection, event -> host.jobsSelected());
    actions = host.commands().attach(grid);
    BooleanSupplier selected = () -> !grid.selectedRows().isEmpty();
    actions.add(GridCommand.ADD, "Add Job", "add", () -> true, this::add);
    actions.add(GridCommand.DUPLICATE, "Duplicate", "duplicate", selected, this::duplicate);
    actions.add(GridCommand.DELETE, "Delete", "delete", selected, this::delete);
    actions.add(GridCommand.MOVE_UP, "Move Up", "up", () -> canMove(-1), () -> move(-1));
    actions.add(GridCommand.MOVE_DOWN, "Move Down", "down", () -> canMove(1), () -> move(1));
    actions.add(GridCommand.COMES_AFTER, "Comes After...", "after", selected, this::chooseAfter);
    actions.add(GridCommand.ADD_COLUMN, "Add Column", "column", () -> true, this::addColumn);
    BooleanSupplier own = () -> selectedKey().isInfo();
    actions.addToMenu(GridCommand.RENAME, "Rename Column", own, this::renameColumn);
    actions.addToMenu(GridCommand.DELETE_COLUMN, "Delete Column", own, this::deleteColumn);
    actions.fill(bar, "Move Up", "Move Down");
  }

  /** The ids of the jobs that have a selected cell. */
  public List<String> selectedIds() {
    return grid.selectedRows().stream().map(row -> content.jobs().id(row)).toList();
  }

  /** Selects the jobs with the given ids; false if there is none. */
  public boolean select(List<String> ids) {
    Set<String> wanted = Set.copyOf(ids);
    List<String> all = content.jobs().column("id");
    List<Integer> rows =
        IntStream.range(0, all.size())
            .filter(row -> wanted.contains(all.get(row)))
            .boxed()
            .toList();
    if (!rows.isEmpty() && !rows.equals(grid.selectedRows())) {
      grid.selectRows(rows);
      actions.update();
    }
    return !rows.isEmpty();
  }

  @Override
  void load(EditedPlan draft) {
    content.load(draft);
    unknownFamilies.load(draft);
  }

  @Override
  void loaded() {
    actions.update();
  }

  @Override
  Optional<Runnable> locate(JsonPath place) {
    int row = place.steps().size() == 1 ? 0 : place.index(1);
    int column =
        place.steps().size() < 3
            ? 0
            : content.keys().stream()
                .map(key -> place.isWithin(key.place(row)))
                .toList()
                .indexOf(true);
    return place.key(0).equals("jobs") && row >= 0 && column >= 0
        ? Optional.of(() -> grid.select(new Rectangle(column, row, 1, 1)))
        : Optional.empty();
  }

  @Override
  Control firstControl() {
    return grid;
  }

  /** Makes a change, and points out any setups of 0 that it added, which may well be wrong. */
  boolean editAndRemind(Consumer<EditedPlan> change) {
    List<String> added = new ArrayList<>();
    boolean done =
        host.edit(
            draft -> {
              int before = draft.setups().labels().size();
              change.accept(draft);
              if (draft.setups().labels().size() > before) {
                added.add(draft.setups().by() == Setups.By.JOB ? "jobs" : "families");
              }
            });
    added.forEach(
        kind -> warn("New " + kind + " have setups of 0 until you enter them on the Setups page."));
    return done;
  }

  private void add() {
    List<Integer> rows = grid.selectedRows();
    int index = rows.isEmpty() ? content.filledRowCount() : rows.get(rows.size() - 1) + 1;
    if (editAndRemind(draft -> draft.jobs().insert(index, 1))) {
      grid.select(new Rectangle(0, index, 1, 1));
    }
  }

  private void duplicate() {
    List<Integer> rows = grid.selectedRows();
    if (host.edit(draft -> draft.jobs().duplicate(rows))) {
      selectRun(rows.get(rows.size() - 1) + 1, rows.size());
    }
  }

  private void delete() {
    List<Integer> rows = grid.selectedRows();
    if (host.edit(draft -> draft.jobs().delete(rows))) {
      grid.select(new Rectangle(0, Math.min(rows.get(0), content.filledRowCount() - 1), 1, 1));
    }
  }

  private void chooseAfter() {
    List<Integer> rows = grid.selectedRows();
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(getShell(), new LabelProvider());
    dialog.setTitle("Comes After");
    dialog.setMessage("Choose the jobs that must come earlier:");
    dialog.setMultipleSelection(true);
    Set<String> own = Set.copyOf(selectedIds());
    dialog.setElements(
        content.jobs().column("id").stream().filter(id -> !own.contains(id)).toArray());
    if (dialog.open() == Window.OK) {
      List<String> ids = Stream.of(dialog.getResult()).map(Object::toString).toList();
      host.edit(draft -> draft.jobs().addAfter(rows, ids));
      showCell(JobKey.of(Field.AFTER));
    }
  }

  private void addColumn() {
    askHeader("Add Column", "")
        .ifPresent(
            header -> {
              host.edit(draft -> new EditedInfo(draft).add(header));
              showCell(new JobKey(header, true));
            });
  }

  private void renameColumn() {
    String before = selectedKey().name();
    askHeader("Rename Column", before)
        .ifPresent(header -> host.edit(draft -> new EditedInfo(draft).rename(before, header)));
  }

  private void deleteColumn() {
    String header = selectedKey().name();
    host.edit(draft -> new EditedInfo(draft).remove(header));
  }

  private Optional<String> askHeader(String title, String before) {
    return askName(title, "column", before, content.keys().stream().map(JobKey::title).toList());
  }

  private JobKey selectedKey() {
    int column = grid.selection().x;
    return column < content.keys().size() ? content.keys().get(column) : JobKey.of(Field.ID);
  }

  private void showCell(JobKey key) {
    grid.select(new Rectangle(content.keys().indexOf(key), grid.selection().y, 1, 1));
  }

  private boolean canMove(int step) {
    List<Integer> rows = grid.selectedRows();
    return !rows.isEmpty()
        && rows.get(0) + step >= 0
        && rows.get(0) + step + rows.size() <= content.filledRowCount();
  }

  private void move(int step) {
    List<Integer> rows = grid.selectedRows();
    if (host.edit(draft -> draft.jobs().move(rows, rows.get(0) + step))) {
      selectRun(rows.get(0) + step, rows.size());
    }
  }

  private void selectRun(int first, int count) {
    grid.select(new Rectangle(0, first, content.columns().size(), count));
  }
}
