package org.dueline.common.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dueline.model.format.Source;

/**
 * What the readers take from an earlier plan. It comes with the plan's {@link Source}, as the files
 * beside that do. The run history stores the components by their names.
 *
 * @param calendar settings by their keys, for a file that has no plan start of its own
 * @param ids the jobs that count as done if a precedence names them and the file has them no more
 */
public record Inheritance(Map<String, String> calendar, Set<String> ids) {
  /** That of a plan that follows on none. */
  public static final Inheritance NONE = new Inheritance(Map.of(), Set.of());

  private record Successor(Source file, Inheritance inherited) implements Source.Content {
    @Override
    public InputStream open() throws IOException {
      return file.open();
    }

    @Override
    public Optional<Source> sibling(String path) {
      return file.sibling(path);
    }
  }

  /** What a plan's file inherits. */
  public static Inheritance of(Source file) {
    return file.content() instanceof Successor successor ? successor.inherited : NONE;
  }

  /** The same file, as one that inherits this. */
  public Source passedTo(Source file) {
    return new Source(file.name(), new Successor(file, this));
  }
}
