package org.dueline.ui.study.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.dueline.launch.study.internal.StudySession;
import org.dueline.study.internal.report.StudyReport;
import org.dueline.ui.internal.forms.Commands;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;

/** The results of a study, while it runs and after. It only observes a {@link StudySession}. */
public final class StudyView extends ViewPart {
  /** The id of the view. */
  public static final String ID = "org.dueline.ui.study.results";

  static final String HELP = "org.dueline.ui.study.study";

  private static final String FOLDER_KEY = "folder";
  private static final Duration REFRESH = Duration.ofMillis(200);

  private final Commands commands = new Commands();
  private final Runnable listener =
      new Throttler(Display.getCurrent(), REFRESH, this::update)::throttledAsyncExec;
  private Optional<StudySession> session = Optional.empty();
  private Optional<StudyPane> pane = Optional.empty();

  @Override
  public void init(@Nullable IViewSite site, @Nullable IMemento memento) throws PartInitException {
    super.init(site, memento);
    String folder = memento == null ? null : memento.getString(FOLDER_KEY);
    if (folder != null && Files.isDirectory(Path.of(folder))) {
      show(StudySession.open(Path.of(folder)));
    }
  }

  @Override
  @NonNullByDefault({})
  public void saveState(IMemento memento) {
    session.ifPresent(shown -> memento.putString(FOLDER_KEY, shown.folder().path().toString()));
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    StudyPane created = new StudyPane(parent);
    pane = Optional.of(created);
    addTool(
        "Stop the Study",
        ISharedImages.IMG_ELCL_STOP,
        () -> session.filter(StudySession::isRunning).isPresent(),
        () -> session.ifPresent(StudySession::stop));
    addTool("Open a Study's Folder", ISharedImages.IMG_OBJ_FOLDER, () -> true, this::openFolder);
    addTool(
        "Open report.html in a Browser",
        ISharedImages.IMG_OBJ_FILE,
        () -> page().isPresent(),
        this::openPage);
    getViewSite()
        .getActionBars()
        .setGlobalActionHandler(ActionFactory.COPY.getId(), Commands.of("Copy", created::copy));
    PlatformUI.getWorkbench().getHelpSystem().setHelp(parent, HELP);
    update();
  }

  /** Shows a study in place of the present one, which goes on if it is running. */
  public void show(StudySession next) {
    session.ifPresent(shown -> shown.removeListener(listener));
    session = Optional.of(next);
    next.addListener(listener);
    update();
  }

  /** The study on show. */
  public Optional<StudySession> session() {
    return session;
  }

  @Override
  public void setFocus() {
    pane.ifPresent(StudyPane::setFocus);
  }

  @Override
  public void dispose() {
    session.ifPresent(shown -> shown.removeListener(listener));
    pane = Optional.empty();
    super.dispose();
  }

  private void update() {
    pane.ifPresent(shown -> shown.update(session));
    commands.update();
  }

  private Optional<Path> page() {
    return session
        .map(shown -> shown.folder().path().resolve(StudyReport.PAGE))
        .filter(Files::exists);
  }

  private void openPage() {
    Optional<Path> page = page();
    if (page.isPresent() && !Program.launch(page.get().toString())) {
      String message = "No browser could be started. Open " + page.get() + " in one.";
      MessageDialog.openInformation(getSite().getShell(), "Dueline Study", message);
    }
  }

  private void openFolder() {
    String folder = new DirectoryDialog(getSite().getShell()).open();
    if (folder != null) {
      show(StudySession.open(Path.of(folder)));
    }
  }

  private void addTool(String text, String image, BooleanSupplier enabled, Runnable work) {
    ImageDescriptor icon = PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(image);
    getViewSite().getActionBars().getToolBarManager().add(commands.add(text, icon, enabled, work));
  }
}
