package org.dueline.formats.internal.json;

import java.io.IOException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.DraftSettings;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.JobDraft;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.PlanVersion;
import org.dueline.model.PlanDate;
import org.dueline.model.format.InputException;

/** Reads a {@code .dueline} file into a draft. Keys may come in any order. */
final class DuelineReader {
  private final JsonInput in;
  private final PlanDraft draft;
  private final SetupsReader setups;
  private final Set<String> keys = new HashSet<>();
  private int version = PlanVersion.NEWEST;

  DuelineReader(JsonInput in, PlanDraft draft) {
    this.in = in;
    this.draft = draft;
    this.setups = new SetupsReader(in, draft);
  }

  void read() throws IOException, InputException {
    InputPlace top = in.place();
    if (!in.objectWithoutNulls(this::member)) {
      return;
    }
    if (!keys.contains("jobs") && keys.contains("sequence")) {
      throw top.refusal(
          "This is a result, not a plan.", "Open the plan, and use this file as its start order.");
    }
    if (!keys.contains("format")) {
      String remedy = "Add \"format\": " + PlanVersion.NEWEST + ".";
      draft.problems().add(top, "The key \"format\" is missing.", remedy);
    }
    if (!keys.contains("jobs")) {
      throw draft.problems().fatal(top, "The key \"jobs\" is missing.", "Add a list of jobs.");
    }
    setups.finish(version);
  }

  private void member(String key) throws IOException, InputException {
    switch (key) {
      case "$schema" -> in.skip();
      case "format" -> version = in.version();
      case "name" -> in.text().ifPresent(draft::name);
      case "unit" -> in.text().ifPresent(draft::unit);
      case "calendar" -> calendar();
      case "jobs" -> jobs();
      case "setups" -> setups.read();
      default -> in.unknown(key, "format, name, unit, calendar, jobs, setups");
    }
    if (List.of("format", "jobs", "sequence").contains(key)) {
      keys.add(key);
    }
  }

  private void calendar() throws IOException, InputException {
    InputPlace place = in.place();
    DraftSettings settings = draft.settings();
    if (in.objectWithoutNulls(this::calendarMember) && settings.get(Options.PLAN_START).isEmpty()) {
      settings.state(Options.PLAN_START, "", place);
    }
  }

  private void calendarMember(String key) throws IOException, InputException {
    DraftSettings settings = draft.settings();
    switch (key) {
      case "start" -> in.setting(Options.PLAN_START, settings);
      case "zone" -> in.setting(Options.ZONE, settings);
      case "shifts" -> in.array(index -> in.setting(Options.SHIFTS, settings));
      case "holidays" -> in.array(index -> in.setting(Options.HOLIDAYS, settings));
      default -> in.unknown(key, "start, zone, shifts, holidays");
    }
  }

  private void jobs() throws IOException, InputException {
    InputPlace place = in.place();
    if (in.array(index -> job()) == 0) {
      draft.problems().add(place, "The plan has no jobs.", "Add at least one.");
    }
  }

  private void job() throws IOException, InputException {
    InputPlace place = in.place();
    JobDraft job = draft.addJob(place);
    Set<Field> missing = EnumSet.allOf(Field.class);
    missing.removeIf(field -> !field.isRequired());
    job.locate(Field.FAMILY, new InputPlace(place.file(), place.line(), place.path() + ".family"));
    if (in.object(key -> field(job, key).ifPresent(missing::remove))) {
      for (Field field : missing) {
        InputPlace at =
            new InputPlace(place.file(), place.line(), place.path() + "." + field.key());
        String cause = "The job has no " + field.key() + ".";
        draft.problems().add(at, cause, "Give every job an id and a duration.");
      }
    }
  }

  /** Reads one key of a job, and says which field that gave a value. */
  private Optional<Field> field(JobDraft job, String key) throws IOException, InputException {
    Optional<Field> known = Field.withKey(key);
    if (key.equals(Field.INFO)) {
      info(job);
    } else if (known.isEmpty()) {
      in.unknown(key, String.join(", ", Field.keys()) + ", " + Field.INFO);
    }
    if (known.isEmpty() || in.isNull()) {
      return Optional.empty();
    }
    Field field = known.get();
    InputPlace place = in.place();
    if (field.kind() == Field.Kind.NAME) {
      in.text().ifPresent(text -> job.set(field, text, place));
    } else if (field.kind() == Field.Kind.IDS) {
      Set<String> ids = new LinkedHashSet<>();
      in.array(
          index -> {
            draft.checkSize(index + 1, place);
            in.text().ifPresent(ids::add);
          });
      job.setAfter(List.copyOf(ids), place);
    } else if (in.isText() && field.kind().takesDate()) {
      try {
        job.set(field, PlanDate.parse(in.text().orElse("")), place);
      } catch (IllegalArgumentException e) {
        in.report(
            String.valueOf(e.getMessage()).replaceAll("\\p{Cc}", " "), "A number takes no quotes.");
      }
    } else {
      job.set(field, in.number(), place);
    }
    return known;
  }

  private void info(JobDraft job) throws IOException, InputException {
    if (!in.isNull()) {
      in.object(header -> job.addInfo(header, in.isNull() ? "" : in.text().orElse("")));
    }
  }
}
