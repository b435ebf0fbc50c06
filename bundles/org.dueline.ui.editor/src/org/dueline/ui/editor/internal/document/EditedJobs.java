package org.dueline.ui.editor.internal.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.FieldValue;
import org.dueline.model.Instance;
import org.dueline.model.Setups;
import org.dueline.ui.editor.internal.document.Json.Kind;

/** The jobs of a draft. Every change takes the setups and the After lists along. */
public final class EditedJobs {
  /** The keys that Dueline reads, in the order that it writes them. */
  static final List<String> KEYS =
      Stream.concat(Field.keys().stream(), Stream.of(Field.INFO)).toList();

  /** The origin of a job, or of a row of the setups, that did not exist before. */
  static final int NEW = -1;

  private final EditedPlan draft;
  private final Json array;
  private int size;

  EditedJobs(EditedPlan draft, Json array) {
    this.draft = draft;
    this.array = array;
    size = array.items().size();
  }

  /** The number of jobs. */
  public int size() {
    return size;
  }

  /** The fields, the planner's own columns, and the further keys that any job has. */
  public List<JobKey> keys() {
    Set<JobKey> keys = new LinkedHashSet<>(Stream.of(Field.values()).map(JobKey::of).toList());
    new EditedInfo(draft).headers().forEach(header -> keys.add(new JobKey(header, true)));
    array.items().forEach(job -> job.keys().forEach(key -> keys.add(new JobKey(key, false))));
    keys.remove(new JobKey(Field.INFO, false));
    return List.copyOf(keys);
  }

  /** What a job has in a column, or the empty string. */
  public String text(int job, JobKey key) {
    return array.item(job).map(key::text).orElse("");
  }

  /** A job's id. */
  public String id(int job) {
    return text(job, JobKey.of(Field.ID));
  }

  /** What each job has under a key. */
  public List<String> column(String key) {
    return array.items().stream().map(job -> job.text(key)).toList();
  }

  /** Writes rows of cells under the given keys, from a job on. Rows past the end become jobs. */
  public void write(int first, List<JobKey> keys, List<List<String>> rows) {
    if (first + rows.size() > size) {
      insert(size, first + rows.size() - size);
    }
    List<String> idsBefore = column("id");
    // The ids go first, since lists that are pasted with them already use the new ones.
    JobKey id = JobKey.of(Field.ID);
    if (keys.contains(id)) {
      writeColumn(first, id, keys.indexOf(id), rows);
      IdLists.rename(array.items(), idsBefore, column("id"));
    }
    for (JobKey key : keys) {
      if (!key.equals(id)) {
        writeColumn(first, key, keys.indexOf(key), rows);
      }
    }
    EditedSetups setups = draft.setups();
    if (setups.by() == Setups.By.JOB) {
      setups.renameJobs(idsBefore, column("id"));
    }
  }

  /** Lets jobs wait for those with some ids, besides those that they wait for already. */
  public void addAfter(List<Integer> jobs, List<String> ids) {
    JobKey key = JobKey.of(Field.AFTER);
    List<List<String>> rows = new ArrayList<>(Collections.nCopies(size, List.of()));
    for (int job : jobs) {
      List<String> all = new ArrayList<>(FieldValue.Ids.parse(text(job, key)).ids());
      ids.stream().filter(id -> !id.equals(id(job))).forEach(all::add);
      rows.set(job, List.of(new FieldValue.Ids(all).text()));
    }
    writeColumn(0, key, 0, rows);
  }

  /** Inserts new jobs, which take the family of their neighbour. */
  public void insert(int index, int count) {
    List<Integer> origins = unchanged();
    origins.addAll(index, Collections.nCopies(count, NEW));
    rearrange(origins);
  }

  /** Inserts copies of jobs, given in ascending order, after the last of them. */
  public void duplicate(List<Integer> jobs) {
    List<Integer> origins = unchanged();
    origins.addAll(jobs.get(jobs.size() - 1) + 1, jobs);
    rearrange(origins);
  }

  /** Deletes jobs. */
  public void delete(List<Integer> jobs) {
    List<Integer> origins = unchanged();
    origins.removeAll(Set.copyOf(jobs));
    rearrange(origins);
  }

  /** Moves jobs, given in ascending order, so that the first of them has the given index. */
  public void move(List<Integer> jobs, int index) {
    List<Integer> origins = unchanged();
    origins.removeAll(Set.copyOf(jobs));
    origins.addAll(index, jobs);
    rearrange(origins);
  }

  /** Puts the jobs with these ids first, in this order. */
  public void reorder(List<String> ids) {
    Map<String, Integer> ranks = new HashMap<>();
    ids.forEach(id -> ranks.putIfAbsent(id, ranks.size()));
    List<String> present = column("id");
    if (present.stream().noneMatch(ranks::containsKey)) {
      throw new Refusal("The plan has none of the schedule's jobs. Solve it again.");
    }
    List<Integer> origins = unchanged();
    origins.sort(Comparator.comparing(job -> ranks.getOrDefault(present.get(job), ranks.size())));
    rearrange(origins);
  }

  private void writeColumn(int first, JobKey key, int column, List<List<String>> rows) {
    Set<String> ids = key.holdsIds() ? Set.copyOf(column("id")) : Set.of();
    EditedInfo info = new EditedInfo(draft);
    for (int row = 0; row < rows.size(); row++) {
      Json job = array.item(first + row).orElseThrow();
      if (column >= rows.get(row).size() || rows.get(row).get(column).equals(key.text(job))) {
        continue;
      }
      String typed = rows.get(row).get(column);
      if (key.isInfo()) {
        info.write(job, key.name(), typed);
      } else {
        Optional<Json> value = key.holdsIds() ? IdLists.parse(typed, ids) : value(job, key, typed);
        job.put(key.name(), value, KEYS);
      }
      if (!typed.isBlank() && key.field().filter(Field::isRule).isPresent()) {
        draft.requireFormat2();
      }
    }
  }

  private Optional<Json> value(Json job, JobKey key, String typed) {
    if (key.equals(JobKey.of(Field.DURATION))) {
      return Cells.duration(typed, draft.root().text("unit"));
    }
    boolean wasNumber = job.get(key.name()).filter(old -> old.kind() == Kind.LITERAL).isPresent();
    boolean amount = key.field().map(field -> field.kind().isAmount()).orElse(wasNumber);
    return amount ? Cells.amount(typed) : Cells.text(typed);
  }

  private List<Integer> unchanged() {
    return new ArrayList<>(IntStream.range(0, size).boxed().toList());
  }

  /** Makes job i what job {@code origins[i]} was; a repeated origin gives a copy. */
  private void rearrange(List<Integer> origins) {
    if (origins.size() > Math.max(size, Instance.MAX_JOBS)) {
      throw new Refusal(
          "That would make %,d jobs, and the limit is %,d. Split the plan.",
          origins.size(), Instance.MAX_JOBS);
    }
    List<Json> before = array.items();
    List<String> idsBefore = column("id");
    Set<String> taken = new HashSet<>(idsBefore);
    taken.addAll(draft.setups().labels());
    Set<Integer> placed = new HashSet<>();
    List<Json> after = new ArrayList<>();
    String family = size > 0 ? text(0, JobKey.of(Field.FAMILY)) : firstFamily();
    int fresh = size;
    for (int origin : origins) {
      Json job;
      if (origin == NEW) {
        job = Json.object();
        job.put("id", Json.string(unused(taken, "J", ++fresh)), KEYS);
        job.put("duration", Cells.amount("1"), KEYS);
        job.put("family", family.isEmpty() ? Optional.empty() : Cells.text(family), KEYS);
      } else if (placed.add(origin)) {
        job = before.get(origin);
      } else {
        job = before.get(origin).copy();
        job.put("id", Json.string(unused(taken, idsBefore.get(origin) + "-", 2)), KEYS);
      }
      family = job.text("family");
      after.add(job);
    }
    array.setItems(after, "," + draft.newline(4));
    size = after.size();
    IdLists.delete(after, idsBefore, column("id"));
    if (draft.setups().by() == Setups.By.JOB) {
      draft.setups().followJobs(idsBefore, origins, column("id"));
    }
  }

  private String firstFamily() {
    EditedSetups setups = draft.setups();
    return setups.by() == Setups.By.FAMILY ? setups.labels().stream().findFirst().orElse("") : "";
  }

  private static String unused(Set<String> taken, String prefix, int firstNumber) {
    int number = firstNumber;
    while (!taken.add(prefix + number)) {
      number++;
    }
    return prefix + number;
  }
}
