package org.dueline.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.dueline.common.internal.input.FileNames;
import org.dueline.core.Catalog;
import org.dueline.core.Formats;
import org.dueline.model.format.InputException;
import org.dueline.model.format.InstanceWriter;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.SolveRequest;
import org.dueline.study.internal.generate.Recipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code dueline generate}. */
@Command(name = "generate", description = "Make seeded random plans.", sortOptions = false)
final class GenerateCommand implements Callable<Integer> {
  /** The ids that the help lists. */
  static final class RecipeIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Recipe.all().stream().map(Recipe::id).iterator();
    }
  }

  private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--recipe",
      paramLabel = "ID",
      completionCandidates = RecipeIds.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: the first.")
  private String recipeId = Recipe.all().get(0).id();

  @Option(names = "--seed", paramLabel = "N", description = "The seed. Default: 1.")
  private long seed = SolveRequest.DEFAULT_SEED;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Make N plans, with rising seeds. Each file's name gets its seed: a-1.dueline.")
  private int count = 1;

  @Option(
      names = {"--output", "--out"},
      paramLabel = "FILE",
      description = "Where to write, in the format of its extension. Default: standard output.")
  private Optional<Path> output = Optional.empty();

  private final Terminal terminal;

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Adds an option for each name of a parameter; recipes may declare one name differently. */
  @Spec
  void addRecipeOptions(CommandSpec command) {
    spec = command;
    parametersByName()
        .forEach(
            (name, declared) ->
                command.addOption(
                    OptionSpec.builder("--" + name)
                        .type(String.class)
                        .paramLabel(declared.get(0).type() == Parameter.Type.INTEGER ? "N" : "X")
                        .description(
                            declared.stream().map(GenerateCommand::help).toArray(String[]::new))
                        .build()));
  }

  @Override
  public Integer call() throws InputException, IOException {
    Map<String, String> values = new HashMap<>();
    for (String name : parametersByName().keySet()) {
      Optional.ofNullable(spec.findOption(name).<String>getValue())
          .ifPresent(value -> values.put(name, value));
    }
    Recipe recipe = checkedRecipe(values);
    Formats formats = Catalog.get().formats();
    if (output.isEmpty()) {
      formats
          .writer(InstanceWriter.class, Path.of("plan.dueline"))
          .write(recipe.generate(values, seed), terminal.bytes());
      return 0;
    }
    for (int i = 0; i < count; i++) {
      Path file = count == 1 ? output.get() : FileNames.numbered(output.get(), seed + i);
      formats.write(recipe.generate(values, seed + i), file);
      terminal.notice("Wrote " + file);
    }
    return 0;
  }

  private Recipe checkedRecipe(Map<String, String> values) {
    if (count < 1 || count > 1 && output.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(),
          "Cannot make "
              + count
              + " plans. Use a --count of 1 or more, and --output for more than one.");
    }
    try {
      Recipe recipe = Recipe.byId(recipeId);
      recipe.check(values);
      return recipe;
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }

  private static Map<String, List<Parameter>> parametersByName() {
    return Recipe.all().stream()
        .flatMap(recipe -> recipe.parameters().stream())
        .distinct()
        .collect(Collectors.groupingBy(Parameter::name, LinkedHashMap::new, Collectors.toList()));
  }

  private static String help(Parameter parameter) {
    List<String> owners =
        Recipe.all().stream()
            .filter(recipe -> recipe.parameters().contains(parameter))
            .map(Recipe::id)
            .toList();
    String only = owners.size() < Recipe.all().size() ? String.join(", ", owners) + ": " : "";
    return only + parameter.help() + " Default: " + parameter.defaultValue() + ".";
  }
}
