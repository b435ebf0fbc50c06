package org.dueline.ui.internal.results.tradeoff;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dueline.common.internal.input.WholeFile;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.common.internal.presentation.TradeoffColumns;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.solve.PresentFiles;
import org.dueline.launch.internal.solve.Reruns;
import org.dueline.model.solver.Result;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.HelpTopic;
import org.dueline.ui.internal.Messages;
import org.dueline.ui.internal.chart.TradeoffChart;
import org.dueline.ui.internal.forms.Commands;
import org.dueline.ui.internal.results.BoardCommand;
import org.dueline.ui.internal.results.OneControlView;
import org.dueline.ui.internal.results.ShowRunHandler;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.ViewCommands;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Lateness against changeover time. A point that is opened becomes a run of the history. */
public final class TradeoffView extends OneControlView {
  /** The id of the view. */
  public static final String ID = "org.dueline.ui.views.tradeoff";

  private static final int POLL_MILLIS = 200;

  private final Map<Result, Run> opened = new HashMap<>();
  private Optional<TradeoffJob> job = Optional.empty();
  private Runnable refresh = () -> {};

  /** Called by the workbench. */
  public TradeoffView() {
    super(HelpTopic.SCHEDULE);
  }

  /** Handles the command by finding the trade-off of the run that is shown. */
  public static void addFind(ViewCommands commands) {
    ShownRun shown = ShownRun.get();
    commands.add(
        BoardCommand.TRADEOFF,
        () -> shown.whatIf().isPresent(),
        () ->
            shown
                .run()
                .ifPresent(
                    run ->
                        shown
                            .result()
                            .ifPresent(result -> start(run.name(), Reruns.again(run, result)))));
  }

  /** Opens the view, and replaces its search by a new one. */
  static void start(String plan, SolveSettings settings) {
    try {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      ((TradeoffView) page.showView(ID)).search(new TradeoffJob(plan, settings));
    } catch (PartInitException e) {
      Messages.showError("The Trade-off view cannot be opened", e);
    }
  }

  @Override
  protected Control create(Composite parent, ShownRun shown) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    TradeoffChart chart = new TradeoffChart(page, () -> refresh.run(), this::open);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
    Text story = new Text(page, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().hint(0, 4 * story.getLineHeight()).applyTo(story);

    ViewCommands commands = new ViewCommands(getViewSite());
    addFind(commands);
    commands.add(BoardCommand.STOP, this::isSearching, () -> job.ifPresent(Job::cancel));
    Commands.fill(
        getViewSite().getActionBars().getToolBarManager(),
        List.of(commands.group(BoardCommand.TRADEOFF, BoardCommand.STOP)));
    refresh =
        () -> {
          List<Result> points = job.map(TradeoffJob::points).orElse(List.of());
          chart.show(points.stream().filter(point -> point.schedule().isAllowed()).toList());
          String text =
              job.map(it -> story(it, chart.selected()))
                  .orElse("Solve a plan and press Find the Trade-off.");
          if (!story.getText().replace("\r", "").equals(text)) {
            story.setText(text);
          }
          commands.update();
        };
    shown.observe(page, refresh);
    page.addDisposeListener(
        event -> {
          job.ifPresent(Job::cancel);
          job = Optional.empty();
          refresh = () -> {};
        });
    return page;
  }

  private boolean isSearching() {
    return job.filter(it -> it.getState() != Job.NONE).isPresent();
  }

  private void search(TradeoffJob next) {
    job.ifPresent(Job::cancel);
    job = Optional.of(next);
    opened.clear();
    next.schedule();
    follow();
  }

  private void follow() {
    boolean searching = isSearching();
    refresh.run();
    if (searching) {
      Display.getCurrent().timerExec(POLL_MILLIS, this::follow);
    }
  }

  private String story(TradeoffJob search, int selected) {
    List<Result> points = search.points();
    if (points.isEmpty()) {
      return isSearching()
          ? "Searching %s… %s so far."
              .formatted(search.plan(), Texts.count(search.found(), "point"))
          : "No trade-off for " + search.plan() + ". " + search.failure();
    }
    if (!points.get(0).schedule().isAllowed()) {
      return String.join("\n", OrderVerdict.of(points.get(0), Medium.SCREEN).lines());
    }
    return "%s. %s.\n%s"
        .formatted(
            subject(search),
            TradeoffChart.describe(points, selected).replace("\n", ". "),
            String.join(" ", new TradeoffColumns(points, Medium.SCREEN).notes()));
  }

  /** The plan, and whether its file has changed since. */
  private static String subject(TradeoffJob search) {
    boolean outdated =
        Optional.ofNullable(search.settings().values().get(SolveSettings.SNAPSHOT))
            .flatMap(RunHistory.get()::find)
            .filter(run -> PresentFiles.get().known(run) != PresentFiles.State.SAME)
            .isPresent();
    return (outdated ? "Out of date: " : "") + search.plan();
  }

  private void open(int index) {
    TradeoffJob search = job.orElseThrow();
    Result point = search.points().get(index);
    RunHistory history = RunHistory.get();
    Optional<Run> kept = Optional.ofNullable(opened.get(point)).filter(history.runs()::contains);
    if (kept.isPresent()) {
      ShowRunHandler.show(kept.get());
      return;
    }
    Run run = history.start(search.plan() + ", point " + (index + 1), search.settings());
    opened.put(point, run);
    history.note(run, search.origin());
    history.update(run, point);
    ShowRunHandler.show(run);
    Background.run(
        "Storing the run " + run.name(),
        () -> {
          try {
            history.finish(run, point);
            return run;
          } catch (IOException e) {
            throw new CoreException(
                Status.error("It will be lost at exit: " + WholeFile.reason(e)));
          }
        },
        stored -> {});
  }
}
