package org.dueline.formats.internal.table.setups;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dueline.common.internal.input.WholeFile;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.JobDraft;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.draft.SettingValue;
import org.dueline.formats.internal.draft.SetupMix;
import org.dueline.formats.internal.sheet.Book;
import org.dueline.formats.internal.sheet.Sheet;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/** Decides where a plan's setups come from: files, sheets or a column, or several combined. */
public final class SetupSources {
  private final PlanDraft draft;
  private final String unit;
  private final String familyHeader;
  private final Optional<SetupMix> mix;
  private int tables;

  /**
   * Starts without any setups.
   *
   * @param unit that of numbers which state none
   * @param familyHeader what the column of the jobs' families is called
   */
  public SetupSources(PlanDraft draft, String unit, String familyHeader) {
    this.draft = draft;
    this.unit = unit;
    this.familyHeader = familyHeader;
    mix =
        draft.settings().has(Options.COMBINE_SETUPS)
            ? Optional.of(new SetupMix(draft))
            : Optional.empty();
  }

  /** Builds the instance, with the setups of the user's files in place of its own. */
  public static Instance complete(PlanDraft draft) throws IOException, InputException {
    new SetupSources(draft, draft.unit(), Field.FAMILY.title()).readFiles().finish();
    return draft.build();
  }

  /** Reads the sheets of a workbook that hold setups, and takes them from the list. */
  public void readSheets(Book book, List<Sheet> sheets) throws IOException, InputException {
    for (Sheet sheet : choose(book, sheets)) {
      sheets.remove(sheet);
      read(sheet);
    }
  }

  public SetupSources readFiles() throws InputException {
    for (Source source : draft.setupsFiles()) {
      try (Book book = Book.open(source, draft.settings(), draft::notice)) {
        List<Sheet> others = new ArrayList<>(book.sheets());
        if (others.size() > 1) {
          readSheets(book, others);
        }
        if (others.size() == book.sheets().size()) {
          read(others.remove(0));
        }
        CostTableReader.readAmong(others, draft);
      } catch (IOException e) {
        String cause =
            e instanceof NoSuchFileException
                ? "There is no such file."
                : "The file cannot be read: " + WholeFile.reason(e) + ".";
        throw draft
            .problems()
            .fatal(InputPlace.of(source), cause, "Check the name of the setups file.");
      }
    }
    return this;
  }

  /** Reads a column of setups, unless a table says more and the two are not to be combined. */
  public void read(SetupColumn column) throws InputException {
    if (tables > 0 && mix.isEmpty() && !column.isChosen()) {
      if (draft.jobs().stream().anyMatch(job -> job.info().containsKey(column.title()))) {
        draft.warn(
            "The column %s is not used, as there is a table of setups. If both count, combine them %s."
                .formatted(Problems.quote(column.title()), draft.mention(Options.COMBINE_SETUPS)));
      }
      return;
    }
    count(draft.jobs().get(0).place(Field.ID));
    column.read(unit, initial());
    keep();
  }

  public boolean isEmpty() {
    return tables == 0;
  }

  public void finish() throws InputException {
    if (mix.isPresent() && tables > 0) {
      mix.get().finish();
    }
  }

  private void read(Sheet sheet) throws IOException, InputException {
    Optional<SetupLayout> evident = SetupLayout.evidentIn(sheet);
    if (evident.filter(layout -> !layout.isMatrix()).isPresent()) {
      for (SetupLayout list : evident.get().parts(draft.settings())) {
        count(sheet.place(0));
        findFamilies(list);
        SetupTableReader.read(list, draft, unit, initial());
        keep();
      }
      return;
    }
    count(sheet.place(0));
    if (evident.isPresent()) {
      findFamilies(evident.get());
    }
    Optional<SetupLayout> layout = SetupLayout.find(sheet, new SetupLabels(draft, "")::isKnown);
    if (layout.isEmpty()) {
      throw draft
          .problems()
          .fatal(
              sheet.place(0),
              "No setups are found: no header names the jobs' ids or families, or from, to and time.",
              "Label the rows and columns of the matrix, or choose the family column "
                  + draft.mention(Options.column(Field.FAMILY))
                  + ".");
    }
    SetupTableReader.read(layout.get(), draft, unit, initial());
    keep();
  }

  /** Makes the column that fits a table best the jobs' families. */
  private void findFamilies(SetupLayout layout) throws IOException, InputException {
    if (mix.isEmpty()
        && (draft.isDuelines() || draft.settings().has(Options.column(Field.FAMILY)))) {
      return;
    }
    Optional<String> header = FamilyColumn.find(layout, draft);
    if (header.isEmpty()) {
      return;
    }
    draft.notice(
        "The labels of the setups are the values of "
            + Problems.quote(header.get())
            + (mix.isEmpty() ? ", so that is the family." : "."));
    for (JobDraft job : draft.jobs()) {
      String family = job.info().getOrDefault(header.get(), "");
      if (mix.isEmpty()) {
        job.removeInfo(header.get());
        job.addInfo(familyHeader, job.text(Field.FAMILY));
      }
      job.set(Field.FAMILY, family, job.place(Field.ID));
    }
  }

  private void count(InputPlace place) throws InputException {
    if (++tables > 1 && mix.isEmpty()) {
      throw draft
          .problems()
          .fatal(
              place,
              "The setups are given in several tables.",
              "Say how they combine " + draft.mention(Options.COMBINE_SETUPS) + ".");
    }
  }

  private String initial() {
    return mix.map(SetupMix::nextInitial).orElseGet(() -> draft.settings().value(Options.INITIAL));
  }

  private void keep() throws InputException {
    if (mix.isPresent()) {
      mix.get().takeSetups();
    }
  }

  /** The sheet that the user names, or else those that their names or else their content show. */
  private List<Sheet> choose(Book book, List<Sheet> sheets) throws IOException, InputException {
    Optional<SettingValue> name = draft.settings().get(Options.SETUPS_SHEET);
    if (name.isPresent()) {
      return name.get().value().isEmpty() ? List.of() : List.of(book.sheet(name.get()));
    }
    List<Sheet> named = new ArrayList<>();
    List<Sheet> evident = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (CostTableReader.isNamedForCosts(sheet) || CostTableReader.holdsCosts(sheet, draft)) {
        continue;
      }
      if (SetupLayout.evidentIn(sheet).isPresent()) {
        evident.add(sheet);
      }
      if (Vocabulary.of("setups sheet").has(Vocabulary.name(sheet.name()))
          && !sheet.head().isEmpty()) {
        named.add(sheet);
      }
    }
    List<Sheet> both = named.stream().filter(evident::contains).toList();
    List<Sheet> found =
        mix.isPresent() && !evident.isEmpty() || named.isEmpty()
            ? evident
            : both.isEmpty() ? named : both;
    if (found.size() > 1 && mix.isEmpty()) {
      throw draft
          .problems()
          .fatal(
              InputPlace.of(book.source()),
              "Several sheets could hold the setups: "
                  + Problems.quote(found.stream().map(Sheet::name).toList())
                  + ".",
              "Choose one "
                  + draft.mention(Options.SETUPS_SHEET)
                  + ", or combine them "
                  + draft.mention(Options.COMBINE_SETUPS)
                  + ".");
    }
    evident.stream()
        .filter(sheet -> !found.contains(sheet))
        .findFirst()
        .ifPresent(
            sheet ->
                draft.warn(
                    "The sheet %s looks like setups too, but is not used. If it counts, combine them %s."
                        .formatted(
                            Problems.quote(sheet.name()), draft.mention(Options.COMBINE_SETUPS))));
    // A plan's only matrix holds its times, whatever the sheet is called.
    return found.isEmpty()
        ? sheets.stream().filter(CostTableReader::isNamedForCosts).limit(1).toList()
        : found;
  }
}
