package org.dueline.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.model.Instance;
import org.dueline.model.format.ReadOptions;
import org.dueline.study.internal.generate.Recipe;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.editor.internal.InstanceEditor;
import org.dueline.ui.editor.internal.problems.PlanCheck;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.Test;

class WizardsTest extends EditorCase {
  private final IWorkbench workbench = PlatformUI.getWorkbench();

  @Test
  void finishAloneOpensAnExampleInThePerspective() throws Exception {
    workbench.showPerspective("org.eclipse.ui.resourcePerspective", Ui.page().getWorkbenchWindow());

    run("exampleProject", project, shell -> finish(shell, "example"));

    IProject examples = file.getProject();
    try {
      assertEquals("org.dueline.ui.perspective", Ui.page().getPerspective().getId());
      assertEquals("paint-line.dueline", file.getName());
      assertArrayEquals(
          Files.readAllBytes(repository("examples", file.getName())), file.readAllBytes());
      assertTrue(Widgets.button(editor.getSite().getShell(), "Solve").isEnabled());
      try (Stream<Path> files = Files.list(repository("examples"))) {
        for (Path example : files.filter(Files::isRegularFile).toList()) {
          IFile copy = examples.getFile(example.getFileName().toString());
          assertArrayEquals(Files.readAllBytes(example), copy.readAllBytes());
          if (copy.getName().endsWith(".dueline")) {
            open(copy);
            assertEquals("Jobs", editor.pageTitle(), copy.getName());
            assertTrue(created().size() > 0);
          }
        }
      }
    } finally {
      Ui.page().closeAllEditors(false);
      examples.delete(true, true, null);
    }
  }

  @Test
  void anEmptyInstanceIsValidAndOverwritesNothing() throws Exception {
    IFile existing = file("plan.dueline", BY_FAMILY);

    run(
        "newInstance",
        project,
        shell -> {
          Text name = Widgets.after(shell, "File name:", Text.class);
          assertEquals("plan-2.dueline", name.getText());
          name.setText("plan");
          assertFalse(Widgets.button(shell, "Finish").isEnabled());
          Widgets.after(shell, "Project or folder:", Text.class)
              .setText(project.getName() + "/a/b");
          finish(shell, "empty");
        });

    assertEquals(project.getFile("a/b/plan.dueline"), file);
    assertEquals(1, created().size());
    assertEquals(BY_FAMILY, onDisk(existing));
  }

  @Test
  void generatesWhatTheCommandLineWould() throws Exception {
    Recipe recipe = Recipe.byId("cicirello");

    run(
        "newInstance",
        project,
        shell -> {
          choose(shell, "Start with:", "Generated: " + recipe.name());
          Text jobs =
              Widgets.all(shell, Text.class).stream()
                  .filter(text -> text.isVisible() && text.getText().equals("40"))
                  .findFirst()
                  .orElseThrow();
          jobs.setText("0");
          assertFalse(Widgets.button(shell, "Finish").isEnabled());
          jobs.setText("7");
          finish(shell, "generated");
        });

    assertEquals(recipe.generate(Map.of("jobs", "7"), 1).jobs(), created().jobs());
  }

  @Test
  void generatesAWeekWithRules() throws Exception {
    Recipe recipe = Recipe.byId("week");

    run(
        "newInstance",
        project,
        shell -> {
          choose(shell, "Start with:", "Generated: " + recipe.name());
          Widgets.after(shell, "Deadlines:", Text.class).setText("0.2");
          Widgets.after(shell, "Forbidden:", Text.class).setText("0.1");
          Text runLength = Widgets.after(shell, "Run length:", Text.class);
          runLength.setText("0");
          assertFalse(Widgets.button(shell, "Finish").isEnabled());
          runLength.setText("3");
          finish(shell, "week");
        });

    Instance drawn =
        recipe.generate(Map.of("deadlines", "0.2", "forbidden", "0.1", "run-length", "3"), 1);
    assertEquals(drawn.jobs(), created().jobs());
    assertTrue(created().hasRules());
  }

  @Test
  void offersTheSetupsBesideATable() throws Exception {
    example("print-shop-setups.csv");

    run(
        "import",
        example("print-shop.csv"),
        shell -> {
          await(shell, "no setups");
          Screenshots.take(shell, "wizard-setups-offer");
          Widgets.click(shell, "Use These Setups");
          await(shell, "setups by family");
          Widgets.click(shell, "Finish");
        });

    assertEquals(4, created().setups().labels().size());
  }

  @Test
  void importsATableOnceItsColumnsAndDatesAreSettled() throws Exception {
    IFile table =
        file(
            "orders.csv",
            "Auftrag;Bedarf (h);Termin;Bemerkung\nA-1;1,5;03/04/2027;eilig\nA-2;2;05/04/2027;\n");

    run(
        "import",
        table,
        shell -> {
          await(shell, "problem");
          assertFalse(Widgets.button(shell, "Finish").isEnabled());
          Screenshots.take(shell, "wizard-import-open");
          String said =
              Widgets.all(shell, Text.class).stream()
                  .map(Text::getText)
                  .collect(Collectors.joining());
          assertTrue(said.contains("\"Duration column\"") && !said.contains("--"), said);
          Widgets.click(shell, "Next >");
          choose(shell, "Job column:", "Auftrag");
          choose(shell, "Duration column:", "Bedarf (h)");
          choose(shell, "Due column:", "Termin");
          await(shell, "problem");
          Screenshots.take(shell, "wizard-import-columns");
          Widgets.click(shell, "Next >");
          Widgets.after(shell, "Plan start:", Text.class).setText("2027-04-01 00:00");
          choose(shell, "Date order:", "day/month/year");
          await(shell, "Ready");
          finish(shell, "import-dates");
        });

    assertEquals("orders.dueline", file.getName());
    assertEquals(List.of("A-1", "1.5", "2027-04-03"), row(0).subList(0, 3));
  }

  @Test
  void importsRulesAndKeepsTheOtherColumns() throws Exception {
    IFile table =
        file("rules.csv", "id,duration,Truck leaves,Needs,Customer\nA,3,9,B,North\nB,2,,,South\n");
    run(
        "import",
        table,
        shell -> {
          await(shell, "problem");
          Widgets.click(shell, "Next >");
          choose(shell, "Due column:", "(none)");
          choose(shell, "Hard deadline column:", "Truck leaves");
          choose(shell, "After column:", "Needs");
          await(shell, "breaks 1 rule");
          Screenshots.take(shell, "wizard-import-rules");
          Widgets.click(shell, "Next >");
          finish(shell, "import-rules-read");
        });

    assertEquals(
        List.of("9", "B", "North"), row(0).subList(Field.DEADLINE.ordinal(), row(0).size()));
  }

  @Test
  void importsTheExampleWorkbookWithFinishAlone() throws Exception {
    IFile workbook = example("moulding-orders.xlsx");

    run(
        "import",
        workbook,
        shell -> {
          await(shell, "Ready");
          Widgets.click(shell, "Next >");
          finish(shell, "import-workbook");
        });

    Instance direct =
        PlanCheck.of(WorkspaceFiles.source(workbook), ReadOptions.DEFAULTS)
            .instance()
            .orElseThrow();
    assertEquals(direct.jobs(), created().jobs());
    assertEquals(direct.setups().labels(), created().setups().labels());
  }

  @Test
  void importsTheOtherKindsOfWorkbook() throws Exception {
    importWeek("week.ods");
    importWeek("week.xls");
  }

  private void importWeek(String name) throws Exception {
    IFile workbook = project.getFile(name);
    Path table = repository("tests/org.dueline.tests/src/test/resources/tables", name);
    workbook.create(Files.readAllBytes(table), IResource.NONE, null);
    run(
        "import",
        workbook,
        shell -> {
          await(shell, "Ready");
          Widgets.click(shell, "Next >");
          Screenshots.take(shell, "wizard-import-" + name);
          Widgets.click(shell, "Next >");
          finish(shell, "import-options");
        });
    assertEquals(40, created().size());
    assertEquals(9600, created().job(0).duration());
  }

  @Test
  void importsOneOfTheInstancesOfABenchmarkFile() throws Exception {
    // 125 instances of 40 jobs; in instance k every number is k.
    String numbers =
        IntStream.rangeClosed(1, 125)
            .mapToObj(k -> ((k + " ").repeat(20) + "\n").repeat(6))
            .collect(Collectors.joining());

    run(
        "import",
        file("wt40.txt", numbers),
        shell -> {
          await(shell, "Ready");
          Widgets.after(shell, "Plan number:", Spinner.class).setSelection(17);
          await(shell, "Ready");
          assertFalse(Widgets.button(shell, "Next >").isEnabled());
          finish(shell, "import-benchmark");
        });

    assertEquals("wt40-17.dueline", file.getName());
    assertEquals(40, created().size());
    assertEquals(17, created().job(39).duration());
  }

  private void run(String id, IResource selected, Consumer<Shell> answer) throws CoreException {
    IWizardRegistry registry =
        id.equals("import")
            ? workbench.getImportWizardRegistry()
            : workbench.getNewWizardRegistry();
    IWorkbenchWizard wizard = registry.findWizard("org.dueline.ui.editor." + id).createWizard();
    wizard.init(workbench, new StructuredSelection(selected));
    WizardDialog dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
    Ui.withDialog(wizard.getWindowTitle(), dialog::open, answer);
    editor = (InstanceEditor) Ui.page().getActiveEditor();
    file = editor.getEditorInput().getAdapter(IFile.class);
  }

  private Instance created() {
    return PlanCheck.ofInstanceFile(WorkspaceFiles.source(file)).instance().orElseThrow();
  }

  private static void await(Shell shell, String words) {
    Ui.waitUntil(
        "the wizard says " + words,
        () ->
            Widgets.all(shell, CLabel.class).stream()
                .anyMatch(
                    label ->
                        label.isVisible()
                            && label.getText() != null
                            && label.getText().contains(words)));
  }

  private static void finish(Shell shell, String picture) {
    Screenshots.take(shell, "wizard-" + picture);
    Widgets.click(shell, "Finish");
  }
}
