package org.dueline.common.internal.input.fields;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dueline.model.PlanDate;

/** What a job has in one {@link Field}, as a file would state it. */
public sealed interface FieldValue {
  /** The value as a person would type it. */
  String text();

  /** An id or a family. */
  record Name(String text) implements FieldValue {}

  /** A time in the plan's unit, or a plain number. */
  record Amount(BigDecimal number) implements FieldValue {
    @Override
    public String text() {
      return number.toPlainString();
    }
  }

  /** A time that was stated as a date. */
  record Dated(PlanDate date) implements FieldValue {
    @Override
    public String text() {
      return date.toString();
    }
  }

  /** The ids of other jobs. */
  record Ids(List<String> ids) implements FieldValue {
    private static final Pattern PART =
        Pattern.compile("\\h*+\"((?:[^\"]++|\"\")*+)\"\\h*+(?=[,;\\v]|$)|[^,;\\v]+");
    private static final Pattern PLAIN =
        Pattern.compile("(?![\\h\\p{C}])[^,;\"\\v]+(?<![\\h\\p{C}])");

    /** Takes a copy. */
    public Ids {
      ids = List.copyOf(ids);
    }

    /** Reads ids between commas, semicolons or line breaks. One in quotes may hold those too. */
    public static Ids parse(String text) {
      return new Ids(
          PART.matcher(text)
              .results()
              .map(
                  part ->
                      part.group(1) == null
                          ? part.group().replaceAll("^\\h+|\\h+$", "")
                          : part.group(1).replace("\"\"", "\""))
              .filter(id -> !id.isEmpty())
              .toList());
    }

    /** The ids as {@link #parse} reads them. */
    @Override
    public String text() {
      return ids.stream()
          .map(id -> PLAIN.matcher(id).matches() ? id : '"' + id.replace("\"", "\"\"") + '"')
          .collect(Collectors.joining(", "));
    }
  }
}
