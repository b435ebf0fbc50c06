package org.dueline.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.testing.Folders;
import org.junit.jupiter.api.Test;

/** Generates the schema's last definition, that of a job, from the declared fields. */
class SchemaTest {
  private static final String JOB =
      """
          "job": {
            "type": "object",
            "required": [%s],
            "additionalProperties": false,
            "properties": {
      %s,
              "%s": {"$ref": "#/$defs/info"}
            }
          }
        }
      }
      """;

  @Test
  void theCommittedSchemaIsCurrent() throws IOException {
    String committed = Files.readString(Folders.project("docs/dueline.schema.json"));
    String current = committed.substring(0, committed.indexOf("    \"job\": {")) + job();
    Path fresh = Files.writeString(Files.createTempFile("dueline.schema", ".json"), current);

    assertEquals(current, committed, "Copy " + fresh + " to docs/dueline.schema.json.");
    Files.delete(fresh);
  }

  private static String job() {
    return JOB.formatted(
        Arrays.stream(Field.values())
            .filter(Field::isRequired)
            .map(field -> '"' + field.key() + '"')
            .collect(Collectors.joining(", ")),
        Arrays.stream(Field.values()).map(SchemaTest::property).collect(Collectors.joining(",\n")),
        Field.INFO);
  }

  private static String property(Field field) {
    String type =
        switch (field.kind()) {
          case NAME -> field.isRequired() ? "label" : "name";
          case NUMBER, SPAN -> "amount";
          case IDS -> "ids";
          case START -> "start";
          case END -> "end";
        };
    String reference = "\"$ref\": \"#/$defs/" + type + '"';
    return "        \"%s\": {\n          \"description\": \"%s\",\n          %s%s\n        }"
        .formatted(
            field.key(),
            field.help().replace("\"", "\\\""),
            field.isRequired()
                ? reference
                : "\"anyOf\": [{" + reference + "}, {\"type\": \"null\"}]",
            field.byDefault().matches("\\d+")
                ? ",\n          \"default\": " + field.byDefault()
                : "");
  }
}
