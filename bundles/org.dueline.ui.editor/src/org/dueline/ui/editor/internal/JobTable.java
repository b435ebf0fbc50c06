package org.dueline.ui.editor.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.FieldValue;
import org.dueline.model.Instance;

/** The jobs of a plan as Dueline has read them, under the columns that any of them fills. */
public final class JobTable {
  private final Instance plan;
  private final List<Field> fields;
  private final List<String> own;

  /** The table of a plan. */
  public JobTable(Instance plan) {
    this.plan = plan;
    fields =
        Stream.of(Field.values())
            .filter(field -> jobs().anyMatch(job -> field.of(plan, job).isPresent()))
            .toList();
    own = jobs().flatMap(job -> plan.info(job).keySet().stream()).distinct().toList();
  }

  /** The number of jobs. */
  public int size() {
    return plan.size();
  }

  /** The headers, with the unit where a column holds times. */
  public List<String> titles() {
    return Stream.concat(fields.stream().map(this::title), own.stream()).toList();
  }

  /** Whether a column holds amounts. */
  public boolean isNumeric(int column) {
    return column < fields.size() && fields.get(column).kind().isAmount();
  }

  /** A cell. */
  public String text(int job, int column) {
    return column < fields.size()
        ? fields.get(column).of(plan, job).map(FieldValue::text).orElse("")
        : plan.info(job).getOrDefault(own.get(column - fields.size()), "");
  }

  /** The cells of the first jobs. */
  public List<List<String>> rows(int most) {
    return jobs().limit(most).map(this::row).toList();
  }

  private List<String> row(int job) {
    return IntStream.range(0, fields.size() + own.size())
        .mapToObj(column -> text(job, column))
        .toList();
  }

  private String title(Field field) {
    boolean timed = field == Field.DURATION || field.kind().isTime() && plan.calendar().isEmpty();
    return field.title() + (timed && !plan.unit().isEmpty() ? " (" + plan.unit() + ")" : "");
  }

  private Stream<Integer> jobs() {
    return IntStream.range(0, plan.size()).boxed();
  }
}
