package org.dueline.ui.internal.launch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.solve.Input;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.forms.Form;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** Tries the settings on the files as they are typed, and tells all tabs what a run would read. */
final class ReadingReport {
  private static final int PAUSE_MILLIS = 300;

  private final Runnable timer = this::readIfNeeded;
  private final Map<Control, Consumer<String>> listeners = new LinkedHashMap<>();
  private Optional<SolveSettings> wanted = Optional.empty();
  private Optional<SolveSettings> reported = Optional.empty();
  private Optional<Instance> plan = Optional.empty();
  private boolean reading;

  /** Adds a group that shows the report. */
  void addTo(Form form) {
    Text text =
        new Text(
            form.tallGroup("What is read", 1),
            SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 3 * text.getLineHeight()).applyTo(text);
    listen(text, text::setText);
  }

  /** Hands each new report to a listener, for as long as its control exists. */
  void listen(Control owner, Consumer<String> listener) {
    listeners.put(owner, listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(owner));
  }

  /** The plan that some settings give, if it has been read. If not, that will soon be tried. */
  Optional<Instance> request(SolveSettings settings) {
    SolveSettings input = settings.withParameters(Map.of()).withOutputs(List.of());
    for (Option option : Options.solving()) {
      input = option.equals(Options.START) ? input : input.with(option, "");
    }
    if (!wanted.equals(Optional.of(input))) {
      wanted = Optional.of(input);
      Display.getCurrent().timerExec(PAUSE_MILLIS, timer);
    }
    return reported.equals(wanted) ? plan : Optional.empty();
  }

  private void readIfNeeded() {
    if (reading || listeners.isEmpty() || reported.equals(wanted)) {
      return;
    }
    SolveSettings settings = wanted.orElseThrow();
    List<String> notices = new ArrayList<>();
    reading = true;
    plan = Optional.empty();
    Background.run(
        "Checking the input",
        () -> Input.read(settings, notices::add),
        input -> {
          plan = Optional.of(input.instance());
          show(settings, describe(input), notices);
        },
        refusal -> show(settings, String.valueOf(refusal.getMessage()), notices));
  }

  private void show(SolveSettings settings, String headline, List<String> notices) {
    reading = false;
    reported = Optional.of(settings);
    String report = (headline + "\n" + String.join("\n", notices)).strip();
    List.copyOf(listeners.values()).forEach(listener -> listener.accept(report));
    readIfNeeded();
  }

  private static String describe(Input input) {
    Instance instance = input.instance();
    Schedule order = input.baseline();
    String setups =
        switch (instance.setups().by()) {
          case NONE -> "no setups";
          case JOB -> "setups by job";
          case FAMILY -> "setups between " + instance.setups().labels().size() + " families";
        };
    return "%s, %s. The %s order %s."
        .formatted(
            Texts.jobs(instance.size()),
            setups,
            input.start().isPresent() ? "start" : "file's",
            order.isAllowed()
                ? "costs " + Texts.cost(instance, order.cost())
                : Texts.breaks(order));
  }
}
