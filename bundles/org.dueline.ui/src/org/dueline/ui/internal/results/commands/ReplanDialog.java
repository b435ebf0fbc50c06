package org.dueline.ui.internal.results.commands;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.common.internal.planning.EditedOrder;
import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.Notation;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.solve.Reruns;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.Schedule;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.HelpTopic;
import org.dueline.ui.internal.Messages;
import org.dueline.ui.internal.forms.Controls;
import org.dueline.ui.internal.forms.WarningBox;
import org.dueline.ui.internal.launch.Launching;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks what time it is, and replans the present file from the order on screen. */
final class ReplanDialog extends Dialog {
  private static final String TITLE = "Replan from Now";

  private final Run run;
  private final SolveSettings settings;
  private final EditedOrder edited;
  private final Set<String> selected;
  private Runnable replan = () -> {};

  ReplanDialog(Run run, SolveSettings settings, EditedOrder edited, Set<String> selected) {
    super(Messages.shell());
    this.run = run;
    this.settings = settings;
    this.edited = edited;
    this.selected = selected;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    HelpTopic.SCHEDULE.attachTo(parent);
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    note(
        area,
        "The machine is taken to have followed the order on screen. The job in progress runs on, and the rest of the file, as it is now, is planned anew.");
    Notation write = new Notation(edited.order().instance(), Medium.SCREEN);
    boolean dated = write.plan().calendar().isPresent();
    String unit = dated || write.unit().isEmpty() ? "" : " (" + write.unit() + ")";
    Text now =
        field(
            area,
            "&Now" + Controls.literal(unit) + ":",
            dated ? Options.NOW.example() : "time since the plan start");
    now.setText(suggestion());
    now.selectAll();
    Text remaining =
        field(area, "The job in &progress still takes:", Options.REMAINING.byDefault());
    remaining.setToolTipText("A time, or JOB=TIME if another job is running");
    Button drop = new Button(area, SWT.CHECK);
    drop.setText("&Leave out the jobs that this order has finished by then");
    drop.setSelection(true);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(drop);
    Label problem = note(area, "");
    replan =
        () ->
            start(
                new Reruns.Moment(now.getText(), remaining.getText(), drop.getSelection()),
                problem);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Replan", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected void okPressed() {
    replan.run();
  }

  /** The dialog stays until the file has been read, so that a refusal costs nothing typed. */
  private void start(Reruns.Moment moment, Label problem) {
    if (moment.now().isBlank()) {
      refuse(problem, "Say what time it is.");
      return;
    }
    getButton(IDialogConstants.OK_ID).setEnabled(false);
    Background.run(
        TITLE,
        () -> Reruns.ofPresentFiles(run, settings, edited, Optional.of(moment)),
        next -> {
          if (!problem.isDisposed()) {
            super.okPressed();
            Launching.rerun(run, next);
          }
        },
        refusal -> refuse(problem, String.valueOf(refusal.getMessage())));
  }

  /** The fields are here, not on the launch tabs that the message names. */
  private void refuse(Label problem, String message) {
    if (!problem.isDisposed()) {
      String text = message;
      for (Option option : List.of(Options.NOW, Options.REMAINING)) {
        text = text.replace(" (" + Wording.TABS.name(option) + ")", "");
      }
      problem.setForeground(WarningBox.color(problem));
      problem.setText(Controls.literal(text));
      getButton(IDialogConstants.OK_ID).setEnabled(true);
      getShell().pack();
    }
  }

  /** The clock, unless that lies outside the schedule; then the start of the selected job. */
  private String suggestion() {
    Instance plan = edited.order().instance();
    Optional<Long> start =
        edited.order().entries().stream()
            .filter(entry -> selected.contains(entry.job().id()))
            .map(Schedule.Entry::start)
            .findFirst();
    if (plan.calendar().isEmpty()) {
      return start.map(ticks -> Replan.time(plan, ticks).toPlainString()).orElse("");
    }
    PlanCalendar calendar = plan.calendar().get();
    LongFunction<LocalDateTime> date =
        ticks -> calendar.startAt(plan.timeScale().toDecimal(ticks)).toLocalDateTime();
    LocalDateTime clock = LocalDateTime.now(calendar.zone()).truncatedTo(ChronoUnit.MINUTES);
    boolean within =
        !clock.isBefore(calendar.start()) && clock.isBefore(date.apply(edited.order().makespan()));
    return (within || start.isEmpty() ? clock : date.apply(start.get())).toString();
  }

  private Label note(Composite area, String text) {
    Label label = Controls.note(area, text);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(convertWidthInCharsToPixels(70), SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  private static Text field(Composite area, String label, String hint) {
    Controls.label(area, label);
    Text text = Controls.stretch(new Text(area, SWT.BORDER));
    text.setMessage(hint);
    return text;
  }
}
