package org.dueline.formats.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import org.dueline.model.format.ResultWriter;
import org.dueline.model.solver.Result;

/** The schedule as a table with tabs. */
public final class TsvReport implements ResultWriter {
  @Override
  public void write(Result result, OutputStream out) throws IOException {
    CsvReport.write(result, '\t', out);
  }
}
