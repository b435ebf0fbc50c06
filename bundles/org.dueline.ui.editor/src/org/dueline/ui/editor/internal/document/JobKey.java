package org.dueline.ui.editor.internal.document;

import java.util.Optional;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.FieldValue;
import org.dueline.ui.editor.internal.document.Json.Kind;

/**
 * Where a job has the cell of a column.
 *
 * @param name a key of the job, or the header of one of the planner's own columns
 * @param isInfo whether it is such a header
 */
public record JobKey(String name, boolean isInfo) {
  /** The key of a field. */
  public static JobKey of(Field field) {
    return new JobKey(field.key(), false);
  }

  /** The field, unless Dueline gives the column no meaning. */
  public Optional<Field> field() {
    return isInfo ? Optional.empty() : Field.withKey(name);
  }

  /** The column's header. */
  public String title() {
    return field().map(Field::title).orElse(name);
  }

  /** Where the reader reports a problem of a job's cell. */
  public JsonPath place(int job) {
    return JsonPath.parse("jobs." + job + "." + (isInfo ? Field.INFO + "." : "") + name);
  }

  /** What a job's cell shows. */
  String text(Json job) {
    Optional<Json> value =
        isInfo ? job.get(Field.INFO).flatMap(info -> info.get(name)) : job.get(name);
    if (value.isPresent() && value.get().kind() == Kind.ARRAY && holdsIds()) {
      return new FieldValue.Ids(value.get().items().stream().map(Json::text).toList()).text();
    }
    return value.map(Json::text).orElse("");
  }

  boolean holdsIds() {
    return field().filter(field -> field.kind() == Field.Kind.IDS).isPresent();
  }
}
