package org.dueline.dual.internal.conflict;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.dueline.dual.internal.preprocessing.Entries;
import org.dueline.model.Instance;
import org.dueline.model.Rule;
import org.dueline.model.Setups;
import org.dueline.model.internal.FlatInstance;

/**
 * Tests that allowed changeovers lead from the start through all setup classes, and in the
 * direction of the precedences: the strong components must form one chain. A class is known by its
 * sample job.
 */
final class Reachability {
  private static final int MOST_NAMED = 50_000;
  private static final int NONE = -1;

  private final Instance plan;
  private final FlatInstance flat;
  private final Entries entries;
  private final BooleanSupplier stop;

  /** By class, the place of its strong component in the chain. */
  private final int[] component;

  private boolean stopped;

  Reachability(Instance plan, FlatInstance flat, BooleanSupplier stop) {
    this.plan = plan;
    this.flat = flat;
    this.stop = stop;
    entries = new Entries(flat);
    component = new int[flat.classes + 1];
    Arrays.fill(component, NONE);
  }

  Optional<List<Rule>> find() {
    Optional<List<Rule>> conflict =
        tooFewBetween().or(this::brokenChain).or(this::precedenceAgainstTheChain);
    return stopped
        ? Optional.empty()
        : conflict.map(rules -> rules.size() < MOST_NAMED ? rules : List.of());
  }

  /** A family that must not follow itself needs other jobs between its own. */
  private Optional<List<Rule>> tooFewBetween() {
    return Arrays.stream(entries.samples)
        .filter(job -> 2 * entries.members[flat.classOf[job]] > flat.size + 1)
        .filter(job -> flat.isForbidden(job, job))
        .mapToObj(job -> List.of(rule(job, job)))
        .findFirst();
  }

  /** Kosaraju's algorithm, which meets the components in the order of the chain. */
  private Optional<List<Rule>> brokenChain() {
    Deque<Integer> reached = reachedFrom(flat.size);
    if (reached.size() < entries.samples.length) {
      return Optional.of(bansOutOf(reached));
    }
    int previous = reached.pop();
    int place = 0;
    component[flat.classes] = place;
    for (int root : reached) {
      if (component[flat.classOf[root]] == NONE) {
        if (!gather(root, ++place)) {
          return Optional.of(both(bansOutOf(reachedFrom(previous)), bansOutOf(reachedFrom(root))));
        }
        previous = root;
      }
    }
    return Optional.empty();
  }

  /** Marks the component of a root, and returns whether the one before leads to it. */
  private boolean gather(int root, int place) {
    boolean linked = false;
    Deque<Integer> pending = new ArrayDeque<>(List.of(root));
    component[flat.classOf[root]] = place;
    while (!pending.isEmpty() && goesOn()) {
      int to = pending.pop();
      for (int from : entries.samples) {
        int known = component[flat.classOf[from]];
        if ((known == NONE || known == place - 1) && !flat.isForbidden(from, to)) {
          linked |= known != NONE;
          if (known == NONE) {
            component[flat.classOf[from]] = place;
            pending.push(from);
          }
        }
      }
    }
    return linked;
  }

  private Optional<List<Rule>> precedenceAgainstTheChain() {
    for (int job = 0; job < flat.size; job++) {
      for (int earlier : flat.predecessors[job]) {
        if (component[flat.classOf[earlier]] > component[flat.classOf[job]]) {
          Rule precedence = Rule.precedence(plan.job(earlier).id(), plan.job(job).id());
          return Optional.of(both(List.of(precedence), bansOutOf(reachedFrom(earlier))));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The classes that a job leads to, its own included; the last to be finished depth first leads.
   */
  private Deque<Integer> reachedFrom(int job) {
    Deque<Integer> finished = new ArrayDeque<>();
    Deque<Integer> path = new ArrayDeque<>(List.of(job));
    boolean[] seen = new boolean[flat.classes + 1];
    int[] tried = new int[flat.classes + 1];
    seen[flat.classOf[job]] = true;
    while (!path.isEmpty() && goesOn()) {
      int from = path.element();
      int next = tried[flat.classOf[from]];
      while (next < entries.count()
          && (seen[flat.classOf[entries.samples[next]]]
              || flat.isForbidden(from, entries.samples[next]))) {
        next++;
      }
      tried[flat.classOf[from]] = next;
      if (next == entries.count()) {
        finished.push(path.pop());
      } else {
        seen[flat.classOf[entries.samples[next]]] = true;
        path.push(entries.samples[next]);
      }
    }
    return finished;
  }

  /** The changeovers that would leave a closed set of classes; a few more than can be named. */
  private List<Rule> bansOutOf(Deque<Integer> closed) {
    boolean[] inside = new boolean[flat.classes + 1];
    closed.forEach(job -> inside[flat.classOf[job]] = true);
    int[] outside =
        Arrays.stream(entries.samples, 0, entries.count())
            .filter(job -> !inside[flat.classOf[job]])
            .toArray();
    List<Rule> rules = new ArrayList<>();
    for (int from : closed) {
      for (int k = 0; k < outside.length && rules.size() < MOST_NAMED; k++) {
        rules.add(rule(from, outside[k]));
      }
    }
    return rules;
  }

  private Rule rule(int from, int to) {
    int label = from == flat.size ? Setups.START : flat.classOf[from];
    return Rule.changeover(plan.setups(), label, flat.classOf[to]);
  }

  private boolean goesOn() {
    stopped = stopped || stop.getAsBoolean();
    return !stopped;
  }

  private static List<Rule> both(List<Rule> some, List<Rule> more) {
    return Stream.concat(some.stream(), more.stream()).distinct().toList();
  }
}
