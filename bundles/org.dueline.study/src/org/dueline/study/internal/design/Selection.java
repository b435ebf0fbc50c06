package org.dueline.study.internal.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.input.WholeFile;
import org.dueline.model.format.InputException;

/**
 * Which instances to run.
 *
 * @param inputs files, and folders of which every instance file counts
 * @param patterns names to keep, in which * is any text and ? any one character; all if empty
 * @param every keeps the first of every so many instances that the patterns leave
 */
public record Selection(List<Path> inputs, List<String> patterns, int every) {
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int PADDED_DIGITS = 20;

  /** Refuses an empty selection, with a cause and remedy fit for users. */
  public Selection {
    if (inputs.isEmpty()) {
      throw new IllegalArgumentException("The study has no plans. Name a file or a folder.");
    }
    if (every < 1) {
      throw new IllegalArgumentException("The step between plans is " + every + ". Use 1 or more.");
    }
  }

  /** The instances, in the order of the inputs; in a folder by name, with 2 before 10. */
  List<InstanceFile> find(Engine engine, Consumer<String> notices) throws InputException {
    List<InstanceFile> found = new ArrayList<>();
    for (Path input : inputs) {
      found.addAll(
          Files.isDirectory(input)
              ? inFolder(input, engine, notices)
              : InstanceFile.in(input, engine));
    }
    if (found.isEmpty()) {
      throw WholeFile.refusal(
          inputs.get(0),
          "The folder holds no plan.",
          "Name the folder in which the plan files lie.");
    }
    List<InstanceFile> kept = withoutRepeats(matching(found));
    return IntStream.range(0, kept.size()).filter(i -> i % every == 0).mapToObj(kept::get).toList();
  }

  private List<InstanceFile> matching(List<InstanceFile> found) {
    Set<InstanceFile> matched = new HashSet<>();
    for (String pattern : patterns) {
      String quoted =
          Pattern.quote(pattern.strip()).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
      Predicate<String> test = Pattern.compile(quoted).asMatchPredicate();
      List<InstanceFile> matches = found.stream().filter(file -> test.test(file.name())).toList();
      if (matches.isEmpty()) {
        throw new IllegalArgumentException(
            "No plan is named \"%s\". Use names such as %s, with * and ? as wildcards."
                .formatted(pattern, found.get(0).name()));
      }
      matched.addAll(matches);
    }
    return patterns.isEmpty() ? found : found.stream().filter(matched::contains).toList();
  }

  private static List<InstanceFile> withoutRepeats(List<InstanceFile> files) throws InputException {
    Map<String, InstanceFile> byName = new LinkedHashMap<>();
    for (InstanceFile file : files) {
      InstanceFile other = byName.putIfAbsent(file.name(), file);
      if (other != null && !absolute(other).equals(absolute(file))) {
        throw WholeFile.refusal(
            file.file(),
            "Its plan would be called %s, like that of %s.".formatted(file.name(), other.file()),
            "Rename one of the files, or name only one.");
      }
    }
    return List.copyOf(byName.values());
  }

  private static Path absolute(InstanceFile instance) {
    return instance.file().toAbsolutePath().normalize();
  }

  private static List<InstanceFile> inFolder(Path folder, Engine engine, Consumer<String> notices)
      throws InputException {
    List<InstanceFile> found = new ArrayList<>();
    for (Path file : list(folder)) {
      if (!Files.isRegularFile(file)) {
        notices.accept("Skipped " + file + ", which is no file.");
        continue;
      }
      try {
        List<InstanceFile> instances = InstanceFile.in(file, engine);
        if (!instances.isEmpty()) {
          instances.get(0).read(engine);
        }
        found.addAll(instances);
      } catch (InputException e) {
        notices.accept(
            "Skipped %s, which is no plan. %s".formatted(file, e.problems().get(0).cause()));
      }
    }
    return found;
  }

  private static List<Path> list(Path folder) throws InputException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
          .sorted(Comparator.comparing(Selection::sortKey).thenComparing(Path::toString))
          .toList();
    } catch (IOException e) {
      throw WholeFile.refusal(
          folder, "The folder cannot be read: " + Reason.of(e) + ".", "Check the path.");
    }
  }

  private static String sortKey(Path file) {
    return DIGITS
        .matcher(String.valueOf(file.getFileName()))
        .replaceAll(
            digits ->
                "0".repeat(Math.max(0, PADDED_DIGITS - digits.group().length())) + digits.group());
  }
}
