package org.dueline.model.format;

import java.io.IOException;
import java.util.List;

/** A format from which an order of jobs can be read. */
public interface SequenceReader extends Format {
  /** Whether the content looks like an order in this format. */
  boolean recognisesSequence(Source source) throws IOException;

  /** Reads the job ids from first to last. */
  List<String> readSequence(Source source) throws IOException, InputException;
}
