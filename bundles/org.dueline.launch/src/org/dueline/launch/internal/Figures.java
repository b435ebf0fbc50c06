package org.dueline.launch.internal;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.dueline.model.Instance;
import org.dueline.model.solver.Result;

/** How the console and the views write numbers: exact, with a decimal point, thousands grouped. */
public final class Figures {
  private Figures() {}

  /** A number with all its decimals. */
  public static String number(BigDecimal value) {
    DecimalFormat format = new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.US));
    format.setMaximumFractionDigits(Math.max(0, value.scale()));
    return format.format(value);
  }

  /** A count. */
  public static String number(long value) {
    return number(BigDecimal.valueOf(value));
  }

  /** A difference, with a plus sign if it is positive. */
  public static String signed(BigDecimal value) {
    return (value.signum() > 0 ? "+" : "") + number(value);
  }

  /** A cost or bound, given in cost ticks. */
  public static String cost(Instance instance, long ticks) {
    return number(instance.costScale().toDecimal(ticks));
  }

  /** A length of time, given in time ticks, without its unit. */
  public static String time(Instance instance, long ticks) {
    return number(instance.timeScale().toDecimal(ticks));
  }

  /** A length of time, given in time ticks, with its unit. */
  public static String timeWithUnit(Instance instance, long ticks) {
    return (time(instance, ticks) + " " + instance.unit()).strip();
  }

  /** A fraction as a percentage. Only 0 reads as 0%, since a gap of 0 is a proof. */
  public static String percent(double fraction) {
    if (fraction == 0 || fraction == 1) {
      return fraction == 0 ? "0%" : "100%";
    }
    double size = Math.abs(fraction);
    return size < 0.0001
        ? "<0.01%"
        : String.format(Locale.US, size < 0.1 ? "%.2f%%" : "%,.1f%%", 100 * fraction);
  }

  /** Time on the clock. */
  public static String seconds(double seconds) {
    return String.format(Locale.US, seconds < 1 ? "%.2f s" : "%,.1f s", seconds);
  }

  /** "1 job" or "5,000 jobs". */
  public static String jobs(int count) {
    return number(count) + (count == 1 ? " job" : " jobs");
  }

  /** Cost, bound and gap on one line. */
  public static String standing(Result result) {
    return "cost %s, bound %s, gap %s"
        .formatted(
            cost(result.instance(), result.objective()),
            cost(result.instance(), result.lowerBound()),
            percent(result.gap()));
  }

  /** What the saving is measured against: "start order" or "file order". */
  public static String baseline(Result result) {
    return result.warmStarted() ? "start order" : "file order";
  }

  /** What the schedule saves against the baseline, with its share; negative if it is worse. */
  public static String saving(Result result) {
    long before = result.baseline().cost();
    long saving = before - result.objective();
    return cost(result.instance(), saving)
        + (saving > 0 ? " (" + percent((double) saving / before) + ")" : "");
  }
}
