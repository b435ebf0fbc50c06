package org.dueline.common.internal.presentation.chart;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.Job;

/** A fill for each family of a plan, as 0xRRGGBB. */
public final class FamilyColors {
  /** Tints that differ in lightness or on the blue-yellow axis, which most eyes can tell. */
  private static final int[] TINTS = {
    0x8fc7ee, 0xf3d36b, 0x3d74a8, 0xdba8c8, 0x7fcdb4, 0x7d62a8, 0xd9dde2, 0x9a7b45, 0x2c7f76,
    0xc5c0f2
  };

  /** A family called "red" would be misread in any other colour. */
  private static final Map<String, Integer> NAMED =
      Map.ofEntries(
          Map.entry("white", 0xf6f6f2),
          Map.entry("yellow", 0xf3d36b),
          Map.entry("orange", 0xf2a65a),
          Map.entry("red", 0xb8403e),
          Map.entry("green", 0x8fd4ae),
          Map.entry("blue", 0x7db7e8),
          Map.entry("purple", 0x7d62a8),
          Map.entry("brown", 0x8a6a45),
          Map.entry("grey", 0xaab0b8),
          Map.entry("gray", 0xaab0b8),
          Map.entry("black", 0x24272b));

  private final Map<String, Integer> byFamily = new LinkedHashMap<>();

  /** Families that are not named after a colour get the tints that no named one resembles. */
  public FamilyColors(Instance plan) {
    List<String> families =
        plan.jobs().stream().map(Job::family).filter(name -> !name.isEmpty()).distinct().toList();
    List<Integer> taken = families.stream().flatMap(name -> named(name).stream()).toList();
    int[] free =
        Arrays.stream(TINTS)
            .filter(tint -> taken.stream().noneMatch(it -> alike(it, tint)))
            .toArray();
    int used = 0;
    for (String family : families) {
      byFamily.put(
          family, named(family).isPresent() ? named(family).get() : free[used++ % free.length]);
    }
  }

  /** The families in the order in which the file first uses them. */
  Set<String> families() {
    return byFamily.keySet();
  }

  /** The fill of a family's jobs. */
  public int of(String family) {
    return byFamily.getOrDefault(family, byFamily.isEmpty() ? TINTS[0] : 0xb9c0c8);
  }

  private static Optional<Integer> named(String family) {
    return Optional.ofNullable(NAMED.get(family.toLowerCase(Locale.ROOT)));
  }

  private static boolean alike(int first, int second) {
    return IntStream.of(0, 8, 16)
        .allMatch(bit -> Math.abs((first >> bit & 0xff) - (second >> bit & 0xff)) < 32);
  }
}
