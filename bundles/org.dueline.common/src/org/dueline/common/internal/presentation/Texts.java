package org.dueline.common.internal.presentation;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.common.internal.planning.Pins;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar.Unit;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Progress;
import org.dueline.model.solver.Result;

/** How numbers are written for people: exact, with a decimal point, thousands grouped. */
public final class Texts {
  private Texts() {}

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

  /**
   * A fraction in percent. It reads 0% or 100% only if it is exactly that: a gap of 0 is a proof.
   */
  public static String percent(double fraction) {
    if (fraction == 0 || fraction == 1) {
      return fraction == 0 ? "0%" : "100%";
    }
    double size = Math.abs(fraction);
    if (size < 0.0001 || fraction > 0.999 && fraction < 1) {
      return size < 0.0001 ? "<0.01%" : ">99.9%";
    }
    return String.format(Locale.US, size < 0.1 ? "%.2f%%" : "%,.1f%%", 100 * fraction);
  }

  /** Time on the clock. */
  public static String seconds(double seconds) {
    return String.format(Locale.US, seconds < 1 ? "%.2f s" : "%,.1f s", seconds);
  }

  /** A time as people say it, such as "1 h 20 min", in units from the coarsest on. */
  static String spoken(BigDecimal seconds, List<Unit> units) {
    StringJoiner parts =
        new StringJoiner(" ", seconds.signum() < 0 ? "-" : "", "").setEmptyValue("0");
    BigDecimal left = seconds.abs();
    for (Unit unit : units) {
      BigDecimal count = unit == Unit.SECONDS ? left : left.divideToIntegralValue(unit.seconds());
      left = left.subtract(count.multiply(unit.seconds()));
      if (count.signum() > 0) {
        parts.add(count.stripTrailingZeros().toPlainString() + " " + unit.symbol());
      }
    }
    return parts.toString();
  }

  /** When something happened, on this computer's clock. */
  public static String instant(Instant when) {
    return datePattern("d MMM uuuu HH:mm:ss").withZone(ZoneId.systemDefault()).format(when);
  }

  /** A way to write dates, in English whatever the computer's language. */
  public static DateTimeFormatter datePattern(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
  }

  /** "1 rule" or "5,000 rules", for a noun whose plural takes an s. */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** "1 job" or "5,000 jobs". */
  public static String jobs(int count) {
    return count(count, "job");
  }

  /** The text broken between words into lines of at most the given length, where possible. */
  public static List<String> wrap(String text, int length) {
    List<String> lines = new ArrayList<>();
    for (String word : text.strip().split("\\s+")) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + 1 + word.length() <= length) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  /** The warnings of a plan, where they stand among other text. */
  public static List<String> warnings(Instance plan) {
    return plan.warnings().stream().map(Wording::warning).toList();
  }

  /** "breaks 2 rules". A changeover that is made twice counts twice. */
  public static String breaks(Schedule schedule) {
    return "breaks " + count(schedule.violations().size(), "rule");
  }

  /** Such as "2 jobs frozen, 1 pinned and 1 held on time"; empty if nothing is asked. */
  public static String pins(Pins pins, int frozen) {
    int[] counts = {frozen, pins.pinned().size(), pins.onTime().size()};
    String[] words = {" frozen", " pinned", " held on time"};
    List<String> parts = new ArrayList<>();
    for (int kind = 0; kind < counts.length; kind++) {
      if (counts[kind] > 0) {
        parts.add((parts.isEmpty() ? jobs(counts[kind]) : number(counts[kind])) + words[kind]);
      }
    }
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }

  /** Cost, bound and gap on one line. */
  public static String standing(Result result) {
    return String.join(", ", standing(result.progress(), Medium.SCREEN));
  }

  /**
   * The cost so far and, if there is a bound, that and the gap. An order that breaks rules has
   * none.
   */
  public static List<String> standing(Progress progress, Medium medium) {
    if (!progress.schedule().isAllowed()) {
      return List.of("no allowed order yet", "the nearest " + breaks(progress.schedule()));
    }
    Notation write = new Notation(progress.schedule().instance(), medium);
    String cost = "cost " + write.cost(progress.schedule().cost()).text();
    String bound = "bound " + write.cost(progress.lowerBound()).text();
    return progress.lowerBound() == 0
        ? List.of(cost)
        : List.of(cost, bound, "gap " + percent(progress.gap()));
  }
}
