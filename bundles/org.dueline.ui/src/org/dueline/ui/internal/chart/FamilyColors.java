package org.dueline.ui.internal.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.eclipse.swt.graphics.Color;

/** A fill for each family of an instance. */
final class FamilyColors {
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

  private final Map<String, Color> byFamily = new LinkedHashMap<>();

  FamilyColors(Instance instance) {
    List<String> families =
        instance.jobs().stream()
            .map(Job::family)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    boolean named = families.stream().allMatch(name -> NAMED.containsKey(lowerCase(name)));
    for (String family : families) {
      int tint = TINTS[byFamily.size() % TINTS.length];
      byFamily.put(family, Palette.rgb(named ? NAMED.getOrDefault(lowerCase(family), tint) : tint));
    }
  }

  /** The families in the order in which the file first uses them. */
  Set<String> families() {
    return byFamily.keySet();
  }

  Color of(String family) {
    Color color = byFamily.get(family);
    return color != null ? color : Palette.rgb(byFamily.isEmpty() ? TINTS[0] : 0xb9c0c8);
  }

  private static String lowerCase(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
