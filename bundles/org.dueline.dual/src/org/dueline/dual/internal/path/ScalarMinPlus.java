package org.dueline.dual.internal.path;

/** The inner loop in plain Java, for a virtual machine without the Vector API. */
final class ScalarMinPlus implements MinPlus {
  private final int[] lowest = new int[Labels.MAX_BLOCK];
  private final int[] second = new int[Labels.MAX_BLOCK];

  @Override
  public boolean relax(
      Labels labels, int row, int slot, int end, int price, int[] arcs, int arcInts) {
    int count = end - slot;
    for (int lane = 0; lane < count; lane++) {
      lowest[lane] = Labels.UNREACHED;
      second[lane] = Labels.UNREACHED;
    }
    for (int arc = 0; arc < arcInts; arc += ARC_INTS) {
      int first = Math.max(0, arcs[arc + 1] - slot);
      int stop = Math.min(count, arcs[arc + 2] + 1 - slot);
      offer(labels, row, arcs[arc] + slot, arcs[arc + 3], first, stop);
    }
    boolean inRange = true;
    int index = labels.index(row, slot);
    for (int lane = 0; lane < count; lane++) {
      int change = labels.cost[index + lane] - price;
      int best = extend(labels, lowest[lane], change);
      labels.best[index + lane] = best | row;
      labels.margin[index + lane] =
          extend(labels, second[lane], change) - best | lowest[lane] & labels.rowMask;
      inRange &= best > 0;
    }
    return inRange;
  }

  /** A method of its own, so that the compiler is soon done with it. Few labels pass the test. */
  private void offer(Labels labels, int row, int source, int arcCost, int first, int stop) {
    int[] best = labels.best;
    for (int lane = first; lane < stop; lane++) {
      if (best[source + lane] + arcCost < second[lane]) {
        int value = labels.avoiding(source + lane, row) + arcCost;
        second[lane] = Math.min(second[lane], Math.max(lowest[lane], value));
        lowest[lane] = Math.min(lowest[lane], value);
      }
    }
  }

  private static int extend(Labels labels, int label, int change) {
    if (label >= Labels.UNREACHED) {
      return Labels.UNREACHED;
    }
    return Math.max(0, Math.min(labels.ceiling, (label & ~labels.rowMask) + change));
  }
}
