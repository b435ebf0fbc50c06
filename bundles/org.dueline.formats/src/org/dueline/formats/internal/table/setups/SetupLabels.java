package org.dueline.formats.internal.table.setups;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.JobDraft;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.table.value.Values;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;

/** The labels of a table of setups, matched to the jobs. Case counts only where it must. */
public final class SetupLabels {

  private final PlanDraft draft;
  private final String initial;
  private final Set<String> ids;
  private final Set<String> families;
  private final Map<String, Set<String>> spellings = new HashMap<>();
  private final Map<String, Integer> indexByText = new HashMap<>();
  private final Map<String, Integer> indexByLabel = new HashMap<>();
  private final Set<String> rows = new LinkedHashSet<>();
  private final Set<String> columns = new LinkedHashSet<>();
  private final List<String> labels = new ArrayList<>();
  private Optional<String> start = Optional.empty();

  /** The initial state may be empty. */
  SetupLabels(PlanDraft draft, String initial) {
    this.draft = draft;
    this.initial = initial;
    ids = texts(Field.ID);
    families = texts(Field.FAMILY);
    Stream.concat(ids.stream(), families.stream())
        .forEach(
            text -> spellings.computeIfAbsent(Values.fold(text), key -> new HashSet<>()).add(text));
  }

  /** Whether a text names a job or a family. */
  boolean isKnown(String text) {
    return spellings.containsKey(Values.fold(text));
  }

  static boolean isStartName(String text) {
    return Vocabulary.of("start").has(Vocabulary.name(text));
  }

  /** The first pass over a table, which finds its labels and how its numbers are written. */
  void learn(SetupLayout layout, Consumer<Cell> cells) throws IOException, InputException {
    layout.visit(
        (from, to, cell, line, column) -> {
          rows.add(from);
          columns.add(to);
          cells.accept(cell);
          int size = Math.max(rows.size(), columns.size());
          if (size > Setups.MAX_LABELS + 1) {
            draft.setups().checkSize(size, layout.sheet().place(line, column));
          }
        },
        draft.problems());
    settle(layout.isMatrix());
  }

  /** Numbers the labels. The first row called start or initial, unless a job is, is the start. */
  private void settle(boolean isMatrix) {
    start = rows.stream().filter(text -> !isKnown(text) && isStartName(text)).findFirst();
    for (String text : Stream.concat(columns.stream(), rows.stream()).toList()) {
      Set<String> alike = spellings.getOrDefault(Values.fold(text), Set.of());
      boolean respell = alike.size() == 1 && !draft.isDuelines();
      String label = respell ? alike.iterator().next() : text;
      if (alike.isEmpty()
          && !draft.isDuelines()
          && !text.equalsIgnoreCase(initial)
          && !isMatrix
          && SetupLayout.isAny(text)) {
        label = SetupLayout.ANY;
      }
      boolean isStart =
          start.map(Vocabulary::name).equals(Optional.of(Vocabulary.name(text)))
              && !isKnown(text)
              && (start.get().equals(text) || !draft.isDuelines());
      if (!isStart && indexByLabel.putIfAbsent(label, labels.size()) == null) {
        labels.add(label);
      }
      indexByText.put(text, indexByLabel.getOrDefault(label, Setups.START));
    }
    respellFamilies();
  }

  /** The index of the label that stands for all others; -1 if there is none. */
  int any() {
    return isKnown(SetupLayout.ANY) || draft.isDuelines()
        ? -1
        : indexByLabel.getOrDefault(SetupLayout.ANY, -1);
  }

  /** Adds the labels that are needed and that the table leaves to its star, and returns them. */
  List<String> addUnlisted(Setups.By by) {
    int listed = labels.size();
    Field field = by == Setups.By.JOB ? Field.ID : Field.FAMILY;
    Map<String, String> byLook = new HashMap<>();
    for (JobDraft job : draft.jobs()) {
      String text = job.text(field);
      if (text.isEmpty() || indexByLabel.containsKey(text)) {
        continue;
      }
      String label =
          by == Setups.By.JOB ? text : byLook.computeIfAbsent(Values.fold(text), key -> text);
      job.set(field, label, job.place(field));
      if (indexByLabel.putIfAbsent(label, labels.size()) == null) {
        labels.add(label);
      }
    }
    if (!initial.isEmpty() && labels.stream().noneMatch(initial::equalsIgnoreCase)) {
      labels.add(initial);
    }
    return labels.subList(listed, labels.size());
  }

  boolean hasStart() {
    return start.isPresent();
  }

  /** The index of a label as the table spells it, or {@link Setups#START}. */
  int index(String text) {
    return indexByText.getOrDefault(text, Setups.START);
  }

  String name(int index) {
    return index == Setups.START ? start.orElse("") : labels.get(index);
  }

  List<String> all() {
    return labels;
  }

  BitSet indices(Predicate<String> test) {
    BitSet indices = new BitSet();
    IntStream.range(0, labels.size()).filter(i -> test.test(labels.get(i))).forEach(indices::set);
    return indices;
  }

  /** The labels that the jobs need. */
  Set<String> used(Setups.By by) {
    return by == Setups.By.JOB ? ids : families;
  }

  /** Whether the labels name jobs or families: whichever fits more jobs. */
  Setups.By kind(InputPlace place) {
    Optional<String> chosen = draft.settings().choice(Options.SETUPS_BY, draft.problems());
    if (chosen.isPresent()) {
      return chosen.get().equals("job") ? Setups.By.JOB : Setups.By.FAMILY;
    }
    long byJob = covered(Field.ID);
    long byFamily = covered(Field.FAMILY);
    if (byJob != byFamily) {
      return byJob > byFamily ? Setups.By.JOB : Setups.By.FAMILY;
    }
    if (families.isEmpty() || ids.size() == labels.size() && families.size() < labels.size()) {
      return Setups.By.JOB;
    }
    if (byJob == draft.jobs().size()
        && draft.jobs().stream()
            .anyMatch(job -> !job.text(Field.ID).equals(job.text(Field.FAMILY)))) {
      draft
          .problems()
          .add(
              place,
              "The labels of the setups fit the jobs' ids as well as their families.",
              "Say which is meant " + draft.mention(Options.SETUPS_BY) + ".");
    }
    return Setups.By.FAMILY;
  }

  /** Of two spellings of a family among the jobs, the table's is the one that is meant. */
  private void respellFamilies() {
    Map<String, List<String>> alike = labels.stream().collect(Collectors.groupingBy(Values::fold));
    for (JobDraft job : draft.jobs()) {
      String family = job.text(Field.FAMILY);
      List<String> matches = alike.getOrDefault(Values.fold(family), List.of());
      if (matches.size() == 1
          && !matches.contains(family)
          && families.contains(matches.get(0))
          && !draft.isDuelines()) {
        job.set(Field.FAMILY, matches.get(0), job.place(Field.FAMILY));
        families.remove(family);
      }
    }
  }

  private long covered(Field field) {
    return draft.jobs().stream().filter(job -> indexByLabel.containsKey(job.text(field))).count();
  }

  private Set<String> texts(Field field) {
    return draft.jobs().stream()
        .map(job -> job.text(field))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.toCollection(HashSet::new));
  }
}
