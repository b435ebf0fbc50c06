package org.dueline.ui.internal.launch;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The formats' remedies name options of the command line. This says where they are in Eclipse. */
public final class OptionHints {
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--[a-z][a-z-]*");

  private OptionHints() {}

  /** The message, followed by a line for each option that it names. */
  public static String addTo(String message) {
    String hints =
        OPTION
            .matcher(message)
            .results()
            .map(MatchResult::group)
            .distinct()
            .flatMap(
                option ->
                    tabOf(option)
                        .map(
                            tab ->
                                "\n"
                                    + option
                                    + " is on the "
                                    + tab
                                    + " tab of the launch configuration.")
                        .stream())
            .collect(Collectors.joining());
    return hints.isEmpty() ? message : message + "\n" + hints;
  }

  private static Optional<String> tabOf(String option) {
    return switch (option) {
      case "--setups", "--setups-by", "--index", "--format" -> Optional.of("Instance");
      case "--column",
          "--sheet",
          "--setups-sheet",
          "--unit",
          "--date-order",
          "--decimal",
          "--encoding" ->
          Optional.of("Spreadsheet");
      case "--plan-start", "--zone", "--shifts", "--holidays" -> Optional.of("Calendar");
      case "--initial" -> Optional.of("Start");
      default -> Optional.empty();
    };
  }
}
