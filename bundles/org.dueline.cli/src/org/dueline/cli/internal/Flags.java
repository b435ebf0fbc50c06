package org.dueline.cli.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Role;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.RunOption;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.model.format.ReadSettings;
import org.dueline.model.solver.SolveRequest;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A mixin that gives a command the flags of some declared options. */
final class Flags {
  private final List<? extends Option> options;
  private final Map<String, OptionSpec> specs = new HashMap<>();

  Flags(List<? extends Option> options) {
    this.options = options;
  }

  @Spec
  void addTo(CommandSpec command) {
    options.forEach(option -> specs.computeIfAbsent(option.flag(), flag -> spec(option)));
    specs.values().forEach(command::addOption);
  }

  /** The value that the user typed; of several, the first. */
  Optional<String> given(Option option) {
    return all(option).stream().findFirst();
  }

  /** Each value that the user typed. */
  List<String> all(Option option) {
    Object value = Objects.requireNonNull(specs.get(option.flag())).getValue();
    Stream<?> values = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
    return values.map(String::valueOf).toList();
  }

  /** The file that the user named. */
  Optional<Path> path(Option option) {
    return given(option).map(Path::of);
  }

  /** The settings that were given, by key. The formats check them, and a column's field too. */
  Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>();
    for (Option option : Options.settings()) {
      Object value = Objects.requireNonNull(specs.get(option.flag())).getValue();
      if (value instanceof Map<?, ?> columns) {
        columns.forEach((field, header) -> settings.put(ReadSettings.COLUMN + field, "" + header));
      } else if (value != null) {
        settings.put(option.key(), String.join("\n", all(option)));
      }
    }
    return Wording.FLAGS.addTo(settings);
  }

  /** How many jobs the user freezes, once a request has taken that number. */
  int frozen() {
    return given(Options.FREEZE).map(Integer::valueOf).orElse(0);
  }

  /** Tells a request what was given. */
  SolveRequest applyTo(SolveRequest request) {
    for (Option option : options) {
      if (option instanceof RunOption run) {
        given(run)
            .ifPresent(text -> UsageException.blaming(run.flag(), () -> run.apply(request, text)));
      }
    }
    return request;
  }

  /** The options of solving come before those of output, and the options of reading after. */
  private static OptionSpec spec(Option option) {
    int order =
        Options.all().indexOf(option) + (option instanceof RunOption ? 0 : OutputOptions.ORDER);
    OptionSpec.Builder spec = OptionSpec.builder(option.flag()).order(order);
    if (option.kind() == Option.Kind.COLUMN) {
      return spec.paramLabel("FIELD=HEADER")
          .type(Map.class)
          .auxiliaryTypes(String.class, String.class)
          .description(
              "Which column of a table holds one of %s. May be repeated."
                  .formatted(String.join(", ", Role.keys())))
          .build();
    }
    Class<?> type = option.kind() == Option.Kind.FILE ? Path.class : String.class;
    return spec.paramLabel(option.placeholder())
        .type(option.isRepeatable() ? List.class : type)
        .auxiliaryTypes(type)
        .description(describe(option).replace("%", "%%"))
        .build();
  }

  private static String describe(Option option) {
    StringBuilder text = new StringBuilder(option.help());
    if (option.kind() == Option.Kind.CHOICE) {
      text.append(" Use ").append(String.join(" or ", option.choices().keySet())).append('.');
    }
    if (option.isRepeatable()) {
      text.append(" May be repeated.");
    }
    if (option.allowsNone()) {
      text.append(" Use '' for none.");
    }
    if (!option.example().isEmpty()) {
      text.append(" Such as '").append(option.example()).append("'.");
    }
    if (!option.byDefault().isEmpty()) {
      text.append(" Default: ").append(option.byDefault()).append('.');
    }
    return text.toString();
  }
}
