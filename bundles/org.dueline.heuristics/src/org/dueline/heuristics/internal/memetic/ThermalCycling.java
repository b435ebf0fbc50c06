package org.dueline.heuristics.internal.memetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.dueline.heuristics.internal.anneal.OrderScales;
import org.dueline.heuristics.internal.dispatch.JobOrders;
import org.dueline.heuristics.internal.memetic.Lineage.Parent;
import org.dueline.heuristics.internal.moves.Window;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.heuristics.internal.rules.Repair;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Method;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.internal.Timed;
import org.dueline.model.solver.SolveContext;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The search for all but small plans: thermal cycling. A {@link Cycle} heats a copy of an order and
 * cools it again. Some parts come out better and others worse, and {@link Crossing} keeps the
 * better ones. Threads share a cycle if the plan is wide enough, and else each has its own.
 */
final class ThermalCycling implements Strategy {
  private static final long TRIAL_WORK_PER_JOB = 300;

  /** An order from a bound can be nearly the best, and so descends for up to so much work. */
  private static final double INJECTED_WORK = 200_000_000;

  // Widths of windows, in batches.
  private static final double NARROWEST = 200;
  private static final double WIDEST = 400;
  private static final int MOST_JOBS = 2_000;

  /** Cycles are planned to end after this share of the run. */
  private static final double LAST_MOMENT = 0.985;

  /** The cycles get so many times the work of a merge of families before the next. */
  private static final int BETWEEN_MERGES = 10;

  /** A crossing may take this share of its cycle's work. */
  private static final double CROSSING = 0.1;

  private final Rules rules;
  private final Repair repair;
  private final FlatInstance instance;
  private final SolveContext context;
  private final boolean checked;
  private final AtcsTuning tuning;
  private final Lineage lineage;
  private final AtomicLong steps = new AtomicLong();

  /** The last order from outside that was not the best as it came, and awaits a descent. */
  private final AtomicReference<@Nullable Candidate> injected = new AtomicReference<>();

  // Guarded by this.
  private final Courses courses;
  private final List<Cycle> cycles = new ArrayList<>();
  private long work;
  private long nextMerge;

  ThermalCycling(Rules rules, Repair repair, SolveContext context, int[] first, boolean checked) {
    this.rules = rules;
    this.repair = repair;
    instance = rules.instance;
    this.context = context;
    this.checked = checked;
    tuning = new AtcsTuning(rules, repair, context);
    courses = new Courses(instance.size);
    lineage = new Lineage(rules, context, Candidate.of(instance, first));
  }

  @Override
  public void inject(int[] order) {
    Candidate given = Candidate.of(instance, repair.sorted(order));
    if (!propose(given) && instance.profile.isPlain()) {
      injected.set(given);
    }
  }

  /** Proposes an order as it is and repaired, and returns whether either is the best. */
  private boolean propose(Candidate candidate) {
    boolean best = lineage.propose(candidate);
    if (!candidate.score().isAllowed()) {
      best |= lineage.propose(Candidate.of(instance, repair.repaired(candidate.order())));
    }
    return best;
  }

  @Override
  public SearchWorker newWorker(SeededRandom random) {
    WindowWorker windows = new WindowWorker(rules, context::shouldStop, checked, random);
    Crossing crossing = new Crossing(instance, context::shouldStop);
    return () -> {
      long step = steps.getAndIncrement();
      if (step < AtcsTuning.TRIALS) {
        propose(tuning.trial((int) step));
        return TRIAL_WORK_PER_JOB * instance.size;
      }
      Loan loan = borrow(random);
      WindowOrder sequence = windows.improve(loan, lineage.best().score().isAllowed());
      long before = crossing.work();
      long merged = 0;
      if (giveBack(loan, sequence)) {
        finish(loan.cycle(), crossing);
        merged = instance.uses(Method.FAMILY_MERGE) ? mergeIfDue(random) : 0;
      }
      return sequence.work() + crossing.work() - before + merged;
    };
  }

  /** A window of the oldest cycle that has one free, or else of a new cycle. */
  private synchronized Loan borrow(SeededRandom random) {
    double share = share() / LAST_MOMENT;
    Candidate given = injected.get();
    if (given != null && cycles.stream().noneMatch(cycle -> cycle.course.length() == 0)) {
      injected.compareAndSet(given, null);
      Course descent = Courses.cold(INJECTED_WORK / instance.size);
      cycles.add(0, new Cycle(instance, Parent.stranger(given), descent, share));
    }
    for (int index = 0; ; index++) {
      if (index == cycles.size()) {
        cycles.add(begin(share, random));
      }
      Cycle cycle = cycles.get(index);
      int width = (int) width(cycle.scales, random.nextScale(NARROWEST, WIDEST));
      Optional<Loan> loan = cycle.borrow(width, share, random);
      if (loan.isPresent()) {
        return loan.get();
      }
    }
  }

  private Cycle begin(double share, SeededRandom random) {
    OrderScales scales = OrderScales.of(instance, lineage.parent().candidate().order());
    // The cycles that run side by side share what is left.
    double abreast = context.threads() * Math.min(1, 1.5 * width(scales, WIDEST) / instance.size);
    double workLeft = work * (1 - share) / share / Math.max(1, abreast);
    if (!courses.allowsRestart(workLeft)) {
      lineage.returnToBest();
    }
    Course course =
        work == 0 || share >= 1
            ? Courses.cold(0)
            : courses.next(scales, lineage.failures(), workLeft, random);
    return new Cycle(instance, lineage.parent(), course, share);
  }

  private double width(OrderScales scales, double batches) {
    double most = instance.profile.classes() > Window.MOST_CLASSES ? WIDEST : MOST_JOBS;
    return Math.min(most, batches * scales.jobsPerBatch());
  }

  /** The share of the run that is over, by the limit that is nearer. */
  private double share() {
    double counted = (double) steps.get() / context.iterationLimit().orElse(Long.MAX_VALUE);
    return Math.max(counted, context instanceof Timed timed ? timed.elapsedShare() : 0);
  }

  /** Takes a window back, and tells whether its cycle is then over. */
  private synchronized boolean giveBack(Loan loan, WindowOrder sequence) {
    work += sequence.work();
    loan.cycle().giveBack(loan, sequence);
    lineage.offer(loan.cycle().present());
    return loan.cycle().isOver() && cycles.remove(loan.cycle());
  }

  /** Merges the families, in their order in the best plan or by due date, and returns the work. */
  private long mergeIfDue(SeededRandom random) {
    synchronized (this) {
      if (work < nextMerge) {
        return 0;
      }
      nextMerge = Long.MAX_VALUE;
    }
    Candidate best = lineage.best();
    int[] order =
        random.nextInt(2) == 0 ? best.order() : repair.sorted(JobOrders.byDueDate(instance));
    FamilyMerge merge = new FamilyMerge(instance, order, context::shouldStop);
    merge
        .best(best.score().isAllowed() ? best.score().cost() : Long.MAX_VALUE)
        .ifPresent(found -> lineage.propose(Candidate.of(instance, found)));
    synchronized (this) {
      nextMerge = work + BETWEEN_MERGES * merge.work();
    }
    return merge.work();
  }

  private void finish(Cycle cycle, Crossing crossing) {
    long budget = (long) (CROSSING * cycle.work());
    boolean won = lineage.best() == cycle.present();
    lineage.receive(
        cycle.parent, cycle.present(), (first, second) -> crossing.cross(first, second, budget));
    synchronized (this) {
      courses.learn(cycle.course, won);
    }
  }
}
