package org.dueline.formats.internal.draft;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.dueline.common.internal.input.DurationText;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.options.Options;
import org.dueline.model.PlanCalendar.Unit;

/** Rounds a draft's durations and setups to the step of {@link Options#ROUND}. */
final class Rounding {

  private final BigDecimal step;
  private long changed;

  private Rounding(BigDecimal step) {
    this.step = step;
  }

  static void apply(PlanDraft draft) {
    Optional<SettingValue> setting = draft.settings().get(Options.ROUND);
    if (setting.isEmpty()) {
      return;
    }
    InputPlace place = setting.get().place();
    Rounding rounding;
    try {
      rounding = new Rounding(step(setting.get().value(), draft));
    } catch (IllegalArgumentException e) {
      draft.problems().add(place, e);
      return;
    }
    for (JobDraft job : draft.jobs()) {
      job.amount(Field.DURATION)
          .ifPresent(
              time -> job.set(Field.DURATION, rounding.round(time), job.place(Field.DURATION)));
    }
    draft.setups().replaceAll(rounding::round, place);
    String step = (rounding.step.toPlainString() + " " + draft.unit()).strip();
    draft.notice(
        rounding.changed == 0
            ? "Rounding has no effect, as all durations and setups are multiples of " + step + "."
            : "Durations and setups are rounded to the nearest multiple of %s, which changes %d of them."
                .formatted(step, rounding.changed));
  }

  /** The step in the plan's unit, which becomes the step's own if that is finer. */
  private static BigDecimal step(String text, PlanDraft draft) {
    // A unit alone is one of it.
    Optional<DurationText> time =
        DurationText.in(text)
            .or(() -> DurationText.in("1 " + text).filter(it -> it.number().equals("1")));
    BigDecimal number =
        DurationText.single(time.map(DurationText::number).orElse(text))
            .filter(it -> it.signum() > 0)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        Problems.quote(text) + " is not a step. Write one such as 5 min."));
    Optional<Unit> own = time.map(DurationText::unit);
    Optional<Unit> plans = Unit.named(draft.unit());
    if (own.isPresent() != plans.isPresent()) {
      throw new IllegalArgumentException(
          own.isPresent()
              ? "The step has a unit, but the plan has none to convert it to. Give the step as a bare number."
              : "The step has no unit, but the plan has. Write it like " + text + " min.");
    }
    if (own.isEmpty()) {
      return number;
    }
    if (own.get().compareTo(plans.get()) < 0) {
      draft.refine(plans.get(), own.get());
      return number;
    }
    return number.multiply(own.get().seconds()).divide(plans.get().seconds());
  }

  private BigDecimal round(BigDecimal time) {
    BigDecimal rounded = time.divide(step, 0, RoundingMode.HALF_UP).multiply(step);
    changed += rounded.compareTo(time) == 0 ? 0 : 1;
    return rounded;
  }
}
