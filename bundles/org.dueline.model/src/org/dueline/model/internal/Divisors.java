package org.dueline.model.internal;

/** Finds the common unit of an instance's times, by which the relaxations shorten their grids. */
public final class Divisors {
  private Divisors() {}

  /** The greatest common divisor of two numbers that are 0 or more; 0 only if both are. */
  public static long gcd(long first, long second) {
    // Most instances reach 1 after a few times, and the rest of the matrix then needs no division.
    return second == 0 || first == 1 ? first : gcd(second, first % second);
  }
}
