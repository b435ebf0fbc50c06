package org.dueline.heuristics.internal.moves;

/** Prices moves by {@link WindowOrder#cost()} alone. */
public interface TardinessCosts extends MoveCosts {
  /** In place of a cut: every setup counts. */
  int NO_CUT = -1;

  /** The fastest pricing that is right for the order. */
  static TardinessCosts of(WindowOrder sequence) {
    return sequence.window.hasReleases ? new ReleaseCosts(sequence) : new GaplessCosts(sequence);
  }

  /**
   * The price of an exchange if the job behind one of its cuts needed no setup in its new place.
   * The jobs behind the exchange then count only by a tangent, so the answer may be too low.
   */
  long exchange(int left, int middle, int right, int waived, long limit);

  @Override
  default long exchange(int left, int middle, int right, long limit) {
    return exchange(left, middle, right, NO_CUT, limit);
  }
}
