package org.dueline.common.internal.planning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.dueline.model.Feature;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Schedule;
import org.dueline.model.internal.Rebuild;

/**
 * What a planner asks of one run, beyond the rules of the plan. It is attached to the plan of a
 * result, whose bound then holds only for the orders that keep it. The run history stores the
 * components by their names.
 *
 * @param pinned the ids of the jobs that no other may pass: each keeps the jobs that the start
 *     order has before it, and so its position
 * @param onTime the ids of the jobs that must end by their due dates
 * @param newcomers the ids of the jobs that were not in the plan when the pins were set, and may
 *     pass them
 */
public record Pins(List<String> pinned, List<String> onTime, List<String> newcomers) {
  /** No pins. */
  public static final Pins NONE = new Pins(List.of(), List.of(), List.of());

  /** Takes sorted copies, so that equal pins are equal. */
  public Pins {
    pinned = pinned.stream().distinct().sorted().toList();
    onTime = onTime.stream().distinct().sorted().toList();
    newcomers = pinned.isEmpty() ? List.of() : newcomers.stream().distinct().sorted().toList();
  }

  /** The pins under which a plan is solved. */
  public static Pins of(Instance plan) {
    return plan.attachment(Pins.class).orElse(NONE);
  }

  /** Whether nothing is asked. */
  public boolean areNone() {
    return equals(NONE);
  }

  /** The plan with these pins attached in place of its own. Its rules stay the same. */
  public Instance attachedTo(Instance plan) {
    return equals(of(plan)) ? plan : plan.toBuilder().attach(this).build();
  }

  /** These pins with some jobs pinned, or no longer. */
  public Pins withPinned(Collection<String> ids, boolean wanted) {
    return new Pins(changed(pinned, ids, wanted), onTime, newcomers);
  }

  /** These pins with some jobs to be on time, or no longer. */
  public Pins withOnTime(Collection<String> ids, boolean wanted) {
    return new Pins(pinned, changed(onTime, ids, wanted), newcomers);
  }

  /** Those of the pins that still mean something in a later version of their plan. */
  public Pins carriedOver(Instance from, Instance to) {
    return new Pins(
        pinned.stream().filter(id -> to.indexOf(id).isPresent()).toList(),
        onTime.stream()
            .filter(id -> to.indexOf(id).stream().anyMatch(job -> to.job(job).due().isPresent()))
            .toList(),
        to.jobs().stream().map(Job::id).filter(id -> from.indexOf(id).isEmpty()).toList());
  }

  /** What a solver must support to keep them. */
  public Set<Feature> features() {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (!pinned.isEmpty()) {
      features.add(Feature.PRECEDENCES);
    }
    if (!onTime.isEmpty()) {
      features.add(Feature.DEADLINES);
    }
    return features;
  }

  /**
   * The plan of an order, with the pins as precedences and hard deadlines. Every order has the same
   * times and cost in both plans.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public Instance asRules(Schedule start) {
    Instance plan = start.instance();
    if (areNone()) {
      return plan;
    }
    Set<String> punctual = Set.copyOf(onTime);
    try {
      return new Rebuild(plan)
          .endingBy(job -> punctual.contains(job.id()) ? job.due() : OptionalLong.empty())
          .after(precedences(start))
          .build();
    } catch (IllegalArgumentException cycle) {
      throw new IllegalArgumentException(
          "A pin holds a job ahead of one that it must come after. Move it, or take the pin out.",
          cycle);
    }
  }

  /** Whether an order keeps these pins, as they stand in another order. */
  public boolean areKeptBy(Schedule order, Schedule start) {
    Map<String, List<String>> after = precedences(start);
    Set<String> punctual = Set.copyOf(onTime);
    Set<String> done = new HashSet<>();
    for (Schedule.Entry entry : order.entries()) {
      String id = entry.job().id();
      if (!done.containsAll(after.getOrDefault(id, List.of()))
          || entry.tardiness() > 0 && punctual.contains(id)) {
        return false;
      }
      done.add(id);
    }
    return true;
  }

  /** Each job follows the pin before it, and a pin the jobs since that one: 2n pairs at most. */
  private Map<String, List<String>> precedences(Schedule start) {
    Set<String> inPlace = Set.copyOf(pinned);
    Set<String> free = Set.copyOf(newcomers);
    Map<String, List<String>> after = new HashMap<>();
    List<String> lastPin = List.of();
    List<String> sinceLastPin = new ArrayList<>();
    for (Schedule.Entry entry : start.entries()) {
      String id = entry.job().id();
      if (inPlace.contains(id)) {
        after.put(id, sinceLastPin);
        lastPin = List.of(id);
        sinceLastPin = new ArrayList<>(lastPin);
      } else if (!free.contains(id)) {
        after.put(id, lastPin);
        sinceLastPin.add(id);
      }
    }
    return after;
  }

  private static List<String> changed(List<String> list, Collection<String> ids, boolean wanted) {
    Set<String> chosen = Set.copyOf(ids);
    return Stream.concat(
            list.stream().filter(id -> !chosen.contains(id)),
            wanted ? chosen.stream() : Stream.empty())
        .toList();
  }
}
