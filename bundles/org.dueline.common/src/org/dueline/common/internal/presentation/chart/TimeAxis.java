package org.dueline.common.internal.presentation.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;

/** The axis of a Gantt chart: round numbers, or round dates. */
final class TimeAxis {
  /**
   * A grid line.
   *
   * @param heading the day, month or year that begins here; empty if it is that of the mark before
   */
  private record Mark(int x, String label, String heading) {}

  private static final long DAY = 24 * 60;
  private static final long[] STEP_MINUTES = {1, 5, 15, 30, 60, 120, 240, 360, 720, DAY, 2 * DAY};
  private static final long WEEK = 7 * DAY;
  private static final DateTimeFormatter CLOCK = Texts.datePattern("HH:mm");
  private static final DateTimeFormatter DATE = Texts.datePattern("EEE d MMM uuuu");
  private static final DateTimeFormatter WEEKDAY = Texts.datePattern("EEE d");
  private static final DateTimeFormatter MONTH = Texts.datePattern("MMM uuuu");
  private static final DateTimeFormatter DAY_OF_YEAR = Texts.datePattern("d MMM");
  private static final DateTimeFormatter YEAR = Texts.datePattern("uuuu");

  private final Instance instance;
  private final Viewport viewport;
  private final double ticksPerUnit;
  private final double from;
  private final double to;

  private final ChartPen pen;
  private final int left;
  private final int right;

  /** The least distance between two marks, in pixels. */
  private final int spacing;

  /** The axis between two columns. */
  TimeAxis(Instance instance, Viewport viewport, ChartPen pen, int left, int right) {
    this.instance = instance;
    this.viewport = viewport;
    this.pen = pen;
    this.left = left;
    this.right = right;
    spacing = pen.width("Wed 00") + 8;
    ticksPerUnit = Math.pow(10, instance.timeScale().decimals());
    from = Math.max(0, viewport.time(left)) / ticksPerUnit;
    to = viewport.time(right) / ticksPerUnit;
  }

  /** The room that the labels take at the top. */
  static int height(Instance instance, ChartPen pen) {
    return pen.lineHeight() * (instance.calendar().isPresent() ? 2 : 1) + 6;
  }

  /** Draws labels and grid lines; from right to left, as a heading has room only up to the next. */
  void paint(int bottom) {
    Theme theme = pen.theme();
    int height = height(instance, pen);
    int labels = height - pen.lineHeight() - 2;
    List<Mark> marks = marks();
    int nextHeading = right;
    for (int i = marks.size() - 1; i >= 0; i--) {
      Mark mark = marks.get(i);
      int x = mark.x();
      boolean headed = !mark.heading().isEmpty();
      pen.line(theme.grid(), x, headed ? 3 : labels + 1, x, bottom);
      if (x + 4 + pen.width(mark.label()) <= right) {
        pen.text(theme.faint(), mark.label(), x + 4, labels);
      }
      if (headed) {
        pen.text(theme.text(), pen.shortened(mark.heading(), nextHeading - x - 6), x + 4, 3);
        nextHeading = x;
      }
    }
    pen.line(theme.grid(), 0, height, right, height);
  }

  /**
   * Draws the pauses over whatever runs across them.
   *
   * @return whether any was wide enough to see
   */
  boolean paintPauses(int bottom) {
    int top = height(instance, pen) + 1;
    boolean any = false;
    for (Pause pause : viewport.pauses(left, right)) {
      int x = viewport.x(pause.time());
      int width = Math.min(right, viewport.startX(pause.time())) - x;
      if (viewport.gap(pause) >= Pause.THINNEST) {
        pen.pause(x, top, width, Math.max(0, bottom - top));
        any = true;
      }
    }
    return any;
  }

  private List<Mark> marks() {
    try {
      return instance.calendar().map(this::dates).orElseGet(this::numbers);
    } catch (IllegalArgumentException beyondTheCalendar) {
      return numbers();
    }
  }

  private List<Mark> numbers() {
    double room = spacing * Math.max(1.2, Math.log10(to * ticksPerUnit) / 3.5);
    BigDecimal step = Ticks.roundStep(Math.max(1, room / viewport.pixelsPerTick()) / ticksPerUnit);
    List<Mark> marks = new ArrayList<>();
    // After a replan, the labels still count from the start of the file.
    BigDecimal origin = Replan.time(instance, 0);
    BigDecimal value =
        BigDecimal.valueOf(from).add(origin).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; value.subtract(origin).doubleValue() <= to; value = value.add(step)) {
      String label = Texts.number(value) + (marks.isEmpty() ? " " + instance.unit() : "");
      marks.add(new Mark(x(value.subtract(origin)), label.strip(), ""));
    }
    return marks;
  }

  private List<Mark> dates(PlanCalendar calendar) {
    double minutes =
        spacing
            / viewport.pixelsPerTick()
            / ticksPerUnit
            * calendar.unit().seconds().intValue()
            / 60;

    long step =
        Arrays.stream(STEP_MINUTES)
            .filter(candidate -> candidate >= minutes)
            .findFirst()
            .orElse(WEEK * (long) Math.ceil(minutes / WEEK));
    List<Mark> marks = dates(calendar, step);
    long headings = marks.stream().filter(mark -> !mark.heading().isEmpty()).count();
    // Short working days leave no room for a date above their hours.
    return step < DAY && 2 * headings > marks.size() + 1 ? dates(calendar, DAY) : marks;
  }

  /**
   * Steps along the wall clock, in minutes. The marks that fall into one pause merge at its end.
   */
  private List<Mark> dates(PlanCalendar calendar, long step) {
    LocalDateTime first = calendar.startAt(BigDecimal.valueOf(from)).toLocalDateTime();
    LocalDateTime last = calendar.startAt(BigDecimal.valueOf(to)).toLocalDateTime();
    List<Mark> marks = new ArrayList<>();
    String heading = "";
    LocalDateTime moment = first.truncatedTo(ChronoUnit.DAYS);
    for (; !moment.isAfter(last); moment = moment.plusMinutes(step)) {
      BigDecimal time = calendar.timeOf(moment).max(BigDecimal.ZERO);
      int x = x(time);
      if (x < left) {
        continue;
      }
      ZonedDateTime shown = calendar.startAt(time);
      String period = (step < DAY ? DATE : step < WEEK ? MONTH : YEAR).format(shown);
      boolean begins = !period.equals(heading);
      boolean crowded = !marks.isEmpty() && x - marks.get(marks.size() - 1).x() < spacing * 0.9;
      if (crowded && begins && marks.get(marks.size() - 1).heading().isEmpty()) {
        marks.remove(marks.size() - 1);
        crowded = false;
      }
      if (!crowded) {
        marks.add(
            new Mark(
                x,
                (step < DAY ? CLOCK : step < WEEK ? WEEKDAY : DAY_OF_YEAR).format(shown),
                begins ? period : ""));
        heading = period;
      }
    }
    return marks;
  }

  private int x(BigDecimal amount) {
    return viewport.startX(amount.movePointRight(instance.timeScale().decimals()).doubleValue());
  }
}
