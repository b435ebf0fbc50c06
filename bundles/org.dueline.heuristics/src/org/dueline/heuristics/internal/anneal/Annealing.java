package org.dueline.heuristics.internal.anneal;

import java.util.function.BooleanSupplier;
import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.SeededRandom;
import org.eclipse.jdt.annotation.Nullable;

/** Random moves on an order that may also lead uphill: chains, and moves within families. */
public final class Annealing {
  /** Cooling ends at this share of the heat that it began with. */
  public static final double FROZEN = 0.1;

  private static final int STAGES = 20;
  private static final int FAMILY_MOVES_PER_CHAIN = 15;
  private static final int CHAINS_BETWEEN_LOOKS = 20;

  private final WindowOrder line;
  private final double typicalSetup;
  private final BooleanSupplier stop;
  private final SeededRandom random;
  private final Thermostat thermostat;
  private final Chain chain;
  private final @Nullable FamilyMoves familyMoves;

  /**
   * For an order without rules.
   *
   * @param typicalSetup the mean setup between the batches of a good order
   * @param checked see {@link MoveCosts#of}
   * @param stop whether to give up; asked at least once in a millisecond
   */
  public Annealing(
      WindowOrder line,
      double typicalSetup,
      boolean checked,
      BooleanSupplier stop,
      SeededRandom random) {
    this.line = line;
    this.typicalSetup = typicalSetup;
    this.stop = stop;
    this.random = random;
    thermostat = new Thermostat(line, random);
    MoveCosts costs = MoveCosts.of(line, checked);
    Links links =
        line.window.hasBatches()
            ? new BatchLinks(line, typicalSetup, random)
            : new NearLinks(line, typicalSetup, random);
    chain = new Chain(line, costs, links, thermostat);
    familyMoves =
        line.window.hasBatches() ? new FamilyMoves(line, costs, thermostat, random) : null;
  }

  /**
   * Makes moves for so much {@link WindowOrder#work()}.
   *
   * @param heat the mean rise in cost that a move may cause, as a multiple of what a typical setup
   *     costs there
   */
  public void run(double heat, long work) {
    thermostat.set(heat * typicalSetup);
    FamilyMoves moves = familyMoves;
    long end = line.work() + work;
    for (int round = 0; line.work() < end; round++) {
      if (round % CHAINS_BETWEEN_LOOKS == 0 && stop.getAsBoolean()) {
        return;
      }
      chain.run();
      for (int move = 0; moves != null && move < FAMILY_MOVES_PER_CHAIN; move++) {
        moves.run();
      }
    }
  }

  /** Cools in stages from about the given heat, for so much work in all. */
  public void melt(double heat, long work) {
    double first = heat * (0.5 + random.nextDouble());
    for (int stage = 0; stage < STAGES; stage++) {
      run(first * StrictMath.pow(FROZEN, stage / (STAGES - 1.0)), work / STAGES);
    }
  }
}
