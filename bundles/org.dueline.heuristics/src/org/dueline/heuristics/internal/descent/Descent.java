package org.dueline.heuristics.internal.descent;

import java.util.function.BooleanSupplier;
import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.Window;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.SeededRandom;

/**
 * Local search on an order, with don't-look bits: it makes the best move around one awake job after
 * another, and a move wakes the jobs whose neighbours it changes. Cheap exchanges that save setup
 * time come first; then each job is tried in every other place, and in a swap with every other job.
 * Moves that add more setup time than a tolerance are not priced (Subramanian and Farias 2017).
 */
public final class Descent {
  /** The work of pricing a move. */
  private static final int MOVE_WORK = 10;

  private static final long WORK_BETWEEN_LOOKS = 200_000;
  private static final double TOLERATED_SETUPS = 0.15;
  private static final double TOLERATED_DURATIONS = 0.04;
  private static final double SHARE_FOR_RELINKING = 0.2;
  private static final long UNLIMITED = 1L << 60;
  private static final double NO_COST = Double.POSITIVE_INFINITY;

  private final WindowOrder sequence;
  private final BooleanSupplier stop;
  private final BestMove best;
  private final JobQueue toRelink;
  private final JobQueue toRelocate;
  private final double leastTolerance;
  private final int[] places;
  private final Exchanges exchanges;
  private long tolerance = UNLIMITED;
  private long relinkTolerance;
  private long nextLook;
  private double forbiddenCost = NO_COST;

  /**
   * A descent with all jobs asleep.
   *
   * @param checked see {@link MoveCosts#of}
   * @param stop whether to give up; asked about once in a millisecond
   */
  public Descent(
      WindowOrder sequence, Successors successors, boolean checked, BooleanSupplier stop) {
    this.stop = stop;
    this.sequence = sequence;
    Window window = sequence.window;
    exchanges =
        Successors.suit(window)
            ? new ArcExchanges(sequence, successors)
            : new BatchExchanges(sequence);
    best = new BestMove(MoveCosts.of(sequence, checked));
    toRelink = new JobQueue(sequence.size());
    toRelocate = new JobQueue(sequence.size());
    places = new int[2 * sequence.size() + 4];
    leastTolerance =
        Math.max(
            TOLERATED_SETUPS * window.meanSetup(), TOLERATED_DURATIONS * window.meanDuration());
  }

  /**
   * Draws a tolerance that is mostly small, but has no upper limit, so that no move is ruled out.
   */
  public void varyTolerance(SeededRandom random) {
    tolerance = (long) Math.min(UNLIMITED, leastTolerance / (1 - random.nextDouble()));
    relinkTolerance = (long) (SHARE_FOR_RELINKING * tolerance);
  }

  /** Prices every move of a single job, whatever setup time it adds. */
  public void dropTolerance() {
    tolerance = UNLIMITED;
  }

  /** Keeps the next run from returning to the present cost, which would just undo a kick. */
  public void forbidReturn() {
    forbiddenCost = sequence.value();
  }

  /** Wakes every job, beginning at a random one. */
  public void wakeAll(SeededRandom random) {
    int first = random.nextInt(sequence.size() + 1);
    for (int at = 0; at <= sequence.size(); at++) {
      wake((first + at) % (sequence.size() + 1));
    }
  }

  /** Wakes the job before a cut. */
  public void wake(int cut) {
    toRelink.add(sequence.jobAt(cut));
    toRelocate.add(sequence.jobAt(cut));
  }

  /** Descends until all jobs sleep, or it {@link #mayWork} no more. */
  public void run(long workLimit) {
    while (mayWork(workLimit) && !(toRelink.isEmpty() && toRelocate.isEmpty())) {
      best.clear(forbiddenCost - sequence.value());
      if (toRelink.isEmpty()) {
        relocate(sequence.positionOf(toRelocate.remove()));
      } else {
        exchanges.relink(sequence.positionOf(toRelink.remove()), relinkTolerance, best);
      }
      sequence.addWork(MOVE_WORK * (2L + best.shown()));
      if (best.found() && best.middle == BestMove.SWAP) {
        swap(best.left, best.right);
      } else if (best.found()) {
        exchange(best.left, best.middle, best.right);
      }
    }
    forbiddenCost = NO_COST;
  }

  /** Whether {@link WindowOrder#work()} is below the limit, and there has been no stop. */
  private boolean mayWork(long workLimit) {
    if (sequence.work() >= nextLook) {
      if (stop.getAsBoolean()) {
        return false;
      }
      nextLook = sequence.work() + WORK_BETWEEN_LOOKS;
    }
    return sequence.work() < workLimit;
  }

  /** Exchanges two segments, whatever that costs. */
  void exchange(int left, int middle, int right) {
    wake(left);
    wake(middle);
    wake(right);
    sequence.exchange(left, middle, right);
  }

  private void swap(int first, int second) {
    wake(first - 1);
    wake(first);
    wake(second - 1);
    wake(second);
    sequence.swap(first, second);
  }

  private void relocate(int at) {
    if (at == 0) {
      return;
    }
    long swapRoom = tolerance + sequence.lengthAt(at - 1) + sequence.lengthAt(at);
    long room = swapRoom - sequence.length(at - 1, at + 1);
    int earliest = sequence.range.earliest(0, at - 1, at);
    int latest = sequence.range.latest(at - 1, at, sequence.size());
    int count = cheapPlaces(at, earliest, latest, room, swapRoom);
    for (int index = 0; index < count; index++) {
      int cut = places[index] >> 1;
      if ((places[index] & 1) == 0) {
        best.tryExchange(Math.min(cut, at - 1), cut < at ? at - 1 : at, Math.max(cut, at));
      } else if (Math.abs(cut - at) > 1 && cut > earliest && addedBySwap(at, cut) <= swapRoom) {
        best.trySwap(Math.min(cut, at), Math.max(cut, at));
      }
    }
    sequence.addWork(2L * (latest - earliest));
    exchanges.split(at, tolerance, best);
  }

  /**
   * Lists where the job at a position could go at little added length: 2c for a cut c that is not
   * its own, and 2p + 1 for the place of the job at a position p, counting only its own two arcs.
   * It has no branch to mispredict, and reads each setup once.
   *
   * @return how many {@link #places} there are
   */
  private int cheapPlaces(int at, int firstCut, int lastCut, long room, long swapRoom) {
    int count = 0;
    long entered = swapRoom + 1;
    for (int cut = firstCut; cut <= lastCut; cut++) {
      long present = sequence.lengthAt(cut);
      long entering = sequence.length(cut, at) - present;
      long leaving = sequence.length(at, cut + 1);
      places[count] = 2 * cut + 1;
      count += (int) (entered + leaving - present - swapRoom - 1 >>> 63);
      places[count] = 2 * cut;
      long apart = (long) (cut - at + 1) * (at - cut);
      count += (int) ((entering + leaving - room - 1 & apart) >>> 63);
      entered = entering;
    }
    return count;
  }

  /** The four new setups of a swap, less the two present ones around the other job. */
  private long addedBySwap(int at, int other) {
    return sequence.length(other - 1, at)
        + sequence.length(at, other + 1)
        + sequence.length(at - 1, other)
        + sequence.length(other, at + 1)
        - sequence.lengthAt(other - 1)
        - sequence.lengthAt(other);
  }
}
