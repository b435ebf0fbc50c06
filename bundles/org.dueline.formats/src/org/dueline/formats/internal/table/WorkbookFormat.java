package org.dueline.formats.internal.table;

import java.io.IOException;
import org.dueline.formats.internal.sheet.Book;
import org.dueline.model.format.Source;

/** Workbooks of jobs, and perhaps of setups and settings. */
public class WorkbookFormat extends TableFormat {
  @Override
  boolean opens(Source source) throws IOException {
    return Book.isWorkbook(source);
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return opens(source);
  }

  @Override
  public boolean recognisesSequence(Source source) throws IOException {
    return opens(source);
  }
}
