package org.dueline.model.internal;

import java.util.List;
import java.util.stream.Stream;

/**
 * The SplitMix64 generator. The JDK does not promise that its fast generators give the same bounded
 * values in every release, and a seed must give the same schedule everywhere. Not thread-safe.
 */
public final class SeededRandom {
  private long state;

  /** Starts the stream that belongs to a seed. */
  public SeededRandom(long seed) {
    state = seed;
  }

  /** An independent stream, for another thread or purpose. */
  public SeededRandom split() {
    return new SeededRandom(nextLong());
  }

  /** 64 random bits. */
  public long nextLong() {
    state += 0x9e3779b97f4a7c15L;
    long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** A number in [0, bound), for a positive bound. */
  public int nextInt(int bound) {
    return (int) (((nextLong() >>> 32) * bound) >>> 32);
  }

  /** A number in [0, 1). */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  /** A number between two positive ones that is uniform on a logarithmic scale. */
  public double nextScale(double least, double most) {
    return least * StrictMath.pow(most / least, nextDouble());
  }

  /** Puts the values in a random order. */
  public void shuffle(int[] values) {
    for (int last = values.length - 1; last > 0; last--) {
      int other = nextInt(last + 1);
      int value = values[last];
      values[last] = values[other];
      values[other] = value;
    }
  }

  /** So many independent streams. */
  public List<SeededRandom> split(int count) {
    return Stream.generate(this::split).limit(count).toList();
  }
}
