package org.dueline.ui.editor.internal.pages;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.dueline.common.internal.input.options.Options;
import org.dueline.ui.editor.internal.document.EditedPlan;
import org.dueline.ui.editor.internal.document.JsonPath;
import org.dueline.ui.editor.internal.grid.CellGrid;
import org.dueline.ui.internal.forms.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The name and time unit, and the plan start, shifts and holidays that turn times into dates. */
public final class CalendarPage extends EditorPage {
  private static final JsonPath UNIT = JsonPath.of("unit");
  private static final JsonPath START = JsonPath.of("calendar", "start");
  private static final JsonPath ZONE = JsonPath.of("calendar", "zone");

  private static final int GAP = 24;
  private static final int LIST_HEIGHT = 80;

  private final ScrolledComposite scroller;
  private final Button dated;
  private final Composite calendar;
  private final EntriesContent shifts = new EntriesContent(this, Options.SHIFTS);
  private final EntriesContent holidays = new EntriesContent(this, Options.HOLIDAYS);
  private final CellGrid shiftGrid;
  private final CellGrid holidayGrid;

  /** Creates the page. */
  public CalendarPage(Composite parent, PageHost host) {
    super(parent, "Calendar", host);
    scroller = Controls.fill(new ScrolledComposite(body, SWT.V_SCROLL | SWT.H_SCROLL));
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    Composite form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 8).spacing(0, 8).applyTo(form);
    scroller.setContent(form);

    Composite general = pair(form);
    setting(general, "Name", JsonPath.of("name"), "");
    setting(
        general, Options.UNIT.label(), UNIT, String.join(", ", Options.UNIT.choices().keySet()));
    dated = new Button(form, SWT.CHECK);
    dated.setText(
        "Plan with dates: work pauses outside the shifts, and lateness counts in working time");
    dated.addListener(SWT.Selection, event -> setDated(dated.getSelection()));

    calendar = Controls.columns(form, 1);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(calendar);
    Composite origin = pair(calendar);
    setting(origin, Options.PLAN_START.label(), START, Options.PLAN_START.hint());
    SettingField zone = setting(origin, Options.ZONE.label(), ZONE, Options.ZONE.byDefault());
    zone.propose(ZoneId.getAvailableZoneIds());

    Composite lists = pair(calendar);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(lists);
    shiftGrid = list(lists, shifts);
    holidayGrid = list(lists, holidays);
  }

  @Override
  void load(EditedPlan draft) {
    shifts.load(draft);
    holidays.load(draft);
    dated.setSelection(draft.calendar().hasCalendar());
    Controls.setShown(calendar, dated.getSelection());
    scroller.setMinSize(scroller.getContent().computeSize(SWT.DEFAULT, SWT.DEFAULT));
  }

  @Override
  Optional<Runnable> locate(JsonPath place) {
    boolean shift = place.isWithin(JsonPath.of("calendar", "shifts"));
    if (shift || place.isWithin(JsonPath.of("calendar", "holidays"))) {
      CellGrid grid = shift ? shiftGrid : holidayGrid;
      return Optional.of(
          () -> {
            grid.setFocus();
            grid.select(new Rectangle(0, place.index(2), 1, 1));
          });
    }
    return Optional.empty();
  }

  @Override
  Control firstControl() {
    return dated;
  }

  private void setDated(boolean on) {
    host.edit(on ? CalendarPage::addCalendar : draft -> draft.calendar().removeCalendar());
  }

  private static void addCalendar(EditedPlan draft) {
    draft.calendar().write(START, LocalDate.now() + "T00:00");
    draft.calendar().write(ZONE, ZoneId.systemDefault().getId());
    if (draft.text(UNIT).isEmpty()) {
      draft.calendar().write(UNIT, "min");
    }
  }

  private SettingField setting(Composite parent, String label, JsonPath place, String hint) {
    SettingField field =
        field(parent, label, place, (draft, typed) -> draft.calendar().write(place, typed));
    field.text.setMessage(hint);
    return field;
  }

  private static Composite pair(Composite parent) {
    Composite pair = Controls.columns(parent, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(GAP, 0).applyTo(pair);
    return pair;
  }

  private CellGrid list(Composite parent, EntriesContent content) {
    Composite frame = new Composite(parent, SWT.BORDER);
    GridLayoutFactory.fillDefaults().applyTo(frame);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(SettingField.WIDTH, LIST_HEIGHT)
        .applyTo(frame);
    CellGrid grid = grid(frame, content);
    host.commands().attach(grid).update();
    return grid;
  }
}
