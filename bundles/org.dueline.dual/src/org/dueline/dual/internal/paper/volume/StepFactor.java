package org.dueline.dual.internal.paper.volume;

/** The factor lambda of the step length, which follows the colours of the iterations. */
final class StepFactor {
  private static final double LEAST = 0.0005;
  private static final double MOST = 2;

  /** How an iteration went. */
  enum Colour {
    /** The value rose, and a longer step would have raised it further. */
    GREEN(2),
    /** The value rose, but the step went past the top. */
    YELLOW(1.1),
    /** The value did not rise. */
    RED(0.66);

    private final double factor;

    Colour(double factor) {
      this.factor = factor;
    }
  }

  private final VolumeSettings settings;
  private double lambda;
  private Colour last = Colour.RED;
  private int inRow;

  StepFactor(VolumeSettings settings) {
    this.settings = settings;
    lambda = settings.lambda();
  }

  double value() {
    return lambda;
  }

  void record(Colour colour) {
    inRow = colour == last ? inRow + 1 : 1;
    last = colour;
    int needed =
        switch (colour) {
          case GREEN -> settings.green();
          case YELLOW -> settings.yellow();
          case RED -> settings.red();
        };
    if (inRow >= needed) {
      lambda = Math.max(LEAST, Math.min(MOST, lambda * colour.factor));
      inRow = 0;
    }
  }
}
