package org.dueline.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.dueline.model.PlanCalendar.Unit;
import org.junit.jupiter.api.Test;

class PlanCalendarTest {
  private static final int STEP_MINUTES = 15;

  private static PlanCalendar calendar(String start, String zone, String... shifts) {
    return new PlanCalendar(
        LocalDateTime.parse(start),
        ZoneId.of(zone),
        Unit.HOURS,
        Arrays.stream(shifts).map(Shift::parse).toList(),
        List.of(LocalDate.parse("2027-03-26")));
  }

  private static String due(PlanCalendar calendar, String date) {
    return calendar.dueTime(PlanDate.parse(date)).toPlainString();
  }

  @Test
  void workPausesOutsideShiftsAndOnHolidays() {
    PlanCalendar calendar = calendar("2027-03-25T08:00", "UTC", "Mon-Fri 06:00-14:00");
    assertEquals("6", due(calendar, "2027-03-25"));
    assertEquals("6", due(calendar, "2027-03-28T12:00"));
    assertEquals("7.5", due(calendar, "2027-03-29T07:30"));
    assertEquals("-2", due(calendar, "2027-03-24"));
    assertEquals(BigDecimal.ZERO, calendar.releaseTime(PlanDate.parse("2027-03-01")));
    BigDecimal six = BigDecimal.valueOf(6);
    assertEquals("2027-03-25T14:00", calendar.endAt(six).toLocalDateTime().toString());
    assertEquals("2027-03-29T06:00", calendar.startAt(six).toLocalDateTime().toString());
  }

  @Test
  void aNightShiftOverAClockChangeIsAnHourShorterOrLonger() {
    String night = "Sat 22:00-06:00";
    assertEquals("7", due(calendar("2027-03-27T00:00", "Europe/Berlin", night), "2027-03-28"));
    assertEquals("9", due(calendar("2027-10-30T00:00", "Europe/Berlin", night), "2027-10-31"));
  }

  @Test
  void aSkippedTimeIsTheChangeAndARepeatedOneTheFirst() {
    assertEquals("2", due(calendar("2027-03-28T00:00", "Europe/Berlin"), "2027-03-28T02:30"));
    assertEquals("2.5", due(calendar("2027-10-31T00:00", "Europe/Berlin"), "2027-10-31T02:30"));
  }

  /** The oracle walks along real time and asks of each quarter of an hour whether it is worked. */
  @Test
  void agreesWithAWalkAlongTheClock() {
    List<String> zones = List.of("Europe/Berlin", "America/New_York", "Australia/Lord_Howe");
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed * 7919L);
      ZoneId zone = ZoneId.of(zones.get(seed % zones.size()));
      LocalDateTime start = LocalDateTime.of(2027, 3, 10, 4 + random.nextInt(20), 0);
      List<Shift> shifts = Stream.generate(() -> randomShift(random)).limit(1 + seed % 4).toList();
      List<LocalDate> holidays = List.of(start.toLocalDate().plusDays(random.nextInt(20)));
      PlanCalendar calendar = new PlanCalendar(start, zone, Unit.MINUTES, shifts, holidays);
      long worked = 0;
      ZonedDateTime now = start.atZone(zone);
      for (int step = 0; step < 30 * 24 * 60 / STEP_MINUTES; step++) {
        if (now.equals(now.withEarlierOffsetAtOverlap())) {
          assertEquals(worked, calendar.timeOf(now.toLocalDateTime()).longValueExact());
        }
        if (isWorked(now.toLocalDateTime(), shifts, holidays)) {
          assertEquals(now, calendar.startAt(BigDecimal.valueOf(worked)));
          worked += STEP_MINUTES;
          assertEquals(now.plusMinutes(STEP_MINUTES), calendar.endAt(BigDecimal.valueOf(worked)));
        }
        now = now.plusMinutes(STEP_MINUTES);
      }
    }
  }

  @Test
  void shiftsAreReadAsPeopleWriteThemAndWrittenBack() {
    assertEquals("Mon-Wed,Sat 06:00-24:00", Shift.parse("monday - Wed, sa 6-24").toString());
    assertEquals("Mon,Sat-Sun 22:00-06:30", Shift.parse("Sat-Mon 22:00-6:30").toString());
    for (String bad : List.of("06:00-14:00", "Mon 06:00-24:30", "Mon 25-3", "Xyz 6-14", "T 6-7")) {
      assertThrows(IllegalArgumentException.class, () -> Shift.parse(bad), bad);
    }
  }

  @Test
  void aPlanThatOutlastsTheCalendarIsRefused() {
    Job job = new Job("A", 1_000_000_000_000L, OptionalLong.empty(), 1, 0, "");
    Instance.Builder builder =
        Instance.builder(List.of(job)).calendar(calendar("2027-03-01T00:00", "UTC"));
    String message = assertThrows(IllegalArgumentException.class, builder::build).getMessage();
    assertTrue(message.contains("1000 years"), message);
  }

  /** No shift begins or ends in the hours in which clocks change. */
  private static Shift randomShift(Random random) {
    Set<DayOfWeek> days = EnumSet.of(DayOfWeek.of(1 + random.nextInt(7)), DayOfWeek.SATURDAY);
    return new Shift(
        days,
        LocalTime.of(4 + random.nextInt(20), 15 * random.nextInt(4)),
        LocalTime.of(4 + random.nextInt(20), 0));
  }

  private static boolean isWorked(LocalDateTime now, List<Shift> shifts, List<LocalDate> holidays) {
    for (Shift shift : shifts) {
      boolean begunToday = !now.toLocalTime().isBefore(shift.from());
      boolean beforeEnd = now.toLocalTime().isBefore(shift.to());
      boolean within =
          shift.to().isAfter(shift.from()) ? begunToday && beforeEnd : begunToday || beforeEnd;
      LocalDate day = now.toLocalDate().minusDays(begunToday ? 0 : 1);
      if (within && shift.days().contains(day.getDayOfWeek()) && !holidays.contains(day)) {
        return true;
      }
    }
    return false;
  }
}
