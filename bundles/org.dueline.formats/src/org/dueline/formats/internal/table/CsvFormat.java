package org.dueline.formats.internal.table;

import java.io.IOException;
import org.dueline.formats.internal.TextFiles;
import org.dueline.formats.internal.sheet.Book;
import org.dueline.formats.internal.sheet.CsvSheet;
import org.dueline.model.format.Source;

/** Text tables of jobs, with commas, semicolons or tabs. */
public final class CsvFormat extends TableFormat {
  @Override
  boolean opens(Source source) throws IOException {
    return TextFiles.isText(source);
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return opens(source) && (CsvSheet.separatorOf(source).isPresent() || Book.isMarkup(source));
  }

  @Override
  public boolean recognisesSequence(Source source) throws IOException {
    return opens(source) && OrderTable.isIn(source);
  }
}
