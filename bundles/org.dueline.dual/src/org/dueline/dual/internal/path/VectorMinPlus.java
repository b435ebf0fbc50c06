package org.dueline.dual.internal.path;

import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loop on the Vector API, one slot to a lane. It masks by arithmetic, because Java 17
 * compiles the API's masks poorly, and is one method, because vectors that cross a call are boxed.
 */
final class VectorMinPlus implements MinPlus {
  private static final VectorSpecies<Integer> SPECIES =
      IntVector.SPECIES_PREFERRED.length() > 16
          ? IntVector.SPECIES_512
          : IntVector.SPECIES_PREFERRED;
  private static final int[] LANES = IntStream.range(0, SPECIES.length()).toArray();

  /** Whether the processor has vectors wide enough to gain from. */
  static boolean isWorthwhile() {
    return SPECIES.length() >= 4;
  }

  @Override
  public boolean relax(
      Labels labels, int row, int slot, int end, int price, int[] arcs, int arcInts) {
    IntVector unreached = IntVector.broadcast(SPECIES, Labels.UNREACHED);
    IntVector rowMask = IntVector.broadcast(SPECIES, labels.rowMask);
    IntVector valueMask = IntVector.broadcast(SPECIES, ~labels.rowMask);
    IntVector rows = IntVector.broadcast(SPECIES, row);
    IntVector lanes = IntVector.fromArray(SPECIES, LANES, 0);
    IntVector outOfRange = IntVector.zero(SPECIES);
    int[] bests = labels.best;
    int[] margins = labels.margin;
    for (int at = slot; at < end; at += SPECIES.length()) {
      IntVector slots = lanes.add(at);
      IntVector lowest = unreached;
      IntVector second = unreached;
      for (int arc = 0; arc < arcInts; arc += ARC_INTS) {
        int source = arcs[arc] + at;
        IntVector margin = IntVector.fromArray(SPECIES, margins, source);
        IntVector match = margin.lanewise(XOR, rows).and(rowMask).sub(1);
        // Negative outside the arc's interval, where it has the bit of UNREACHED set.
        IntVector room =
            slots.sub(arcs[arc + 1]).or(IntVector.broadcast(SPECIES, arcs[arc + 2]).sub(slots));
        IntVector value =
            IntVector.fromArray(SPECIES, bests, source)
                .add(margin.and(match).and(valueMask))
                .add(arcs[arc + 3])
                .max(room.and(unreached));
        second = second.min(lowest.max(value));
        lowest = lowest.min(value);
      }
      int index = labels.index(row, at);
      IntVector change = IntVector.fromArray(SPECIES, labels.cost, index).sub(price);
      IntVector best =
          lowest.and(valueMask).add(change).min(labels.ceiling).max(lowest.and(unreached));
      IntVector next =
          second.and(valueMask).add(change).min(labels.ceiling).max(second.and(unreached));
      best.or(rows).intoArray(bests, index);
      next.sub(best).or(lowest.and(rowMask)).intoArray(margins, index);
      outOfRange = outOfRange.or(best.sub(1).and(slots.sub(end)));
    }
    return !outOfRange.lt(0).anyTrue();
  }
}
