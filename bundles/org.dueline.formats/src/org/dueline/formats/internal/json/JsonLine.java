package org.dueline.formats.internal.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.dueline.common.internal.input.fields.Field;

/** Members of a JSON object, laid out on one line. */
final class JsonLine {
  private final StringJoiner members = new StringJoiner(", ");

  static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  static String list(Collection<?> texts) {
    return texts.stream()
        .map(it -> quote(String.valueOf(it)))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  JsonLine text(String key, String value) {
    return put(key, quote(value));
  }

  JsonLine texts(String key, Collection<?> values) {
    return put(key, list(values));
  }

  /** Adds the planner's own columns of a job, if it has any. */
  JsonLine info(Map<String, String> columns) {
    JsonLine info = new JsonLine();
    columns.forEach(info::text);
    return columns.isEmpty() ? this : put(Field.INFO, info);
  }

  /** Adds a value whose string form is already JSON. */
  JsonLine put(String key, Object json) {
    members.add(quote(key) + ": " + json);
    return this;
  }

  String members() {
    return members.toString();
  }

  @Override
  public String toString() {
    return "{" + members + "}";
  }
}
