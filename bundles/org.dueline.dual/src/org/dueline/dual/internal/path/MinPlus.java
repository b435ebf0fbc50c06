package org.dueline.dual.internal.path;

/**
 * The inner loop of the dynamic programme. All implementations give the same bits.
 *
 * @see Labels for how labels are packed
 */
interface MinPlus {
  /**
   * The ints that describe one arc: offset of its source label, first slot, last slot, arc cost.
   */
  int ARC_INTS = 4;

  /**
   * Computes the labels of a row for the slots from {@code slot} up to {@code end}, as the two
   * least labels that the arcs bring, plus the node's cost, less the price. It may overwrite up to
   * 15 labels after these with anything.
   *
   * @param arcInts how much of {@code arcs} is in use
   * @return whether every label stayed above 0, and so is in range
   */
  boolean relax(Labels labels, int row, int slot, int end, int price, int[] arcs, int arcInts);
}
