package org.dueline.dual.internal.batch;

import static org.dueline.dual.internal.batch.BatchSettings.BATCHES;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dueline.dual.internal.preprocessing.Entries;
import org.dueline.dual.internal.preprocessing.Shortcuts;
import org.dueline.model.internal.FlatInstance;

/**
 * The setups between families in whole slots, rounded down and shortened by every detour, so that
 * leaving jobs out of a schedule never delays the others. Setup classes with no setup either way
 * are one family. Families are numbered so that setups of 0 lead only to higher numbers. Immutable.
 */
final class FamilySetups {
  /** The number of families; as the source of a changeover, the machine's start. */
  final int count;

  /** By setup class, its family. */
  final int[] familyOf;

  private final long[][] slots;

  FamilySetups(FlatInstance flat, long unit) {
    int[] samples = new Entries(flat).samples;
    int classes = samples.length - 1;
    long[][] least =
        Shortcuts.matrix(
            classes, (from, to) -> from == to ? 0 : flat.setup(samples[from], samples[to]) / unit);
    Shortcuts.take(least, via -> true, () -> false);
    IntUnaryOperator firstAlike =
        own ->
            IntStream.range(0, classes)
                .filter(other -> least[own][other] == 0 && least[other][own] == 0)
                .findFirst()
                .orElseThrow();
    // A setup of 0 leads to a family from which fewer can be reached without one.
    int[] leaders =
        IntStream.range(0, classes)
            .filter(own -> firstAlike.applyAsInt(own) == own)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(
                        own -> -Arrays.stream(least[own]).filter(setup -> setup == 0).count())
                    .thenComparingDouble(own -> Arrays.stream(least[own]).asDoubleStream().sum()))
            .mapToInt(Integer::intValue)
            .toArray();
    count = leaders.length;
    familyOf = new int[flat.classes];
    List<Integer> numbered = Arrays.stream(leaders).boxed().toList();
    for (int own = 0; own < classes; own++) {
      familyOf[flat.classOf[samples[own]]] = numbered.indexOf(firstAlike.applyAsInt(own));
    }
    slots =
        Shortcuts.matrix(
            count, (from, to) -> least[from == count ? classes : leaders[from]][leaders[to]]);
  }

  /** The setup between two families, the first of which may be the start. */
  long between(int from, int to) {
    return slots[from][to];
  }

  /**
   * Sets of families between which changeovers are short, or which are dear to enter or leave:
   * those that a family reaches within some setup time, those that reach it, and both.
   */
  List<BitSet> clusters() {
    long[] times =
        Arrays.stream(slots, 0, count).flatMapToLong(Arrays::stream).distinct().sorted().toArray();
    Set<BitSet> clusters = new LinkedHashSet<>();
    int tried = Math.min(BATCHES.thresholds(), times.length);
    for (int step = 0; step < tried; step++) {
      long most = times[step * times.length / (tried + 1)];
      for (int family = 0; family < count; family++) {
        int own = family;
        clusters.add(select(other -> other == own));
        clusters.add(select(other -> slots[own][other] <= most));
        clusters.add(select(other -> slots[other][own] <= most));
        clusters.add(select(other -> slots[other][own] > most));
        clusters.add(select(other -> Math.max(slots[own][other], slots[other][own]) <= most));
      }
    }
    clusters.removeIf(cluster -> cluster.isEmpty() || cluster.cardinality() == count);
    return List.copyOf(clusters);
  }

  private BitSet select(IntPredicate test) {
    BitSet families = new BitSet();
    IntStream.range(0, count).filter(test).forEach(families::set);
    return families;
  }
}
