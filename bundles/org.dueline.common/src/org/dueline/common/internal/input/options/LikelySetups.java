package org.dueline.common.internal.input.options;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dueline.common.internal.input.FileNames;
import org.dueline.model.Instance;
import org.dueline.model.format.Source;

/** Finds the file beside a table whose name says that it holds the table's setups. */
public final class LikelySetups {
  private static final List<String> WORDS =
      List.of("setups", "Setups", "changeovers", "Changeovers");
  private static final List<String> JOINTS = List.of("-", "_", " ", ".");
  private static final List<String> EXTENSIONS = List.of("csv", "tsv", "xlsx");

  private LikelySetups() {}

  /**
   * The name of that file, such as {@code orders-setups.csv} for {@code orders.csv}, or else plain
   * {@code setups.csv}.
   */
  public static Optional<String> beside(Source table) {
    String name = FileNames.last(table.name());
    String stem = FileNames.stem(name);
    List<String> endings =
        Stream.concat(
                Stream.of(name.substring(stem.length())), EXTENSIONS.stream().map("."::concat))
            .distinct()
            .toList();
    return Stream.concat(JOINTS.stream().map(stem::concat), Stream.of(""))
        .flatMap(start -> WORDS.stream().map(start::concat))
        .flatMap(start -> endings.stream().map(start::concat))
        .filter(other -> !other.equalsIgnoreCase(name) && table.sibling(other).isPresent())
        .findFirst();
  }

  /** A sentence that offers that file, if there is one. */
  public static Optional<String> offer(Source table, Wording wording) {
    return beside(table)
        .map(
            name -> {
              String path = table.sibling(name).map(Source::name).orElse(name);
              return "If %s beside the table has them, give %s."
                  .formatted(
                      name,
                      wording == Wording.FLAGS
                          ? wording.with(Options.SETUPS, path)
                          : "it as " + wording.name(Options.SETUPS));
            });
  }

  /**
   * The name of that file, if the plan that was read from the table has a warning that offers it.
   */
  public static Optional<String> missedBy(Instance plan, Source table) {
    return beside(table)
        .filter(name -> plan.warnings().stream().anyMatch(warning -> warning.contains(name)));
  }
}
