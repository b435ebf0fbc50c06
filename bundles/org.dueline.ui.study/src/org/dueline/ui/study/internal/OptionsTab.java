package org.dueline.ui.study.internal;

import org.dueline.launch.study.internal.StudyAttribute;
import org.eclipse.swt.widgets.Composite;

/** What only some studies need: parameters, sweeps, a part of the instances, and more cores. */
final class OptionsTab extends FormTab {
  @Override
  public String getName() {
    return "Options";
  }

  @Override
  void createGroups(Composite page) {
    Composite parameters = StudyForm.group(page, "Parameters, one to a line", 4);
    String names = " On the Study tab, point at a solver to see its parameters.";
    form.text(
        parameters,
        "&Fixed:\nNAME=VALUE",
        StudyAttribute.PARAMETERS,
        4,
        "For every solver that has it." + names);
    form.text(
        parameters,
        "&Sweeps:\nNAME=V1,V2",
        StudyAttribute.SWEEPS,
        4,
        "Each varies one parameter at a time." + names);
    Composite instances = StudyForm.group(page, "Instances", 4);
    form.text(
            instances,
            "Only na&mes:",
            StudyAttribute.NAMES,
            1,
            "Names with commas between them; * and ? are wildcards.")
        .setMessage("all");
    form.text(
        instances,
        "One in &every:",
        StudyAttribute.EVERY,
        1,
        "Keeps the first of every so many instances.");
    Composite runs = StudyForm.group(page, "Runs", 4);
    form.text(
        runs, "&Threads per run:", StudyAttribute.THREADS, 1, "How many cores one run may use.");
    form.text(
        runs,
        "Runs &at a time:",
        StudyAttribute.RUNS_AT_ONCE,
        1,
        "More finish sooner, but may slow each other down.");
    form.checkBox(
        runs,
        "Stop each run at the &known optimum, to measure time to target",
        StudyAttribute.STOP_AT_OPTIMUM);
    form.checkBox(runs, "Retry runs that fai&led earlier", StudyAttribute.RETRY_FAILED);
  }
}
