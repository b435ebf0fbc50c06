package org.dueline.formats.internal.report;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.Scale;

/** A stretch of the time axis between two x coordinates, and the marks along it. */
final class TimeAxis {
  private static final int MARKS = 10;
  private static final double DAY_LABEL_WIDTH = 104;
  private static final double TIME_LABEL_WIDTH = 42;
  private static final double PROBE_WIDTH = 4;
  private static final int SECONDS_PER_DAY = 86_400;
  private static final int[] MINUTE_STEPS = {1, 5, 15, 30, 60, 120, 240, 360, 720};
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);

  /** A label at an x coordinate. */
  record Mark(double x, String label) {}

  private final Instance instance;
  private final long from;
  private final long length;
  private final double left;
  private final double right;

  TimeAxis(Instance instance, long from, long to, double left, double right) {
    this.instance = instance;
    this.from = from;
    this.length = Math.max(1, to - from);
    this.left = left;
    this.right = right;
  }

  /** The x coordinate of a time in ticks, which may lie outside the stretch. */
  double x(double ticks) {
    return left + (ticks - from) / length * (right - left);
  }

  /** The beginnings of working days, if the plan has a calendar. */
  List<Mark> days() {
    return instance.calendar().map(calendar -> marks(calendar, SECONDS_PER_DAY)).orElse(List.of());
  }

  /** Round times of day or, without a calendar, round numbers. */
  List<Mark> times() {
    if (instance.calendar().isPresent()) {
      PlanCalendar calendar = instance.calendar().get();
      double seconds =
          instance.timeScale().toDecimal(length).multiply(calendar.unit().seconds()).doubleValue();
      return Arrays.stream(MINUTE_STEPS)
          .filter(minutes -> minutes * 60.0 * (right - left) >= seconds * TIME_LABEL_WIDTH)
          .limit(1)
          .boxed()
          .flatMap(minutes -> marks(calendar, minutes * 60).stream())
          .toList();
    }
    long step = 1;
    for (int i = 0; length / step > MARKS; i++) {
      step = i % 3 == 1 ? step / 2 * 5 : step * 2;
    }
    List<Mark> marks = new ArrayList<>();
    for (long time = (from + step - 1) / step * step; time <= from + length; time += step) {
      marks.add(new Mark(x(time), instance.timeScale().format(time)));
    }
    return marks;
  }

  /**
   * Probes along the axis rather than along the clock, whose pauses may be any length. A mark that
   * falls into a pause is labelled with the moment at which work goes on.
   */
  private List<Mark> marks(PlanCalendar calendar, int stepSeconds) {
    boolean days = stepSeconds == SECONDS_PER_DAY;
    Scale scale = instance.timeScale();
    List<Mark> obstacles = days ? List.of() : days();
    List<Mark> marks = new ArrayList<>();
    double free = days ? Double.NEGATIVE_INFINITY : left;
    LocalDateTime last = LocalDateTime.MIN;
    for (double probe = left; probe < right; probe += PROBE_WIDTH) {
      long ticks = from + (long) ((probe - left) / (right - left) * length);
      LocalDateTime moment = calendar.startAt(scale.toDecimal(ticks)).toLocalDateTime();
      LocalDateTime round = moment.minusSeconds(moment.toLocalTime().toSecondOfDay() % stepSeconds);
      if (!round.equals(last)) {
        BigDecimal time = calendar.timeOf(round).max(BigDecimal.ZERO);
        double x = x(time.scaleByPowerOfTen(scale.decimals()).doubleValue());
        if (x >= free && obstacles.stream().noneMatch(day -> crosses(x, day.x()))) {
          String label =
              days ? DAY.format(moment) : calendar.startAt(time).toLocalTime().toString();
          marks.add(new Mark(Math.max(left, x), label));
          free = Math.max(left, x) + (days ? DAY_LABEL_WIDTH : TIME_LABEL_WIDTH - 1);
        }
      }
      last = round;
    }
    return marks;
  }

  private static boolean crosses(double label, double rule) {
    return rule > label + 1 && rule < label + TIME_LABEL_WIDTH - 4;
  }
}
