package org.dueline.dual.internal.path;

import org.dueline.model.Instance;

/**
 * Costs as whole numbers of 2<sup>-exponent</sup> ticks. Costs are rounded down and any multiplier
 * gives a bound, so a bound computed in these numbers has no rounding error to allow for.
 *
 * @param exponent negative if a step is more than a tick
 */
public record FixedPoint(int exponent) {
  private static final int FINEST = 16;

  /** The finest scale on which the magnitude, in ticks, is less than 2<sup>bits</sup> steps. */
  public static FixedPoint fitting(double magnitude, int bits) {
    return new FixedPoint(Math.min(FINEST, bits - 1 - Math.getExponent(Math.max(1, magnitude))));
  }

  /** A cost in steps, rounded down, and limited to 2<sup>60</sup>. */
  public long floor(long ticks) {
    if (exponent < 0) {
      return ticks >> Math.min(-exponent, Long.SIZE - 1);
    }
    return Math.min(ticks, Instance.MAX_COST >> exponent) << exponent;
  }

  /** The least whole cost, 0 or more, that is not below the given steps; at most 2<sup>61</sup>. */
  public long ceilTicks(long steps) {
    if (steps <= 0) {
      return 0;
    }
    if (exponent >= 0) {
      return -(-steps >> exponent);
    }
    int shift = Math.min(-exponent, 61);
    return Math.min(steps, 1L << 61 - shift) << shift;
  }

  /** The nearest number of steps. */
  public int round(double ticks) {
    return (int) Math.rint(Math.scalb(ticks, exponent));
  }

  /** Steps as ticks. */
  public double toTicks(long steps) {
    return Math.scalb((double) steps, -exponent);
  }
}
