package org.dueline.formats;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.dueline.core.Catalog;
import org.dueline.core.Formats;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.InstanceWriter;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import org.dueline.testing.Folders;

/** Reads through the contributed formats, as the command line does, and keeps the notices. */
final class Reading {
  static final Formats FORMATS = Catalog.get().formats();

  final List<String> notices = new ArrayList<>();
  private final Map<String, String> settings = new HashMap<>();
  private Optional<Source> setups = Optional.empty();

  static Source text(String name, String content) {
    return Source.of(name, content.getBytes(StandardCharsets.UTF_8));
  }

  static Source example(String name) {
    return Source.of(Folders.project("examples/" + name));
  }

  static byte[] bytes(Instance instance, String extension) throws IOException, InputException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FORMATS.writer(InstanceWriter.class, Path.of("plan." + extension)).write(instance, out);
    return out.toByteArray();
  }

  static String dueline(Instance instance) throws IOException, InputException {
    return new String(bytes(instance, "dueline"), StandardCharsets.UTF_8);
  }

  static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "No <" + part + "> in:\n" + text);
    }
  }

  Reading set(String name, String value) {
    settings.put(name, value);
    return this;
  }

  Reading setups(String content) {
    setups = Optional.of(text("setups.csv", content));
    return this;
  }

  Instance read(Source source) throws InputException {
    return FORMATS.read(
        source,
        new ReadOptions(Optional.empty(), OptionalInt.empty(), setups, settings, notices::add));
  }

  Instance read(String content) throws InputException {
    return read(text("plan", content));
  }

  InputException refusal(Source source) {
    return assertThrows(InputException.class, () -> read(source));
  }

  InputException refusal(String content) {
    return refusal(text("plan", content));
  }

  String noticeText() {
    return String.join("\n", notices);
  }
}
