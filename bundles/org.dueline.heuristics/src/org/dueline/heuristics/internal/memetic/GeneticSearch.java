package org.dueline.heuristics.internal.memetic;

import static org.dueline.heuristics.internal.memetic.GeneticSettings.GENETIC;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.dueline.heuristics.internal.anneal.Annealing;
import org.dueline.heuristics.internal.anneal.OrderScales;
import org.dueline.heuristics.internal.descent.Descent;
import org.dueline.heuristics.internal.descent.Kicks;
import org.dueline.heuristics.internal.descent.Penalties;
import org.dueline.heuristics.internal.descent.RepairPhase;
import org.dueline.heuristics.internal.descent.Successors;
import org.dueline.heuristics.internal.dispatch.Atcs;
import org.dueline.heuristics.internal.moves.Window;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.heuristics.internal.rules.Repair;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Method;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.SolveContext;

/**
 * The search for small plans: children of a population, by crossover or by reheating a member, each
 * improved by a descent. Each epoch starts afresh with a larger population, and meets the best
 * order of the earlier ones only near its end.
 */
final class GeneticSearch implements Strategy {

  private final Rules rules;
  private final Repair repair;
  private final FlatInstance instance;
  private final SolveContext context;
  private final boolean checked;

  private final int size;
  private final Window window;
  private final Atcs atcs;
  private final Successors cheapest;
  private final AtomicReference<Population> population;
  private final Queue<int[]> injected = new ConcurrentLinkedQueue<>();
  private volatile Member incumbent;

  GeneticSearch(Rules rules, Repair repair, SolveContext context, int[] first, boolean checked) {
    this.rules = rules;
    this.repair = repair;
    instance = rules.instance;
    this.context = context;
    this.checked = checked;
    size = instance.size;
    window = Window.whole(rules);

    atcs = new Atcs(instance);
    cheapest = Successors.cheapest(window);
    population = new AtomicReference<>(new Population(size));
    incumbent = Member.of(first, instance);
    inject(atcs.order(atcs.slackScale(), atcs.setupScale(), context::shouldStop));
  }

  @Override
  public void inject(int[] order) {
    injected.add(order);
  }

  @Override
  public SearchWorker newWorker(SeededRandom random) {
    return new GeneticWorker(random);
  }

  private synchronized void accept(Member member) {
    if (member.score().beats(incumbent.score())) {
      incumbent = member;
      context.offer(member.order());
    }
  }

  private final class GeneticWorker implements SearchWorker {
    private final SeededRandom random;
    private final WindowOrder sequence = new WindowOrder(window);
    private final Descent descent;
    private final Kicks kicks;
    private final RepairPhase repairPhase;
    private final Penalties penalties = new Penalties(rules);
    private double lastProgress;
    private long reheatingWork;

    GeneticWorker(SeededRandom random) {
      this.random = random;
      descent = new Descent(sequence, cheapest, checked, context::shouldStop);
      kicks = new Kicks(sequence, descent, random);
      repairPhase = new RepairPhase(sequence, descent, penalties);
    }

    @Override
    public long step() {
      long workBefore = sequence.work();
      Population present = advance();
      descent.varyTolerance(random);
      repairPhase.relax();
      Optional<int[]> given = Optional.ofNullable(injected.poll());
      if (given.isEmpty() && present.hasFirstMembers() && reheatIsDue()) {
        reheat(present.pick(random).order());
      } else if (given.isEmpty() && present.hasFirstMembers()) {
        Member parent = present.pick(random);
        recombine(parent, present.mateFor(parent, random));
      } else {
        sequence.load(repair.repaired(given.orElseGet(this::firstMember)));
        descent.wakeAll(random);
      }
      if (given.isPresent()) {
        repairPhase.descendStrictly(Long.MAX_VALUE);
      } else {
        repairPhase.descend(
            incumbent.score(),
            value -> present.hasRoomFor(new Score(0, 0, (long) value)),
            Long.MAX_VALUE);
      }
      if (present.wouldLead(sequence.score())) {
        descent.dropTolerance();
        descent.wakeAll(random);
        repairPhase.descendStrictly(Long.MAX_VALUE);
        accept(child());
      }
      if (present.hasRoomFor(sequence.score())) {
        present.add(child());
      }
      return sequence.work() - workBefore;
    }

    /** Moves the epoch on by one child, and gives the population to use. */
    private Population advance() {
      Population present = population.get();
      double progress = present.grow();
      if (progress >= 1) {
        population.compareAndSet(present, present.successor());
      } else if (progress >= GENETIC.incumbentJoins() && lastProgress < GENETIC.incumbentJoins()) {
        present.add(incumbent);
      }
      lastProgress = progress;
      return population.get();
    }

    private boolean reheatIsDue() {
      return instance.uses(Method.REHEATING)
          && reheatingWork
              < GENETIC.reheatingShare() * (sequence.work() - GENETIC.workBeforeReheating());
    }

    /** Loads a member, and anneals it briefly. */
    private void reheat(int[] order) {
      long before = sequence.work();
      sequence.load(order);
      OrderScales scales = OrderScales.of(instance, order);
      new Annealing(sequence, scales, penalties, checked, context::shouldStop, random)
          .reheat(GENETIC.temperature(), GENETIC.reheatingWorkPerJob() * size);
      descent.wakeAll(random);
      reheatingWork += sequence.work() - before;
    }

    private int[] firstMember() {
      if (random.nextDouble() < Math.min(0.5, GENETIC.randomStarts() / size)) {
        int[] order = IntStream.range(0, size).toArray();
        random.shuffle(order);
        return order;
      }
      return AtcsScales.guess(atcs, size)
          .scattered(GENETIC.startSpread(), random)
          .apply(atcs, context);
    }

    /** Loads a child, and wakes the jobs whose successor it has from neither parent. */
    private void recombine(Member parent, Member mate) {
      int length = 1 + (int) (random.nextDouble() * GENETIC.longestBlock() * size);
      int from = random.nextInt(size - length + 1);
      boolean splices = instance.hasRules && random.nextInt(2) == 0;
      sequence.load(
          splices
              ? parent.splice(mate, from, length)
              : repair.sorted(parent.cross(mate, from, length)));
      for (int cut = 0; cut <= size; cut++) {
        int job = sequence.jobAt(cut);
        int next = sequence.jobAt(cut + 1);
        if (parent.next()[job] != next && mate.next()[job] != next) {
          descent.wake(cut);
        }
      }
      if (parent == mate || random.nextDouble() < GENETIC.mutationRate()) {
        kicks.kickAt(1 + random.nextInt(size));
      }
    }

    private Member child() {
      int[] order = new int[size];
      sequence.copyTo(order);
      return Member.of(order, instance);
    }
  }
}
