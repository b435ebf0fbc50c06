package org.dueline.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.TableField;
import org.dueline.common.internal.input.options.LikelySetups;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.DraftSettings;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.draft.SettingValue;
import org.dueline.formats.internal.sheet.Book;
import org.dueline.formats.internal.sheet.Sheet;
import org.dueline.formats.internal.table.header.Columns;
import org.dueline.formats.internal.table.header.HeaderSearch;
import org.dueline.formats.internal.table.header.SidewaysSheet;
import org.dueline.formats.internal.table.jobs.JobTableReader;
import org.dueline.formats.internal.table.setups.CostTableReader;
import org.dueline.formats.internal.table.setups.SetupColumn;
import org.dueline.formats.internal.table.setups.SetupSources;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.InstanceReader;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.SequenceReader;
import org.dueline.model.format.Source;

/** Reads plans and orders from workbooks and text tables alike. */
public abstract class TableFormat implements InstanceReader, SequenceReader {
  /** Whether a source is of the kind that this format opens. */
  abstract boolean opens(Source source) throws IOException;

  /** Opens a table, and tells a draft the settings that are saved beside it and in it. */
  public static Book open(Source source, PlanDraft draft) throws IOException, InputException {
    SavedSettings.readBeside(source, draft);
    Book book = Book.open(source, draft.settings(), draft::notice);
    try {
      SavedSettings.readIn(book, draft);
      return book;
    } catch (IOException | InputException e) {
      book.close();
      throw e;
    }
  }

  /** The sheet that the user names, or else the first visible one with ids and durations. */
  public static Columns findJobs(Book book, DraftSettings settings)
      throws IOException, InputException {
    Optional<SettingValue> name = settings.get(Options.SHEET);
    if (name.isPresent()) {
      return HeaderSearch.find(book.sheet(name.get()), settings);
    }
    List<Columns> all = new ArrayList<>();
    for (Sheet sheet : book.sheets()) {
      Columns columns = HeaderSearch.find(sheet, settings);
      if (!sheet.isHidden()
          && columns.usualScore() >= HeaderSearch.CERTAIN
          && columns.of(Field.DURATION) >= 0
          && !(columns.sheet() instanceof SidewaysSheet)) {
        return columns;
      }
      all.add(columns);
    }
    return Collections.max(
        all,
        Comparator.<Columns, Boolean>comparing(columns -> !columns.sheet().isHidden())
            .thenComparing(columns -> columns.header().line() > 0)
            .thenComparing(columns -> columns.hasDurations() && columns.of(Field.ID) >= 0)
            .thenComparing(columns -> !columns.sheet().name().equalsIgnoreCase(SavedSettings.NAME))
            .thenComparingInt(Columns::score));
  }

  @Override
  public List<String> readSequence(Source source) throws IOException, InputException {
    return OrderTable.read(source);
  }

  @Override
  public Optional<List<String>> readSequence(
      Source source, Instance plan, Map<String, String> settings)
      throws IOException, InputException {
    return opens(source) ? OrderTable.read(source, plan, settings) : Optional.empty();
  }

  @Override
  public Instance read(Source source, ReadOptions options) throws IOException, InputException {
    PlanDraft draft = new PlanDraft(source, options);
    try (Book book = open(source, draft)) {
      read(source, book, draft);
    }
    return draft.build();
  }

  private static void read(Source source, Book book, PlanDraft draft)
      throws IOException, InputException {

    List<Sheet> others = new ArrayList<>(book.sheets());
    SavedSettings.find(book).ifPresent(others::remove);
    Columns columns = findJobs(book, draft.settings());
    if (columns.header().line() == 0) {
      throw columns.sheet().place(0).refusal("The table is empty.", "Add a header and the jobs.");
    }
    checkIsTable(book.sheets().get(0), columns, draft);
    others.removeIf(sheet -> sheet.name().equals(columns.sheet().name()));
    // Beside the changeovers' costs, a finer unit would make lateness dearer.
    if (others.stream().anyMatch(sheet -> CostTableReader.holdsCosts(sheet, draft))) {
      draft.keepUnit();
    }
    JobTableReader jobs = new JobTableReader(columns, draft);
    SetupSources setups = new SetupSources(draft, jobs.read(), columns.title(Field.FAMILY));
    if (draft.setupsFiles().isEmpty()) {
      setups.readSheets(book, others);
    }
    CostTableReader.readAmong(others, draft);
    setups.readFiles();
    Optional<SetupColumn> column = jobs.setupColumn();
    if (column.isPresent()) {
      setups.read(column.get());
    }
    setups.finish();
    if (setups.isEmpty()) {
      reportNoSetups(source, draft);
    }
    jobs.warnOfUnusedSetups(setups.isEmpty());
    warnOfMoreJobs(others, draft);
    if (!others.isEmpty()) {
      draft.notice(
          "Ignored sheets: " + Problems.quote(others.stream().map(Sheet::name).toList()) + ".");
    }
  }

  private static void warnOfMoreJobs(List<Sheet> ignored, PlanDraft draft)
      throws IOException, InputException {
    for (Sheet sheet : draft.settings().has(Options.SHEET) ? List.<Sheet>of() : ignored) {
      if (isOfJobs(sheet, HeaderSearch.find(sheet, draft.settings()))) {
        draft.warn(
            "The sheet %s holds jobs too, which are not planned. Choose the sheet %s."
                .formatted(Problems.quote(sheet.name()), draft.mention(Options.SHEET)));
        return;
      }
    }
  }

  private static boolean isOfJobs(Sheet sheet, Columns columns) {
    return !sheet.isHidden() && columns.score() >= HeaderSearch.CERTAIN && columns.hasDurations();
  }

  /** Any text with a comma could be a table, but one without ids and with ragged rows hardly is. */
  private static void checkIsTable(Sheet sheet, Columns columns, PlanDraft draft)
      throws IOException, InputException {
    if ((columns.score() <= 1 || columns.sheet() != sheet)
        && columns.of(Field.ID) < 0
        && !draft.settings().has(Options.column(Field.ID))
        && sheet.separator().isPresent()
        && !sheet.place(0).file().toLowerCase(Locale.ROOT).matches(".*\\.[ct]sv")
        && sheet.head().stream().map(row -> row.cells().size()).distinct().count() > 1) {
      throw sheet
          .place(0)
          .refusal(
              "The format is not known.",
              "Use one of Dueline's formats. If this is a table of jobs, choose its columns "
                  + draft.mention(Options.column(Field.ID))
                  + ".");
    }
  }

  /** It is no surprise if the user says that there are none, or Dueline wrote the workbook so. */
  private static void reportNoSetups(Source source, PlanDraft draft) {
    DraftSettings settings = draft.settings();
    String text =
        "No setups are given (%s, a second sheet or a column), so all are 0."
            .formatted(settings.wording().name(Options.SETUPS));
    if (draft.isDuelines()
        || settings.has(Options.SETUPS_SHEET)
        || settings.has(Options.column(TableField.SETUP))) {
      draft.notice(text);
    } else {
      draft.warn(text + LikelySetups.offer(source, settings.wording()).map(" "::concat).orElse(""));
    }
  }
}
