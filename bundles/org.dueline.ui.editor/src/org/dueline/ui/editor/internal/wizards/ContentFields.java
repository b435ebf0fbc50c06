package org.dueline.ui.editor.internal.wizards;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.solver.Parameter;
import org.dueline.study.internal.generate.Recipe;
import org.dueline.ui.editor.internal.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The choice between an empty instance and each recipe, with the fields that it declares. */
final class ContentFields {
  private static final int HELP_WIDTH = 440;

  /** The fields of one recipe. */
  private record RecipeFields(Recipe recipe, Map<String, Text> parameters, Text seed) {
    Map<String, String> values() {
      Map<String, String> values = new LinkedHashMap<>();
      parameters.forEach((name, text) -> values.put(name, text.getText().strip()));
      return values;
    }

    long seedValue() {
      return Long.parseLong(seed.getText().strip());
    }
  }

  private final Combo choice;
  private final List<RecipeFields> recipes = new ArrayList<>();

  ContentFields(Composite parent, Runnable onChange) {
    List<String> names = new ArrayList<>(List.of("Empty, to be filled in"));
    Recipe.all().forEach(recipe -> names.add("Generated: " + recipe.name()));
    choice = new Form(parent, 2, onChange).choice("&Start with:", names);
    Composite stack = Controls.stretch(new Composite(parent, SWT.NONE));
    StackLayout layout = new StackLayout();
    stack.setLayout(layout);
    layout.topControl = Controls.columns(stack, 1);
    Controls.note(
        (Composite) layout.topControl,
        "One job and no setups. Type more jobs in the editor, or paste them from a spreadsheet.");
    Recipe.all().forEach(recipe -> recipes.add(fields(stack, recipe, onChange)));
    choice.addListener(
        SWT.Selection,
        event -> {
          layout.topControl = stack.getChildren()[choice.getSelectionIndex()];
          stack.layout();
        });
  }

  /** What is wrong with the values, if anything. */
  Optional<String> problem() {
    try {
      chosen().ifPresent(fields -> fields.recipe().check(fields.values()));
      chosen().ifPresent(RecipeFields::seedValue);
      return Optional.empty();
    } catch (NumberFormatException e) {
      return Optional.of("The seed is no whole number. Use one such as 1.");
    } catch (IllegalArgumentException refused) {
      return Optional.of(refused.getMessage());
    }
  }

  /** What makes the instance, on any thread, from the values as they are now. */
  Supplier<Instance> instance(String name) {
    if (chosen().isEmpty()) {
      Job first = new Job("J1", 1, OptionalLong.empty(), 1, 0, "");
      return () -> Instance.builder(List.of(first)).name(name).build();
    }
    RecipeFields fields = chosen().get();
    Map<String, String> values = fields.values();
    long seed = fields.seedValue();
    return () -> fields.recipe().generate(values, seed);
  }

  private Optional<RecipeFields> chosen() {
    int index = choice.getSelectionIndex() - 1;
    return index < 0 ? Optional.empty() : Optional.of(recipes.get(index));
  }

  private static RecipeFields fields(Composite stack, Recipe recipe, Runnable onChange) {
    Composite panel = Controls.columns(stack, 1);
    explain(panel, recipe.description());
    Form form = new Form(panel, 3, onChange);
    Map<String, Text> parameters = new LinkedHashMap<>();
    for (Parameter parameter : recipe.parameters()) {
      Text text = form.text(Form.label(parameter.name()), parameter.defaultValue(), "");
      text.setToolTipText("Use " + parameter.range() + ".");
      explain(form.composite, parameter.help());
      parameters.put(parameter.name(), text);
    }
    Text seed = form.text("Seed:", "1", "");
    explain(form.composite, "The same values and seed give the same instance.");
    return new RecipeFields(recipe, parameters, seed);
  }

  private static void explain(Composite parent, String text) {
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(HELP_WIDTH, SWT.DEFAULT)
        .applyTo(Controls.note(parent, text));
  }
}
