package org.dueline.dual.internal.conflict;

import static org.dueline.dual.internal.preprocessing.Entries.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dueline.dual.internal.preprocessing.Entries;
import org.dueline.model.Instance;
import org.dueline.model.Rule;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.graph.Precedences;

/**
 * Finds a span of time that must hold more work than fits. Releases and deadlines pass along the
 * precedences, and a job needs its duration and its shortest setup, forbidden or not.
 */
final class Overload {
  private static final int NONE = -1;

  private final Instance plan;
  private final FlatInstance flat;
  private final Entries.Least setups;
  private final long[] need;

  /** By job, when its shortest setup can begin, and the predecessor that says so. */
  private final long[] start;

  private final int[] startCause;

  /** By job, when it must end, and the successor that says so. */
  private final long[] end;

  private final int[] endCause;

  /** The jobs that a deadline holds, their own or another's, the most urgent first. */
  private final List<Integer> urgent;

  Overload(Instance plan, FlatInstance flat, BooleanSupplier stop) {
    this.plan = plan;
    this.flat = flat;
    setups = new Entries(flat).least(flat::setup, stop);
    need = new long[flat.size];
    Arrays.setAll(need, job -> flat.duration[job] + setups.any()[flat.classOf[job]]);
    start = new long[flat.size];
    end = new long[flat.size];
    Arrays.setAll(start, job -> -Math.max(0, flat.release[job] + flat.duration[job] - need[job]));
    startCause = Precedences.tighten(start, flat.predecessors, need, NEVER);
    Arrays.setAll(start, job -> -start[job]);
    Arrays.setAll(end, job -> flat.deadline[job] < flat.horizon ? flat.deadline[job] : NEVER);
    endCause = Precedences.tighten(end, flat.successors, need, NEVER);
    urgent =
        IntStream.range(0, flat.size)
            .filter(job -> end[job] < NEVER)
            .boxed()
            .sorted(Comparator.comparingLong(job -> end[job]))
            .toList();
  }

  Optional<List<Rule>> find() {
    return urgent.stream()
        .filter(job -> start[job] + need[job] > end[job])
        .findFirst()
        .map(List::of)
        .or(() -> firstMissed().map(this::crowdedBefore))
        .or(this::crowdedWithFamilies)
        .map(this::rulesOf);
  }

  /** The first end that is missed even if the most urgent job may always interrupt another. */
  private Optional<Long> firstMissed() {
    List<Integer> arrivals =
        urgent.stream().sorted(Comparator.comparingLong(job -> start[job])).toList();
    PriorityQueue<Integer> ready = new PriorityQueue<>(Comparator.comparingLong(job -> end[job]));
    long[] left = need.clone();
    long time = 0;
    for (int next = 0; next <= arrivals.size(); next++) {
      long arrival = next < arrivals.size() ? start[arrivals.get(next)] : NEVER;
      while (!ready.isEmpty() && time + left[ready.element()] <= arrival) {
        int job = ready.remove();
        time += left[job];
        if (time > end[job]) {
          return Optional.of(end[job]);
        }
      }
      if (!ready.isEmpty()) {
        left[ready.element()] -= arrival - time;
      }
      time = arrival;
      if (next < arrivals.size()) {
        ready.add(arrivals.get(next));
      }
    }
    return Optional.empty();
  }

  /** The jobs of the shortest overloaded span up to an end that is missed. */
  private List<Integer> crowdedBefore(long missed) {
    List<Integer> jobs = new ArrayList<>();
    long work = 0;
    for (int job :
        urgent.stream()
            .filter(each -> end[each] <= missed)
            .sorted(Comparator.comparingLong(each -> -start[each]))
            .toList()) {
      jobs.add(job);
      work += need[job];
      if (start[job] + work > missed) {
        break;
      }
    }
    return jobs;
  }

  /** From time 0, each family among the jobs must also be entered once. */
  private Optional<List<Integer>> crowdedWithFamilies() {
    boolean[] entered = new boolean[flat.classes];
    long work = 0;
    for (int count = 0; count < urgent.size(); count++) {
      int job = urgent.get(count);
      int family = flat.classOf[job];
      work += entered[family] ? need[job] : flat.duration[job] + setups.first()[family];
      entered[family] = true;
      if (work > end[job]) {
        return Optional.of(urgent.subList(0, count + 1));
      }
    }
    return Optional.empty();
  }

  /** The chains of precedences, and their deadlines, that hold the jobs in their span. */
  private List<Rule> rulesOf(List<Integer> jobs) {
    boolean fromZero = jobs.stream().anyMatch(job -> start[job] == 0);
    Set<Rule> rules = new LinkedHashSet<>();
    boolean[] endNamed = new boolean[flat.size];
    boolean[] startNamed = new boolean[flat.size];
    for (int first : jobs) {
      for (int job = first; job != NONE && !endNamed[job]; job = endCause[job]) {
        endNamed[job] = true;
        rules.add(
            endCause[job] == NONE
                ? Rule.deadline(id(job))
                : Rule.precedence(id(job), id(endCause[job])));
      }
      for (int job = first;
          !fromZero && startCause[job] != NONE && !startNamed[job];
          job = startCause[job]) {
        startNamed[job] = true;
        rules.add(Rule.precedence(id(startCause[job]), id(job)));
      }
    }
    return List.copyOf(rules);
  }

  private String id(int job) {
    return plan.job(job).id();
  }
}
