package org.dueline.ui.study.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.dueline.launch.study.internal.Locations;
import org.dueline.launch.study.internal.StudyAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** What every study needs: instances, solvers, limits and a folder. */
final class StudyTab extends FormTab {
  @Override
  public String getName() {
    return "Study";
  }

  @Override
  void createGroups(Composite page) {
    createFiles(StudyForm.group(page, "Files", 3));

    Composite runs = StudyForm.group(page, "Runs", 6);
    form.text(
        runs, "&Seeds:", StudyAttribute.SEEDS, 1, "Each solver runs with the seeds 1 to this.");
    form.text(
        runs,
        "&Time limit (s):",
        StudyAttribute.TIME_LIMIT,
        1,
        "For each run. Without any limit, a run gets 10 s.");
    form.text(
            runs,
            "It&erations:",
            StudyAttribute.ITERATIONS,
            1,
            "With no time limit and one thread, results are the same on any machine.")
        .setMessage("no limit");
    new SolverChoice(StudyForm.group(page, "Solvers", 1), form);
  }

  private void createFiles(Composite group) {
    Text inputs =
        form.text(
            group, "&Instances:", StudyAttribute.INPUTS, 3, "Files and folders, one to a line.");
    Composite buttons = new Composite(group, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(buttons);
    Consumer<String> add = line -> inputs.setText((inputs.getText().strip() + "\n" + line).strip());
    StudyForm.button(
        buttons, "Add Folder...", () -> pick(new DirectoryDialog(getShell()).open(), add));
    StudyForm.button(
        buttons,
        "Add Files...",
        () -> {
          FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
          if (dialog.open() != null) {
            Arrays.stream(dialog.getFileNames())
                .forEach(
                    name ->
                        add.accept(Locations.of(Path.of(dialog.getFilterPath()).resolve(name))));
          }
        });
    Text optima =
        form.text(
            group,
            "&Known optima:",
            StudyAttribute.OPTIMA,
            1,
            "A CSV file of instance,value,status. Gaps are measured from it.");
    optima.setMessage("optional");
    StudyForm.button(
        group,
        "Browse...",
        () -> pick(new FileDialog(getShell(), SWT.OPEN).open(), optima::setText));
    Text folder =
        form.text(
            group,
            "Results &folder:",
            StudyAttribute.FOLDER,
            1,
            "Running the same study into it again resumes it.");
    StudyForm.button(
        group, "Browse...", () -> pick(new DirectoryDialog(getShell()).open(), folder::setText));
  }

  private static void pick(@Nullable String path, Consumer<String> use) {
    if (path != null) {
      use.accept(Locations.of(Path.of(path)));
    }
  }
}
