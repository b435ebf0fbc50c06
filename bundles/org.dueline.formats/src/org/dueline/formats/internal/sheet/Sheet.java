package org.dueline.formats.internal.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.model.format.InputException;

/**
 * A sheet of a workbook, or a text table. It is streamed, as a matrix may have 25 million cells.
 */
public abstract class Sheet {
  /** How many rows from the top are looked at to find a header. */
  protected static final int HEAD_ROWS = 100;

  /** Takes rows. */
  public interface Visitor {
    /** Takes a row, and says whether to go on. */
    boolean visit(Row row) throws InputException;
  }

  final Merges merges;

  private final String file;
  private final String name;
  private final boolean hidden;
  private final List<Row> head = new ArrayList<>();

  protected Sheet(String file, String name, boolean hidden) {
    this(file, name, hidden, new Merges());
  }

  Sheet(String file, String name, boolean hidden, Merges merges) {
    this.file = file;
    this.name = name.replaceAll("\\p{Cc}", " ");
    this.hidden = hidden;
    this.merges = merges;
  }

  /** The name on its tab; empty for a text table. */
  public String name() {
    return name;
  }

  /** The character between the cells of a text table. */
  public Optional<Character> separator() {
    return Optional.empty();
  }

  /** Whether the workbook hides it. */
  public boolean isHidden() {
    return hidden;
  }

  /** Whether a cell has its value from a merged cell that begins above it. */
  public boolean continues(int line, int column) {
    return merges.continues(line, column);
  }

  /** Passes each row that is not empty, from the top. */
  public abstract void rows(Visitor visitor) throws IOException, InputException;

  /** Passes each row that is not empty below a line. */
  public void rowsBelow(int line, Visitor visitor) throws IOException, InputException {
    rows(row -> row.line() <= line || visitor.visit(row));
  }

  /** The first rows that are not empty. */
  public List<Row> head() throws IOException, InputException {
    if (head.isEmpty()) {
      rows(row -> head.add(row) && head.size() < HEAD_ROWS);
    }
    return head;
  }

  /** The place of a cell, such as {@code Orders!C7}. */
  public InputPlace place(int line, int column) {
    return new InputPlace(
        file, line, (name.isEmpty() ? "" : name + "!") + Row.letters(column) + line);
  }

  /** The place of a row, or of the whole sheet for line 0. */
  public InputPlace place(int line) {
    return new InputPlace(file, line, name);
  }
}
