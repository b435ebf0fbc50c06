package org.dueline.model.format;

import java.io.IOException;
import java.io.OutputStream;
import org.dueline.model.Instance;

/** A format in which instances can be written. */
public interface InstanceWriter extends Format {
  /** Writes the instance, and leaves the stream open. */
  void write(Instance instance, OutputStream out) throws IOException;
}
