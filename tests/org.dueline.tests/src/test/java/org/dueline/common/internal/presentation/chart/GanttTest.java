package org.dueline.common.internal.presentation.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.PlanCalendar;
import org.dueline.model.PlanDate;
import org.dueline.model.Schedule;
import org.dueline.model.Shift;
import org.dueline.model.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GanttTest {
  private static final LocalDateTime THURSDAY = LocalDateTime.parse("2027-03-25T06:00");

  private final Recorder pen = new Recorder();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void dueDatesStandBeforeInAndAfterAHoliday(boolean paper) {
    Schedule schedule = overEaster();
    if (paper) {
      new GanttRows(schedule, pen).paint(0, (position, row) -> row.run());
    } else {
      paint(schedule);
    }

    // The legend's samples come last.
    int from = pen.pauses.get(0)[0];
    int to = pen.pauses.get(0)[1];
    assertTrue(to - from > 16, "the holiday has a gap");
    assertEquals(List.of(from, (from + to) / 2, to), pen.dues.subList(0, 3));
    assertTrue(pen.texts.contains("Pause"), "the legend names it");
    int label = pen.textColumns.get(pen.texts.indexOf("Tue 30 Mar 2027"));
    assertTrue(label >= to, "the next day begins after the gap");
  }

  @Test
  void aPauseExplainsItself() {
    Schedule schedule = overEaster();
    Viewport viewport = paint(schedule);
    int[] gap = pen.pauses.get(0);

    assertEquals(
        "Pause\nFrom: Thu 25 Mar 14:00\nUntil: Tue 30 Mar 06:00",
        content(schedule).explain(viewport, gap[0] + 3));
    assertTrue(content(schedule).explain(viewport, gap[1] + 3).contains("Job: B"));
  }

  @Test
  void thePausesAreThoseOfAWalkThroughEveryHour() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      LocalDateTime start = THURSDAY.plusHours(random.nextInt(200));
      LocalDateTime stop = start.plusHours(random.nextInt(100));
      PlanCalendar calendar =
          calendar(start, random.nextInt(24), random.nextInt(24))
              .withStops(List.of(new Stop(stop, stop.plusHours(1 + random.nextInt(30)))));
      List<String> expected = new ArrayList<>();
      LocalDateTime worked = start;
      int hours = 0;
      for (LocalDateTime at = start; hours <= 80; at = at.plusHours(1)) {
        if (calendar.timeOf(at.plusHours(1)).intValueExact() > hours) {
          if (at.isAfter(worked)) {
            expected.add(hours + " " + worked + " " + at);
          }
          hours++;
          worked = at.plusHours(1);
        }
      }

      Instance plan =
          Instance.builder(List.of(job("A", 1, ""))).unit("h").calendar(calendar).build();
      assertEquals(
          expected,
          Pause.of(plan, 80).stream()
              .map(
                  it ->
                      "%.0f %s %s"
                          .formatted(
                              it.time(), it.from().toLocalDateTime(), it.to().toLocalDateTime()))
              .toList());
    }
  }

  @Test
  void columnsAndTimesAgreeAtEveryZoom() {
    Viewport viewport = new Viewport();
    viewport.cover(2000, Pause.of(overEaster().instance(), 2000));
    viewport.resize(1024);
    assertEquals(List.of(12, 1012), List.of(viewport.x(0), viewport.startX(2000)));

    Random random = new Random(1);
    for (int step = 0; step < 30; step++) {
      viewport.zoomAround(random.nextInt(1024), 1.2);
      for (int x = 12; x <= 1012; x++) {
        double time = viewport.time(x);
        assertTrue(viewport.x(time) <= x && x <= viewport.startX(time), "column " + x);
      }
    }
  }

  @Test
  void manyJobsAreDrawnAsTheirBatches() {
    paint(manyJobs(job -> "F" + job / 250 % 3));

    assertEquals(8, pen.texts.stream().filter("250 jobs"::equals).count());
    assertFalse(pen.texts.contains("Several families"));
  }

  @Test
  void batchesThatAreTooThinToSeeAreGatheredAndCounted() {
    paint(manyJobs(job -> job < 1000 ? "long" : "F" + job % 7));

    List<Integer> counts =
        pen.texts.stream()
            .filter(text -> text.endsWith(" jobs"))
            .map(text -> Integer.valueOf(text.replaceAll("\\D", "")))
            .toList();
    assertEquals(1000, counts.get(0));
    assertTrue(counts.size() > 5, counts.toString());
    assertTrue(pen.texts.contains("Several families"));
  }

  @Test
  void everyJobIsInOneBatchWhoseFamilyIsItsOwn() {
    Random random = new Random(2);
    List<Schedule.Entry> entries =
        manyJobs(job -> random.nextInt(9) == 0 ? "" : "F" + job / (1 + job % 400 / 9) % 3)
            .entries();
    for (double pixels = 0.001; pixels < 2; pixels *= 2) {
      int next = 0;
      for (Batch batch : Batch.of(entries, pixels)) {
        assertEquals(next, batch.first());
        next = batch.last() + 1;
        long families =
            entries.subList(batch.first(), next).stream()
                .map(entry -> entry.job().family())
                .distinct()
                .count();
        assertEquals(families > 1, batch.mixed());
      }
      assertEquals(entries.size(), next);
    }
  }

  /** Work pauses after A for 112 hours. A is due as it stops, B half way and C as it goes on. */
  private static Schedule overEaster() {
    LocalDateTime stop = THURSDAY.plusHours(8);
    Duration half = Duration.ofHours(56);
    List<Job> jobs = List.of(job("A", 8, ""), job("B", 3, ""), job("C", 3, ""));
    Map<String, PlanDate> due =
        Map.of("A", date(stop), "B", date(stop.plus(half)), "C", date(stop.plus(half).plus(half)));
    return Schedule.inFileOrder(
        Instance.builder(jobs)
            .unit("h")
            .calendar(calendar(THURSDAY, 6, 14))
            .dates(due, Map.of())
            .build());
  }

  private static PlanDate date(LocalDateTime moment) {
    return PlanDate.parse(moment.toString());
  }

  private static PlanCalendar calendar(LocalDateTime start, int from, int to) {
    Set<DayOfWeek> days = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
    return new PlanCalendar(
        start,
        ZoneOffset.UTC,
        PlanCalendar.Unit.HOURS,
        List.of(new Shift(days, LocalTime.of(from, 0), LocalTime.of(to, 0))),
        List.of(LocalDate.parse("2027-03-26"), LocalDate.parse("2027-03-29")));
  }

  private static Schedule manyJobs(IntFunction<String> family) {
    List<Job> jobs =
        IntStream.range(0, 2000).mapToObj(job -> job("J" + job, 10, family.apply(job))).toList();
    return Schedule.inFileOrder(Instance.builder(jobs).build());
  }

  private static Job job(String id, long duration, String family) {
    return new Job(id, duration, OptionalLong.of(8), 1, 0, family);
  }

  private static GanttContent content(Schedule schedule) {
    return new GanttContent(schedule, new FamilyColors(schedule.instance()), 0, Set.of());
  }

  private Viewport paint(Schedule schedule) {
    Viewport viewport = new Viewport();
    viewport.cover(schedule.makespan(), Pause.of(schedule.instance(), schedule.makespan()));
    viewport.resize(1000);
    new GanttPainter(pen, 1000, 200, content(schedule), viewport).paint();
    return viewport;
  }

  /** Notes where the pauses, due dates and texts are. */
  private static final class Recorder implements ChartPen {
    final List<int[]> pauses = new ArrayList<>();
    final List<Integer> dues = new ArrayList<>();
    final List<String> texts = new ArrayList<>();
    final List<Integer> textColumns = new ArrayList<>();

    @Override
    public void pause(int x, int y, int width, int height) {
      pauses.add(new int[] {x, x + width});
    }

    @Override
    public void dueMark(int x, int y, boolean late) {
      dues.add(x);
    }

    @Override
    public void text(int color, String text, int x, int y) {
      texts.add(text);
      textColumns.add(x);
    }

    @Override
    public Theme theme() {
      return Theme.LIGHT;
    }

    @Override
    public int lineHeight() {
      return 14;
    }

    @Override
    public int width(String text) {
      return 6 * text.length();
    }

    @Override
    public void fill(int color, int x, int y, int width, int height) {}

    @Override
    public void stroke(int color, int thickness, int[] dashes, int... points) {}

    @Override
    public void dot(int color, int x, int y, int radius) {}

    @Override
    public void polygon(int fill, int outline, int... corners) {}
  }
}
