package org.dueline.common.internal.presentation.chart;

import java.util.function.IntPredicate;

/** Binary search by index. */
final class Bisection {
  private Bisection() {}

  /** How many of the indices below a size pass a test that none passes after one has failed. */
  static int count(int size, IntPredicate test) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
