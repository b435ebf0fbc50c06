package org.dueline.dual.internal.path;

import org.dueline.dual.internal.preprocessing.Exchange;

/** Passes over the slots of an exact grid in which the two jobs of an arc had better swap. */
record BetterOrder(PathGrid grid) implements Network.Scan {

  /** A swap's gain is linear between its bends: what is wrong at both ends is wrong throughout. */
  @Override
  public int firstKept(int from, int to, int start, int end, int direction) {
    int slot = start;
    while (slot != end + direction && isWrong(from, to, slot)) {
      long reach = direction * (end - slot);
      for (long bend : Exchange.bends(grid.flat, grid.jobOf[from], grid.jobOf[to])) {
        long distance = direction * (bend - slot * grid.unit);
        reach = distance > 0 ? Math.min(reach, distance / grid.unit) : reach;
      }
      int stride = (int) reach;
      while (stride > 0 && !isWrong(from, to, slot + direction * stride)) {
        stride /= 2;
      }
      slot += direction * (stride + 1);
    }
    return slot;
  }

  private boolean isWrong(int from, int to, int slot) {
    if (from == grid.size || to == grid.size || slot == grid.earliest[to]) {
      return false;
    }
    long end = (slot - grid.step(from, to)) * grid.unit;
    return Exchange.improves(grid.flat, grid.jobOf[from], end, grid.jobOf[to]);
  }
}
