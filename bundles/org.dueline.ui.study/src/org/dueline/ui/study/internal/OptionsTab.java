package org.dueline.ui.study.internal;

import java.util.Optional;
import org.dueline.common.internal.input.options.Options;
import org.dueline.launch.study.internal.StudyAttribute;
import org.dueline.ui.internal.forms.Form;
import org.dueline.ui.internal.forms.OptionField;
import org.eclipse.swt.widgets.Button;

/** What only some studies need: parameters, sweeps, a part of the plans, and more cores. */
final class OptionsTab extends AttributesTab {
  OptionsTab() {
    super("Options");
  }

  @Override
  protected void build(Form form) {
    form.group("Parameters, one to a line", 4);
    String names = " On the Study tab, point at a solver to see its parameters.";
    bind(
        StudyAttribute.PARAMETERS,
        form.lines("Fixed:\nNAME=VALUE", 4),
        "For every solver that has it." + names);
    bind(
        StudyAttribute.SWEEPS,
        form.lines("Sweeps:\nNAME=V1,V2", 4),
        "Each varies one parameter at a time." + names);

    form.group("Plans", 4);
    bind(
        StudyAttribute.NAMES,
        form.text("Only names", "all"),
        "Names with commas between them; * and ? are wildcards.");
    bind(
        StudyAttribute.EVERY,
        form.text("One in every", ""),
        "Keeps the first of every so many plans.");

    form.group("Published results", 2);
    bind(
        StudyAttribute.PUBLISHED_AS,
        form.text("Published as", "as the file says; or such as excess, or METHOD=gap"),
        "What the numbers are: value, gap (percent of the objective) or excess (percent of the optimum), for all methods or as METHOD=KIND.");

    form.group("Runs", 4);
    bind(
        StudyAttribute.THREADS,
        form.text("Threads per run", ""),
        "How many cores one run may use.");
    bind(
        StudyAttribute.RUNS_AT_ONCE,
        form.text("Runs at a time", ""),
        "More finish sooner, but may slow each other down.");
    OptionField tieBreak = new OptionField(form, Options.TIE_BREAK, true);
    form.endRow(tieBreak.control());
    bind(
        StudyAttribute.TIE_BREAK,
        () -> tieBreak.value().orElse(StudyAttribute.TIE_BREAK.defaultValue()),
        value -> tieBreak.show(Optional.of(value)));
    bind(
        StudyAttribute.STOP_AT_OPTIMUM,
        form.checkBox("Stop each run at the known optimum, to measure time to target"));
    bind(StudyAttribute.RETRY_FAILED, form.checkBox("Retry runs that failed earlier"));
  }

  private void bind(StudyAttribute attribute, Button box) {
    bind(
        attribute,
        () -> String.valueOf(box.getSelection()),
        value -> box.setSelection(Boolean.parseBoolean(value)));
  }
}
