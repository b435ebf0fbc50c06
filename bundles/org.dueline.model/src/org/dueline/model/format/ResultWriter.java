package org.dueline.model.format;

import java.io.IOException;
import java.io.OutputStream;
import org.dueline.model.solver.Result;

/** A format in which results can be written. */
public interface ResultWriter extends Format {
  /** Writes the result, and leaves the stream open. */
  void write(Result result, OutputStream out) throws IOException;
}
