package org.dueline.heuristics.internal.memetic;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.dueline.heuristics.internal.anneal.Annealing;
import org.dueline.heuristics.internal.descent.Descent;
import org.dueline.heuristics.internal.descent.Enforcement;
import org.dueline.heuristics.internal.descent.Fines;
import org.dueline.heuristics.internal.descent.Kicks;
import org.dueline.heuristics.internal.descent.Successors;
import org.dueline.heuristics.internal.dispatch.Atcs;
import org.dueline.heuristics.internal.moves.Window;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.heuristics.internal.rules.Mending;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.SolveContext;

/**
 * The search for small plans: children of a population, by crossover or by melting a member, each
 * improved by a descent. Each epoch starts afresh with a larger population, and meets the best
 * order of the earlier ones only near its end.
 */
final class Breeding implements Strategy {

  private static final double MUTATION_RATE = 0.3;
  private static final double LONGEST_BLOCK = 0.6;

  /** The share of an epoch after which the best order so far joins it. */
  private static final double REUNION = 0.75;

  /**
   * A descent from a random order pays only in small plans: its chance is this over n, up to 1/2.
   */
  private static final double RANDOM_FOUNDERS = 30;

  private static final double FOUNDER_SPREAD = 1.5;

  /** An easy plan is solved by then, and does not wait for Java to compile the annealing. */
  private static final long WORK_BEFORE_MELTING = 40_000_000;

  private static final double MELTING_SHARE = 0.5;
  private static final long MELTING_WORK_PER_JOB = 5_000;
  private static final double HEAT = 0.45;

  private final Rules rules;
  private final Mending mending;
  private final FlatInstance instance;
  private final SolveContext context;
  private final boolean checked;

  /** Batches are put in order faster by crossovers alone. */
  private final boolean melts;

  private final int size;
  private final Window window;
  private final Atcs rule;
  private final Successors cheapest;
  private final AtomicReference<Population> population;
  private final Queue<int[]> arrivals = new ConcurrentLinkedQueue<>();
  private volatile Member champion;

  Breeding(Rules rules, Mending mending, SolveContext context, int[] first, boolean checked) {
    this.rules = rules;
    this.mending = mending;
    instance = rules.instance;
    this.context = context;
    this.checked = checked;
    size = instance.size;
    window = Window.whole(rules);
    melts = AnnealedWindows.suit(rules) && !window.hasBatches();
    rule = new Atcs(instance);
    cheapest = Successors.cheapest(window);
    population = new AtomicReference<>(new Population(size));
    champion = Member.of(first, instance);
    inject(rule.order(rule.slackScale(), rule.setupScale(), context::shouldStop));
  }

  @Override
  public void inject(int[] order) {
    arrivals.add(order);
  }

  @Override
  public Steps newSteps(SeededRandom random) {
    return new Breeder(random);
  }

  private synchronized void crown(Member member) {
    if (member.score().beats(champion.score())) {
      champion = member;
      context.offer(member.order());
    }
  }

  private final class Breeder implements Steps {
    private final SeededRandom random;
    private final WindowOrder line = new WindowOrder(window);
    private final Descent descent;
    private final Kicks kicks;
    private final Enforcement enforcement;
    private double lastProgress;
    private long meltingWork;

    Breeder(SeededRandom random) {
      this.random = random;
      descent = new Descent(line, cheapest, checked, context::shouldStop);
      kicks = new Kicks(line, descent, random);
      enforcement = new Enforcement(line, descent, new Fines(rules));
    }

    @Override
    public long next() {
      long workBefore = line.work();
      Population present = advance();
      descent.varyTolerance(random);
      enforcement.relax();
      Optional<int[]> arrival = Optional.ofNullable(arrivals.poll());
      if (arrival.isEmpty() && present.isFounded() && meltIsDue()) {
        melt(present.pick(random).order());
      } else if (arrival.isEmpty() && present.isFounded()) {
        Member mother = present.pick(random);
        conceive(mother, present.mateFor(mother, random));
      } else {
        line.load(mending.mended(arrival.orElseGet(this::founder)));
        descent.wakeAll(random);
      }
      if (arrival.isPresent()) {
        enforcement.descendStrictly(Long.MAX_VALUE);
      } else {
        enforcement.descend(
            champion.score(), value -> present.hasRoomFor(new Score(0, 0, value)), Long.MAX_VALUE);
      }
      if (present.wouldLead(line.score())) {
        descent.dropTolerance();
        descent.wakeAll(random);
        enforcement.descendStrictly(Long.MAX_VALUE);
        crown(child());
      }
      if (present.hasRoomFor(line.score())) {
        present.add(child());
      }
      return line.work() - workBefore;
    }

    /** Moves the epoch on by one child, and gives the population to use. */
    private Population advance() {
      Population present = population.get();
      double progress = present.grow();
      if (progress >= 1) {
        population.compareAndSet(present, present.successor());
      } else if (progress >= REUNION && lastProgress < REUNION) {
        present.add(champion);
      }
      lastProgress = progress;
      return population.get();
    }

    private boolean meltIsDue() {
      return melts && meltingWork < MELTING_SHARE * (line.work() - WORK_BEFORE_MELTING);
    }

    /** Loads a member, and anneals it briefly. */
    private void melt(int[] order) {
      long before = line.work();
      line.load(order);
      double setup = Grain.of(instance, order, 0, size).typicalSetup();
      new Annealing(line, setup, checked, context::shouldStop, random)
          .melt(HEAT, MELTING_WORK_PER_JOB * size);
      descent.wakeAll(random);
      meltingWork += line.work() - before;
    }

    private int[] founder() {
      if (random.nextDouble() < Math.min(0.5, RANDOM_FOUNDERS / size)) {
        int[] order = IntStream.range(0, size).toArray();
        random.shuffle(order);
        return order;
      }
      return RuleScales.guess(rule, size).scattered(FOUNDER_SPREAD, random).apply(rule, context);
    }

    /** Loads a child, and wakes the jobs whose successor it has from neither parent. */
    private void conceive(Member mother, Member father) {
      int length = 1 + (int) (random.nextDouble() * LONGEST_BLOCK * size);
      int from = random.nextInt(size - length + 1);
      boolean splices = instance.hasRules && random.nextInt(2) == 0;
      line.load(
          splices
              ? mother.splice(father, from, length)
              : mending.sorted(mother.cross(father, from, length)));
      for (int cut = 0; cut <= size; cut++) {
        int job = line.jobAt(cut);
        int next = line.jobAt(cut + 1);
        if (mother.next()[job] != next && father.next()[job] != next) {
          descent.wake(cut);
        }
      }
      if (mother == father || random.nextDouble() < MUTATION_RATE) {
        kicks.kickAt(1 + random.nextInt(size));
      }
    }

    private Member child() {
      int[] order = new int[size];
      line.copyTo(order);
      return Member.of(order, instance);
    }
  }
}
