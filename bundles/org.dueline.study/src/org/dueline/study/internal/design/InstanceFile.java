package org.dueline.study.internal.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dueline.common.internal.input.FileNames;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;

/**
 * Where an instance is kept.
 *
 * @param name the file's name without its extension, then {@code _index} if it holds many
 * @param file the file
 * @param index which instance of a file with many, from 1
 */
public record InstanceFile(String name, Path file, OptionalInt index) {

  /** The instances of a file. */
  static List<InstanceFile> in(Path file, Engine engine) throws InputException {
    String stem = FileNames.stem(file.toString());
    int count = engine.counter().count(Source.of(file));
    if (count == 1) {
      return List.of(new InstanceFile(stem, file, OptionalInt.empty()));
    }
    return IntStream.rangeClosed(1, count)
        .mapToObj(index -> new InstanceFile(stem + "_" + index, file, OptionalInt.of(index)))
        .toList();
  }

  /** Reads the instance, and drops the reader's notices. */
  public Instance read(Engine engine) throws InputException {
    return read(engine, notice -> {});
  }

  Instance read(Engine engine, Consumer<String> notices) throws InputException {
    ReadOptions options =
        new ReadOptions(Optional.empty(), index, Optional.empty(), Map.of(), notices);
    return engine.reader().read(Source.of(file), options);
  }
}
