package org.dueline.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Optional;
import org.dueline.common.internal.input.options.Options;
import org.dueline.core.Catalog;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.model.Instance;
import org.dueline.model.format.ReadOptions;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.editor.internal.grid.CellGrid;
import org.dueline.ui.editor.internal.grid.GridContent;
import org.dueline.ui.editor.internal.workbook.WorkbookViewer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class WorkbookViewerTest extends EditorCase {
  private static final String EXAMPLE = "moulding-orders.xlsx";

  @Test
  void aDoubleClickShowsTheJobsAndSolvesThem() throws Exception {
    IFile workbook = example(EXAMPLE);
    Instance plan =
        Catalog.get().formats().read(WorkspaceFiles.source(workbook), ReadOptions.DEFAULTS);

    view(workbook);

    GridContent jobs = jobs().content();
    assertEquals(plan.size(), jobs.rowCount());
    assertEquals(plan.job(2).id(), jobs.cell(2, 0).text());
    jobs().startTyping("x");
    assertFalse(jobs().isTyping());
    Screenshots.take(window(), "workbook");

    Widgets.click(window(), "Solve");
    Ui.waitUntil(
        "it is being solved",
        () ->
            RunHistory.get().runs().stream()
                .anyMatch(run -> run.file().equals(Optional.of(workbook))));
  }

  @Test
  void importOpensTheWizardOnIt() throws Exception {
    view(example(EXAMPLE));

    Ui.withDialog(
        "Import Dueline Plan",
        () -> Widgets.click(window(), "Import..."),
        dialog -> {
          Ui.waitUntil("it is read", Widgets.button(dialog, "Finish")::isEnabled);
          Widgets.click(dialog, "Finish");
        });

    assertTrue(project.getFile("moulding-orders.dueline").exists());
  }

  /** The readers go by content, so a text table will do under a workbook's name. */
  @Test
  void showsWarningsAndProblemsAndFollowsTheFileAndItsSettings() throws Exception {
    IFile setups = example("print-shop-setups.csv");
    IFile workbook =
        file("print-shop.ods", Files.readAllBytes(repository("examples", "print-shop.csv")));
    IEditorPart viewer = view(workbook);
    assertTrue(says("If print-shop-setups.csv beside the table has them"));
    Screenshots.take(window(), "workbook-warning");

    Configurations.save(
        "shop",
        Configurations.settingsFor(workbook).with(Options.SETUPS, WorkspaceFiles.pathOf(setups)));
    Ui.waitUntil("the setups count", () -> says("setups by family"));
    assertFalse(says("beside the table"));

    workbook.move(IPath.fromOSString("shop.xls"), true, null);
    Ui.waitUntil("the viewer follows", () -> viewer.getTitle().equals("shop.xls"));
    file("shop.xls", "Order,Product,Duration\nA,coated,soon\n");
    Ui.waitUntil("the refusal shows", () -> says("No plan can be read"));
    assertTrue(
        Widgets.all(window(), Text.class).stream()
            .anyMatch(text -> text.isVisible() && text.getText().contains("soon")));
    Screenshots.take(window(), "workbook-refused");

    project.getFile("shop.xls").delete(true, null);
    Ui.waitUntil("the viewer closes", () -> Ui.page().getEditorReferences().length == 0);
  }

  @Test
  void showsAWorkbookFromOutsideTheWorkspace() throws Exception {
    IFileStore outside = EFS.getLocalFileSystem().getStore(repository("examples", EXAMPLE).toUri());

    assertInstanceOf(WorkbookViewer.class, IDE.openEditorOnFileStore(Ui.page(), outside));

    Ui.waitUntil("it is read", () -> says(" jobs  ·"));
    assertTrue(jobs().content().rowCount() > 1);
  }

  private static IEditorPart view(IFile workbook) throws CoreException {
    IEditorPart viewer =
        assertInstanceOf(WorkbookViewer.class, IDE.openEditor(Ui.page(), workbook));
    Ui.waitUntil("it is read", () -> says(" jobs  ·"));
    return viewer;
  }

  private static CellGrid jobs() {
    return Widgets.all(window(), CellGrid.class).get(0);
  }
}
