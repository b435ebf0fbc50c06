package org.dueline.formats.internal.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.dueline.common.internal.input.fields.Role;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.ReadOption;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.model.format.ReadSettings;
import org.dueline.model.format.Source;

/** The settings that the user gave and that the file states. The user's count. */
public final class DraftSettings {
  /** More values of one option than a calendar may have holidays are not worth their memory. */
  public static final int MOST_KEPT = CalendarDraft.MAX_HOLIDAYS + 1;

  private final String file;
  private final Map<String, String> given;
  private final Map<ReadOption, List<SettingValue>> stated = new HashMap<>();
  private final Map<ReadOption, List<SettingValue>> saved = new HashMap<>();
  private final Set<ReadOption> asked = new HashSet<>();

  /** Starts with the user's settings for a source. */
  public DraftSettings(Source source, Map<String, String> given) {
    this.file = source.name();
    this.given = given;
  }

  /** How the user's front end names options. */
  public Wording wording() {
    return Wording.of(given);
  }

  /** Adds a value that the file states. */
  public void state(ReadOption option, String value, InputPlace place) {
    List<SettingValue> values = stated.computeIfAbsent(option, key -> new ArrayList<>());
    if (values.size() < MOST_KEPT) {
      values.add(new SettingValue(value, place));
    }
  }

  /** Lets what is stated from now on override what has been so far. */
  public void demoteStated() {
    saved.putAll(stated);
    stated.clear();
  }

  /** Whether the user gives an option a value. */
  public boolean isGiven(ReadOption option) {
    String value = given.get(option.key());
    return value != null && (!value.isBlank() || option.allowsNone());
  }

  /** Whether an option has a value. Unlike reading the value, this is no use of the option. */
  public boolean has(ReadOption option) {
    return isGiven(option) || stated.containsKey(option) || saved.containsKey(option);
  }

  /** The options that the user gave, and whose values no reader has needed. */
  List<ReadOption> idle() {
    return Options.settings().stream()
        .filter(option -> isGiven(option) && !asked.contains(option))
        .toList();
  }

  /** Reports each column that the user chose for a field that does not exist. */
  public void checkColumnFields(Problems problems) {
    for (String name : new TreeSet<>(given.keySet())) {
      String field = name.substring(name.indexOf('.') + 1);
      if (name.startsWith(ReadSettings.COLUMN) && !Role.keys().contains(field)) {
        problems.add(
            new InputPlace(file, 0, ""),
            "A column is chosen for " + Problems.quote(field) + ", which is not a field of a job.",
            "Use one of " + String.join(", ", Role.keys()) + ".");
      }
    }
  }

  /** The user's value, or else all that the file states. An empty one counts if it means "none". */
  public List<SettingValue> all(ReadOption option) {
    asked.add(option);
    if (!isGiven(option)) {
      return stated.getOrDefault(option, saved.getOrDefault(option, List.of()));
    }
    String value = given.getOrDefault(option.key(), "");
    String name = wording() == Wording.TABS ? option.label() : option.key();
    return List.of(new SettingValue(value.strip(), new InputPlace(file, 0, name)));
  }

  /** The value of an option that has only one. */
  public Optional<SettingValue> get(ReadOption option) {
    return all(option).stream().findFirst();
  }

  /** The value, or the empty string. */
  public String value(ReadOption option) {
    return get(option).map(SettingValue::value).orElse("");
  }

  /** One of the option's choices; empty if it is not set, or is reported as another word. */
  public Optional<String> choice(ReadOption option, Problems problems) {
    Set<String> words = option.choices().keySet();
    Optional<SettingValue> setting = get(option);
    Optional<String> word = words.stream().filter(value(option)::equalsIgnoreCase).findAny();
    if (setting.isPresent() && word.isEmpty()) {
      problems.add(
          setting.get().place(),
          Problems.quote(value(option)) + " is not a choice here.",
          "Use " + String.join(" or ", words) + ".");
    }
    return word;
  }
}
