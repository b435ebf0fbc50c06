package org.dueline.heuristics.internal.anneal;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.dueline.heuristics.internal.descent.Penalties;
import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.SeededRandom;

/** Random moves on an order that may also lead uphill, and break rules for a penalty. */
public final class Annealing {
  /** Cooling ends at this share of the temperature that it began with. */
  private static final double FROZEN = 0.1;

  private static final int STAGES = 20;

  /** The work between two looks at the stop and the penalties: a tenth of a millisecond. */
  private static final int ROUND = 50_000;

  // Shares of the work where there are batches.
  private static final double REBATCHING = 0.4;
  private static final double BATCH_CHAINS = 0.25;
  private static final double JOB_MOVES = 0.2;
  private static final double BLOCK_MOVES = 0.15;

  /** With setups by job, chains get this share, and block moves the rest. */
  private static final double CHAINS = 0.9;

  /** A kind of move, and its share of the work. */
  private record Part(Move move, double share) {}

  private final WindowOrder sequence;
  private final Penalties penalties;
  private final BooleanSupplier stop;
  private final SeededRandom random;
  private final Acceptance acceptance;
  private final List<Part> parts;

  /**
   * For an order that keeps the precedences.
   *
   * @param checked see {@link MoveCosts#of}
   * @param stop whether to give up; asked at least once in a millisecond
   */
  public Annealing(
      WindowOrder sequence,
      OrderScales scales,
      Penalties penalties,
      boolean checked,
      BooleanSupplier stop,
      SeededRandom random) {
    this.sequence = sequence;
    this.penalties = penalties;
    this.stop = stop;
    this.random = random;
    acceptance = new Acceptance(sequence, scales, random);
    penalties.impose(sequence, 1);
    MoveCosts costs = MoveCosts.of(sequence, checked);
    Move blocks = new BlockMoves(sequence, costs, acceptance, random);
    Move jobs = new JobMoves(sequence, costs, acceptance, random);
    if (sequence.window.hasBatches()) {
      Links links = new BatchLinks(sequence, scales.setup(), random);
      parts =
          List.of(
              new Part(new Rebatching(sequence, costs, acceptance, random), REBATCHING),
              new Part(new ExchangeChain(sequence, costs, links, acceptance), BATCH_CHAINS),
              new Part(blocks, BLOCK_MOVES),
              new Part(jobs, JOB_MOVES));
    } else if (sequence.window.hasFamilies()) {
      parts = List.of(new Part(jobs, 1));
    } else {
      Links links = new NearLinks(sequence, scales.setup(), random);
      parts =
          List.of(
              new Part(new ExchangeChain(sequence, costs, links, acceptance), CHAINS),
              new Part(blocks, 1 - CHAINS));
    }
  }

  /**
   * Makes moves for so much {@link WindowOrder#work()}.
   *
   * @param temperature the mean rise in cost that a move may cause, as a multiple of what a typical
   *     changeover costs there
   */
  public void run(double temperature, long work) {
    long end = sequence.work() + work;
    while (sequence.work() < end && !stop.getAsBoolean()) {
      acceptance.set(temperature);
      long round = Math.min(ROUND, end - sequence.work());
      for (Part part : parts) {
        attempt(part.move, sequence.work() + (long) Math.ceil(part.share * round));
      }
      if (sequence.window.hasRules()) {
        penalties.adapt(sequence.score());
        penalties.impose(sequence, 1);
      }
    }
  }

  private void attempt(Move move, long workLimit) {
    while (sequence.work() < workLimit) {
      move.attempt();
    }
  }

  /** Cools in stages from about the given temperature, for so much work in all. */
  public void reheat(double temperature, long work) {
    double first = temperature * (0.5 + random.nextDouble());
    for (int stage = 0; stage < STAGES; stage++) {
      run(first * StrictMath.pow(FROZEN, stage / (STAGES - 1.0)), work / STAGES);
    }
  }
}
