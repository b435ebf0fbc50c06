package org.dueline.common.internal.input.options;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dueline.model.format.ReadSettings;

/**
 * How messages name an option. A front end {@link #addTo adds} its wording to the settings with
 * which it reads, and the readers compose their messages in it. No finished message is searched for
 * flags, so users' text stays as it is.
 */
public enum Wording {
  /** {@code "Plan start"}: for a form that shows the option, and unless another is asked for. */
  LABELS,
  /** {@code "Plan start" on the Calendar tab}: for launches. */
  TABS,
  /** {@code --plan-start}: for the command line. */
  FLAGS;

  private static final String KEY = "wording";

  /** The wording that some settings ask for. */
  public static Wording of(Map<String, String> settings) {
    for (Wording wording : values()) {
      if (wording.name().equals(settings.get(KEY))) {
        return wording;
      }
    }
    return LABELS;
  }

  /** A copy of the settings that asks for this wording. */
  public Map<String, String> addTo(Map<String, String> settings) {
    Map<String, String> all = new HashMap<>(settings);
    all.put(KEY, name());
    return all;
  }

  /** A warning where it stands among notices or other text. */
  public static String warning(String sentences) {
    return "Warning: " + sentences;
  }

  /** The first few of some items, and how many more there are. */
  public static <T> String few(Collection<T> items, int most, Function<T, String> text) {
    String first = items.stream().limit(most).map(text).collect(Collectors.joining(", "));
    return items.size() > most ? first + " and " + (items.size() - most) + " more" : first;
  }

  /** The option as the user finds it. A flag comes with its choices, which a form would list. */
  public String name(Option option) {
    return switch (this) {
      case LABELS -> '"' + option.label() + '"';
      case TABS -> LABELS.name(option) + " on the " + option.group().tab() + " tab";
      case FLAGS ->
          switch (option.kind()) {
            case COLUMN -> none(option) + option.placeholder();
            case CHOICE -> option.flag() + " " + String.join(" or ", option.choices().keySet());
            default -> option.flag();
          };
    };
  }

  /** How the user gives an option a value. */
  public String with(Option option, String value) {
    if (this != FLAGS) {
      return '"' + value + "\" as " + name(option);
    }
    boolean column = option.kind() == Option.Kind.COLUMN;
    String argument =
        column ? option.key().substring(ReadSettings.COLUMN.length()) + "=" + value : value;
    boolean plain = argument.matches("[\\p{L}\\p{N}_=+./:-]+");
    return option.flag() + " " + (plain ? argument : "'" + argument.replace("'", "'\\''") + "'");
  }

  /** How the user says that a table has no such column. */
  public String none(Option column) {
    return this == FLAGS
        ? column.flag() + " " + column.key().substring(ReadSettings.COLUMN.length()) + "="
        : name(column);
  }
}
