package org.dueline.ui.internal.results.schedule;

import java.util.Optional;
import org.dueline.launch.internal.history.Run;
import org.dueline.ui.internal.HelpTopic;
import org.dueline.ui.internal.Messages;
import org.dueline.ui.internal.forms.Fonts;
import org.dueline.ui.internal.launch.Launching;
import org.dueline.ui.internal.launch.OptionHints;
import org.dueline.ui.internal.results.EditorLink;
import org.dueline.ui.internal.results.ShownRun;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;

/** What the Schedule view shows in place of a schedule: how to begin, or what went wrong. */
final class MessagePage {
  private static final String EXAMPLES = "org.dueline.ui.editor.exampleProject";
  private static final String NEW_INSTANCE = "org.dueline.ui.editor.newInstance";
  private static final String IMPORT = "org.dueline.ui.editor.import";
  private static final String WELCOME =
      """
      Select a plan, a spreadsheet or a benchmark file, and choose Run As > Dueline Solve.

      <a href="examples">Create the example project</a> to see a solved plan in a minute.

      <a href="import">Import a spreadsheet</a> with your own orders and changeovers.

      <a href="new">Create a new plan</a>, empty or generated.

      <a href="guide">Read the guide</a>""";

  private final IWorkbenchPage workbench;
  private final Composite page;
  private final Label heading;
  private final Link links;
  private final Text details;
  private Optional<Run> run = Optional.empty();

  MessagePage(Composite parent, IWorkbenchPage workbench) {
    this.workbench = workbench;
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(24, 18).spacing(0, 12).applyTo(page);
    heading = new Label(page, SWT.WRAP);
    heading.setFont(Fonts.bold(page, 2));
    links = new Link(page, SWT.NONE);
    links.addListener(SWT.Selection, event -> follow(event.text));
    details = new Text(page, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(heading);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(links);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(details);
  }

  Control control() {
    return page;
  }

  void show(Optional<Run> shown, String failure) {
    run = shown;
    if (shown.isEmpty()) {
      set("No schedule yet", WELCOME, "");
    } else if (failure.isEmpty()) {
      set("Reading " + shown.get().title() + "…", "", "");
    } else {
      String open = shown.get().file().isPresent() ? "<a href=\"file\">Open the file</a>    " : "";
      set(
          "No result for " + shown.get().title(),
          ShownRun.get().earlierRun().isPresent()
              ? "<a href=\"back\">Back to the schedule</a>    " + open
              : open + "<a href=\"launch\">Edit the launch configuration</a>",
          OptionHints.addTo(failure));
    }
  }

  private void set(String title, String choices, String text) {
    heading.setText(LegacyActionTools.escapeMnemonics(title));
    if (!links.getText().equals(choices) || !details.getText().replace("\r", "").equals(text)) {
      links.setText(choices);
      details.setText(text);
    }
    details.setVisible(!text.isEmpty());
    page.layout();
  }

  private void follow(String link) {
    IWorkbenchWindow window = workbench.getWorkbenchWindow();
    switch (link) {
      case "examples" -> openWizard(window.getWorkbench().getNewWizardRegistry(), EXAMPLES);
      case "new" -> openWizard(window.getWorkbench().getNewWizardRegistry(), NEW_INSTANCE);
      case "import" -> openWizard(window.getWorkbench().getImportWizardRegistry(), IMPORT);
      case "file" -> run.flatMap(Run::file).ifPresent(file -> EditorLink.open(workbench, file));
      case "back" -> ShownRun.get().earlierRun().ifPresent(ShownRun.get()::show);
      case "launch" -> run.ifPresent(Launching::edit);
      default -> HelpTopic.START.open();
    }
  }

  private void openWizard(IWizardRegistry registry, String id) {
    try {
      IWorkbenchWizard wizard = registry.findWizard(id).createWizard();
      wizard.init(
          PlatformUI.getWorkbench(),
          workbench.getSelection(IPageLayout.ID_PROJECT_EXPLORER)
                  instanceof IStructuredSelection files
              ? files
              : StructuredSelection.EMPTY);
      new WizardDialog(page.getShell(), wizard).open();
    } catch (CoreException e) {
      Messages.showError("The wizard cannot be opened", e);
    }
  }
}
