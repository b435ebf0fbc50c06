package org.dueline.heuristics.internal.memetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dueline.heuristics.internal.anneal.OrderScales;
import org.dueline.heuristics.internal.memetic.Lineage.Parent;
import org.dueline.heuristics.internal.memetic.Loan.Task;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;

/**
 * One heating and cooling of an order. Windows sweep it from front to back at a falling
 * temperature, a last sweep descends, and narrow windows then repair the rules that are still
 * broken. Threads may work on windows that lie apart. Not thread-safe.
 */
final class Cycle {
  /** The share of the length in which the order cools slowly. */
  private static final double COOLING = 0.9;

  /** The rest of the length lowers the temperature by this factor again. */
  private static final double QUENCH = 0.05;

  // A cycle has about so many sweeps, unless a window would then get too little or too much work.
  private static final int SWEEPS = 16;
  private static final long LEAST_WORK_PER_JOB = 1_000;
  private static final long MOST_WORK_PER_JOB = 12_000;

  // The first window of a repair, in jobs, and its work for each job.
  private static final int REPAIR_WIDTH = 60;
  private static final long REPAIR_WORK = 3_000;
  private static final double REPAIR_TEMPERATURE = 0.3;

  /** After so many repairs in a row that repair nothing, the cycle gives up. */
  private static final int MOST_FAILURES = 6;

  final Parent parent;
  final Course course;
  final OrderScales scales;

  private final FlatInstance instance;
  private final List<Loan> loans = new ArrayList<>();
  private final double begunAt;
  private Candidate present;
  private Task task;
  private int cursor;
  private long work;

  /** How many repairs in a row have repaired nothing. */
  private int failures;

  /** A cycle that begins when the given share of the run is over. */
  Cycle(FlatInstance instance, Parent parent, Course course, double begunAt) {
    this.instance = instance;
    this.parent = parent;
    this.course = course;
    this.begunAt = begunAt;
    present = parent.candidate();
    scales = OrderScales.of(instance, present.order());
    task = course.length() == 0 ? Task.DESCEND : Task.HOLD;
  }

  Candidate present() {
    return present;
  }

  /** The work that its sweeps have been given. */
  long work() {
    return work;
  }

  boolean isOver() {
    return task == Task.REPAIR && !needsRepair() && loans.isEmpty();
  }

  private boolean needsRepair() {
    return !present.score().isAllowed() && failures < MOST_FAILURES;
  }

  /**
   * Lends the next window, unless another thread has a part of it. The cycle hurries so as to end
   * with the run.
   *
   * @param share how much of the run is over
   */
  Optional<Loan> borrow(int width, double share, SeededRandom random) {
    if (task == Task.REPAIR) {
      return needsRepair() ? borrowBroken(random) : Optional.empty();
    }
    int from = cursor;
    int to = instance.size - from < width + width / 4 ? instance.size : from + width;
    double progress =
        Math.max(work / (course.length() * instance.size), (share - begunAt) / (1 - begunAt));
    task = task == Task.HOLD && from == 0 && progress >= 1 ? Task.DESCEND : task;
    double perJob =
        task == Task.HOLD
            ? Math.min(MOST_WORK_PER_JOB, Math.max(LEAST_WORK_PER_JOB, course.length() / SWEEPS))
            : course.descent();
    Optional<Loan> loan = lend(from, to, temperature(progress), perJob);
    if (loan.isPresent()) {
      work += loan.get().work();
      cursor = to % instance.size;
      task = task == Task.DESCEND && cursor == 0 ? Task.REPAIR : task;
    }
    return loan;
  }

  /** A window around a random place at which a rule is broken, and wider after each failure. */
  private Optional<Loan> borrowBroken(SeededRandom random) {
    int[] order = present.order();
    int broken = 0;
    int seen = 0;
    int previous = instance.size;
    long time = 0;
    for (int at = 0; at < order.length; at++) {
      int job = order[at];
      time = instance.end(previous, time, job);
      if ((time > instance.deadline[job] || instance.isForbidden(previous, job))
          && !isLent(at, at + 1)
          && random.nextInt(++seen) == 0) {
        broken = at;
      }
      previous = job;
    }
    int width = REPAIR_WIDTH * (1 + failures);
    int from = Math.max(0, broken - 1 - random.nextInt(width / 4) - width * 2 / 3);
    int to = Math.min(order.length, from + width);
    return seen == 0 ? Optional.empty() : lend(from, to, REPAIR_TEMPERATURE, REPAIR_WORK);
  }

  private boolean isLent(int from, int to) {
    return loans.stream().anyMatch(loan -> loan.from() < to && from < loan.to());
  }

  private Optional<Loan> lend(int from, int to, double temperature, double workPerJob) {
    if (isLent(from, to)) {
      return Optional.empty();
    }
    long work = (long) (workPerJob * (to - from));
    loans.add(new Loan(this, present.order(), from, to, task, temperature, work));
    return Optional.of(loans.get(loans.size() - 1));
  }

  private double temperature(double progress) {
    return course.peak()
        * StrictMath.pow(course.frozen() / course.peak(), Math.min(1, progress / COOLING))
        * StrictMath.pow(QUENCH, Math.max(0, progress - COOLING) / (1 - COOLING));
  }

  /** Takes a window back, in its new order. */
  void giveBack(Loan loan, WindowOrder sequence) {
    loans.remove(loan);
    int[] changed = present.order().clone();
    for (int at = 0; at < sequence.size(); at++) {
      changed[loan.from() + at] = loan.order()[loan.from() + sequence.jobAt(at + 1)];
    }
    Candidate next = Candidate.of(instance, changed);
    if (loan.task() == Task.REPAIR) {
      failures = next.score().breaksLessThan(present.score()) ? 0 : failures + 1;
    }
    if (loan.task() == Task.HOLD || !present.beats(next)) {
      present = next;
    }
  }
}
