package org.dueline.model.format;

import java.io.IOException;
import org.dueline.model.Instance;

/** A format from which instances can be read. */
public interface InstanceReader extends Format {
  /** Whether the content looks like this format, even if it is broken further on. */
  boolean recognises(Source source) throws IOException;

  /** How many instances the file holds. */
  default int count(Source source) throws IOException, InputException {
    return 1;
  }

  /** Reads an instance. */
  Instance read(Source source, ReadOptions options) throws IOException, InputException;
}
