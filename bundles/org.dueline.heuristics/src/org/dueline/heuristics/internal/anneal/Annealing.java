package org.dueline.heuristics.internal.anneal;

import java.util.function.BooleanSupplier;
import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.SeededRandom;
import org.eclipse.jdt.annotation.Nullable;

/** Random moves on an order that may also lead uphill: chains, and moves within families. */
public final class Annealing {
  /** Cooling ends at this share of the temperature that it began with. */
  public static final double FROZEN = 0.1;

  private static final int STAGES = 20;
  private static final int FAMILY_MOVES_PER_CHAIN = 15;
  private static final int CHAINS_BETWEEN_LOOKS = 20;

  private final WindowOrder sequence;
  private final double typicalSetup;
  private final BooleanSupplier stop;
  private final SeededRandom random;
  private final Acceptance acceptance;
  private final ExchangeChain chain;
  private final @Nullable FamilyMoves familyMoves;

  /**
   * For an order without rules.
   *
   * @param typicalSetup the mean setup between the batches of a good order
   * @param checked see {@link MoveCosts#of}
   * @param stop whether to give up; asked at least once in a millisecond
   */
  public Annealing(
      WindowOrder sequence,
      double typicalSetup,
      boolean checked,
      BooleanSupplier stop,
      SeededRandom random) {
    this.sequence = sequence;
    this.typicalSetup = typicalSetup;
    this.stop = stop;
    this.random = random;
    acceptance = new Acceptance(sequence, random);
    MoveCosts costs = MoveCosts.of(sequence, checked);
    Links links =
        sequence.window.hasFamilies()
            ? new BatchLinks(sequence, typicalSetup, random)
            : new NearLinks(sequence, typicalSetup, random);
    chain = new ExchangeChain(sequence, costs, links, acceptance);
    familyMoves =
        sequence.window.hasFamilies() ? new FamilyMoves(sequence, costs, acceptance, random) : null;
  }

  /**
   * Makes moves for so much {@link WindowOrder#work()}.
   *
   * @param temperature the mean rise in cost that a move may cause, as a multiple of what a typical
   *     setup costs there
   */
  public void run(double temperature, long work) {
    acceptance.set(temperature * typicalSetup);
    FamilyMoves moves = familyMoves;
    long end = sequence.work() + work;
    for (int round = 0; sequence.work() < end; round++) {
      if (round % CHAINS_BETWEEN_LOOKS == 0 && stop.getAsBoolean()) {
        return;
      }
      chain.run();
      for (int move = 0; moves != null && move < FAMILY_MOVES_PER_CHAIN; move++) {
        moves.run();
      }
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
