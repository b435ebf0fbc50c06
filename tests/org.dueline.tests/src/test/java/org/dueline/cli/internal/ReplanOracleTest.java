package org.dueline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.cli.internal.MinuteShop.Order;
import org.dueline.cli.internal.MinuteShop.Run;
import org.dueline.cli.internal.MinuteShop.State;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Chains of replans, each from the one before, against {@link MinuteShop} and brute force. */
class ReplanOracleTest extends CommandCase {
  private static final int CHAINS = 5;
  private static final int REPLANS = 4;

  private final Set<String> seen = new HashSet<>();

  /** The clock goes forward in the night to 28 March, and back in that to 31 October. */
  @ParameterizedTest
  @CsvSource({
    "2027-03-01T06:00+01:00, 6, 14",
    "2027-03-27T22:00+01:00, 22, 6",
    "2027-10-30T22:00+02:00, 22, 6",
    "2027-10-30T20:00+02:00, 0, 0"
  })
  void everyReplanIsTheBestFromWhatTheMachineIsDoing(OffsetDateTime start, int from, int to)
      throws IOException {
    for (int seed = 0; seed < CHAINS; seed++) {
      new Chain(new Random(97L * seed + start.getDayOfYear() + to), start, from, to).check();
    }
    assertTrue(
        seen.containsAll(
            Set.of("in progress", "changeover", "finished but listed", "breakdown", "early bound")),
        seen.toString());
  }

  private final class Chain {
    private final Random random;
    private final MinuteShop shop;
    private final List<Object> calendar;
    private final Path result = folder.resolve("result.json");
    private List<Order> orders = new ArrayList<>();
    private State state;
    private int count;

    Chain(Random random, OffsetDateTime start, int from, int to) {
      this.random = random;
      shop = new MinuteShop(at -> from == to || Math.floorMod(at.getHour() - from, 24) < 8);
      state = new State(start.toEpochSecond() / 60, 3, Optional.empty(), 0);
      calendar =
          new ArrayList<>(
              List.of("--plan-start", start.toLocalDateTime(), "--zone", MinuteShop.ZONE));
      if (from != to) {
        calendar.addAll(List.of("--shifts", "Mon-Sun %02d:00-%02d:00".formatted(from, to)));
      }
      Stream.generate(this::newOrder).limit(4).forEach(orders::add);
    }

    void check() throws IOException {
      solve(0, calendar);
      for (int replan = 0; replan < REPLANS; replan++) {
        long now = plain(state.now() + 1 + random.nextInt(random.nextBoolean() ? 200 : 600));
        if (random.nextInt(3) == 0) {
          long from = plain(state.now() + random.nextInt(400));
          shop.stops.add(new long[] {from, plain(from + 1 + random.nextInt(150))});
          note(from < now, "breakdown");
        }
        advance(now);
        int frozen = random.nextInt(3) == 0 ? Math.min(2, orders.size()) : 0;
        List<Object> flags =
            new ArrayList<>(List.of("--start", result, "--now", local(now), "--freeze", frozen));
        if (!shop.stops.isEmpty()) {
          flags.add("--holidays");
          flags.add(
              shop.stops.stream()
                  .map(stop -> local(stop[0]) + ".." + local(stop[1]))
                  .collect(Collectors.joining(", ")));
        }
        long before = shop.cost(state, orders);
        JsonNode json = solve(Math.max(frozen, state.running().isPresent() ? 1 : 0), flags);
        assertEquals(before, json.get("baselineObjective").asLong(), json::toString);
      }
    }

    /** Most finished orders leave the list, and a new one may come. */
    private void advance(long now) {
      List<Run> runs = shop.run(state, orders);
      state = shop.stateAt(now, state, runs);
      note(state.running().isPresent(), "in progress");
      note(state.running().isEmpty() && state.busy() > 0, "changeover");
      orders = new ArrayList<>(state.running().stream().toList());
      for (Run run : runs) {
        boolean listed = run.end() > now || random.nextInt(4) == 0;
        note(listed && run.end() <= now, "finished but listed");
        if (listed && !orders.contains(run.order())) {
          orders.add(run.order());
        }
      }
      if (orders.size() < 5) {
        orders.add(newOrder());
      }
    }

    private JsonNode solve(int frozen, List<Object> flags) throws IOException {
      Object[] common = with(flags.toArray(), write(), "--json", "--threads", 1);
      List<Order> front = orders.subList(0, frozen);
      long least = shop.leastCost(state, front, orders);
      // A run that is cut short shows its bound before the cost can cap it.
      JsonNode early = dueline(with(common, "solve", "--iterations", 1)).json();
      assertTrue(early.get("lowerBound").asLong() <= least, early::toString);
      note(early.get("lowerBound").asLong() > 0, "early bound");
      JsonNode json = dueline(with(common, "solve", "-o", result)).json();
      assertEquals(least, json.get("objective").asLong(), json::toString);
      assertEquals(least, json.get("lowerBound").asLong(), json::toString);
      List<Order> listed = orders;
      orders =
          json.get("schedule").findValuesAsText("id").stream()
              .flatMap(id -> listed.stream().filter(order -> order.id().equals(id)))
              .toList();
      assertEquals(front, orders.subList(0, frozen));
      List<Run> runs = shop.run(state, orders);
      assertEquals(
          runs.stream().map(Run::start).toList(), minutes(json, "startsAt"), json::toString);
      assertEquals(runs.stream().map(Run::end).toList(), minutes(json, "endsAt"), json::toString);
      return json;
    }

    private Order newOrder() {
      return new Order(
          "J" + count++,
          random.nextInt(3),
          30 + random.nextInt(150),
          plain(state.now() + (random.nextInt(4) == 0 ? random.nextInt(400) : -60)),
          plain(state.now() + random.nextInt(600)),
          1 + random.nextInt(4));
    }

    private Path write() throws IOException {
      String job =
          "{'id': '%s', 'family': 'f%d', 'duration': %d, 'release': '%s', 'due': '%s', 'weight': %d}";
      List<String> jobs =
          orders.stream()
              .map(
                  it ->
                      job.formatted(
                          it.id(),
                          it.family(),
                          it.duration(),
                          local(it.release()),
                          local(it.due()),
                          it.weight()))
              .toList();
      String text =
          "{'format': 1, 'unit': 'min', 'jobs': %s, 'setups': {'labels': ['f0', 'f1', 'f2'], 'initial': %s, 'matrix': %s}}"
              .formatted(
                  jobs,
                  Arrays.toString(MinuteShop.SETUPS[3]),
                  Arrays.deepToString(Arrays.copyOf(MinuteShop.SETUPS, 3)));
      return file("orders.dueline", text.replace('\'', '"'));
    }
  }

  private void note(boolean happened, String kind) {
    if (happened) {
      seen.add(kind);
    }
  }

  private static List<Long> minutes(JsonNode result, String key) {
    return result.get("schedule").findValuesAsText(key).stream()
        .map(date -> OffsetDateTime.parse(date).toEpochSecond() / 60)
        .toList();
  }

  /** The first minute from this one on that the clock does not show twice. */
  private static long plain(long minute) {
    ZonedDateTime at = MinuteShop.date(minute);
    return at.withEarlierOffsetAtOverlap().equals(at.withLaterOffsetAtOverlap())
        ? minute
        : plain(minute + 1);
  }

  private static String local(long minute) {
    return MinuteShop.date(minute).toLocalDateTime().toString();
  }
}
