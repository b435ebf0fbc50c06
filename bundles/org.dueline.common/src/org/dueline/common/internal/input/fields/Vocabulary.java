package org.dueline.common.internal.input.fields;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The words for one meaning, in all the languages of {@code vocabulary.txt}. That file explains its
 * notation.
 */
public final class Vocabulary {
  private static final Pattern REFERENCE = Pattern.compile("\\{([a-z ]+)}");
  private static final Pattern MARKS = Pattern.compile("[\\u0300-\\u036F]");
  private static final Pattern OTHERS = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Map<String, List<String>> SECTIONS = load();
  private static final Map<String, Vocabulary> MEANINGS = new ConcurrentHashMap<>();

  private final List<String> lines;
  private final List<Pattern> patterns;

  private Vocabulary(List<String> lines) {
    this.lines = List.copyOf(lines);
    patterns = lines.stream().map(Pattern::compile).toList();
  }

  /** The words of a section; none if there is no such section. */
  public static Vocabulary of(String meaning) {
    return MEANINGS.computeIfAbsent(
        meaning, key -> new Vocabulary(SECTIONS.getOrDefault(key, List.of())));
  }

  /** A text in lower case and without accents. */
  public static String plain(String text) {
    if (isAscii(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    String lower = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return MARKS.matcher(lower).replaceAll("").replace("\u00DF", "ss");
  }

  /** The letters and digits of a {@link #plain} text, which are all that counts of a name. */
  public static String name(String text) {
    return OTHERS.matcher(plain(text)).replaceAll("");
  }

  /** One regular expression for each line, in which bars separate the words. */
  public List<String> lines() {
    return lines;
  }

  /** One regular expression for all the words. */
  public String any() {
    return String.join("|", lines);
  }

  /** The first line that a {@link #name} fits, from 0; -1 if it fits none. */
  public int rank(String name) {
    for (int line = 0; line < patterns.size(); line++) {
      if (patterns.get(line).matcher(name).matches()) {
        return line;
      }
    }
    return -1;
  }

  /** Whether a {@link #name} is one of these words. */
  public boolean has(String name) {
    return rank(name) >= 0;
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  private static Map<String, List<String>> load() {
    Map<String, List<String>> sections = new HashMap<>();
    try (InputStream in =
        Objects.requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
      List<String> section = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R")) {
        if (line.startsWith("[")) {
          section = new ArrayList<>();
          sections.put(line.substring(1, line.length() - 1), section);
        } else if (!line.isBlank() && !line.startsWith("#")) {
          section.add(expand(line.substring(line.indexOf(':') + 1).strip(), sections));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sections;
  }

  private static String expand(String words, Map<String, List<String>> sections) {
    return REFERENCE
        .matcher(words.replace(", ", "|"))
        .replaceAll(
            name ->
                "(?:"
                    + String.join("|", Objects.requireNonNull(sections.get(name.group(1))))
                    + ")");
  }
}
