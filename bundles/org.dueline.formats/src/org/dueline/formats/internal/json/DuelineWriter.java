package org.dueline.formats.internal.json;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.FieldValue;
import org.dueline.formats.internal.draft.Pauses;
import org.dueline.formats.internal.draft.PlanVersion;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.Scale;
import org.dueline.model.Setups;

/** Writes a {@code .dueline} file with one job and one matrix row to a line, to diff well. */
final class DuelineWriter {
  /** The value for each changeover. */
  private interface Cells {
    String json(int from, int to);
  }

  private final Instance instance;
  private final Scale time;
  private final Writer out;

  DuelineWriter(Instance instance, Writer out) {
    this.instance = instance;
    this.time = instance.timeScale();
    this.out = out;
  }

  void write() throws IOException {
    out.write("{\n  \"format\": " + PlanVersion.of(instance) + ",\n");
    out.write("  \"name\": " + JsonLine.quote(instance.name()) + ",\n");
    if (!instance.unit().isEmpty()) {
      out.write("  \"unit\": " + JsonLine.quote(instance.unit()) + ",\n");
    }
    if (instance.calendar().isPresent()) {
      calendar(instance.calendar().get());
    }
    out.write("  \"jobs\": [");
    for (int index = 0; index < instance.size(); index++) {
      out.write((index == 0 ? "\n    " : ",\n    ") + job(index));
    }
    out.write("\n  ]");
    if (instance.setups().by() != Setups.By.NONE) {
      setups(instance.setups());
    }
    out.write("\n}\n");
    out.flush();
  }

  private void calendar(PlanCalendar calendar) throws IOException {
    out.write("  \"calendar\": {\n    \"start\": \"" + calendar.start() + "\",\n");
    out.write("    \"zone\": " + JsonLine.quote(calendar.zone().getId()));
    if (!calendar.shifts().isEmpty()) {
      out.write(",\n    \"shifts\": " + JsonLine.list(calendar.shifts()));
    }
    List<String> pauses = Pauses.of(calendar);
    if (!pauses.isEmpty()) {
      out.write(",\n    \"holidays\": " + JsonLine.list(pauses));
    }
    out.write("\n  },\n");
  }

  private JsonLine job(int index) {
    JsonLine line = new JsonLine();
    for (Field field : Field.values()) {
      field.of(instance, index).ifPresent(value -> put(line, field, value));
    }
    return line.info(instance.info(index));
  }

  private static void put(JsonLine line, Field field, FieldValue value) {
    if (value instanceof FieldValue.Ids list) {
      line.texts(field.key(), list.ids());
    } else if (!(value instanceof FieldValue.Amount)) {
      line.text(field.key(), value.text());
    } else if (!value.text().equals(field.byDefault())) {
      line.put(field.key(), value.text());
    }
  }

  private void setups(Setups setups) throws IOException {
    out.write(",\n  \"setups\": {\n");
    out.write("    \"by\": \"" + (setups.by() == Setups.By.JOB ? "job" : "family") + "\",\n");
    out.write("    \"labels\": " + JsonLine.list(setups.labels()) + ",\n");
    matrix(
        "    ",
        (from, to) -> setups.isForbidden(from, to) ? "null" : time.format(setups.time(from, to)));
    if (setups.timeCost() > 0) {
      out.write(",\n    \"timeCost\": " + instance.weightScale().format(setups.timeCost()));
    }
    if (setups.hasCosts()) {
      Scale cost = instance.costScale();
      out.write(",\n    \"costs\": {\n");
      matrix("      ", (from, to) -> cost.format(setups.cost(from, to)));
      out.write("\n    }");
    }
    out.write("\n  }");
  }

  private void matrix(String indent, Cells cells) throws IOException {
    out.write(indent + "\"initial\": " + row(Setups.START, cells) + ",\n");
    out.write(indent + "\"matrix\": [");
    for (int from = 0; from < instance.setups().labels().size(); from++) {
      out.write((from == 0 ? "\n  " : ",\n  ") + indent + row(from, cells));
    }
    out.write("\n" + indent + "]");
  }

  private String row(int from, Cells cells) {
    return IntStream.range(0, instance.setups().labels().size())
        .mapToObj(to -> cells.json(from, to))
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
