package org.dueline.ui.editor.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dueline.model.Setups;
import org.dueline.ui.editor.internal.document.EditedPlan;
import org.dueline.ui.editor.internal.document.Families;
import org.dueline.ui.internal.forms.Offer;

/** Asks what is meant by a family that the setups do not have: a slip, or a new one. */
final class UnknownFamilies {
  private final JobsPage page;
  private final Offer offer;

  UnknownFamilies(JobsPage page) {
    this.page = page;
    offer = new Offer(page.body, 8);
  }

  void load(EditedPlan draft) {
    Families families = new Families(draft);
    List<String> unknown = draft.setups().by() == Setups.By.FAMILY ? families.unknown() : List.of();
    if (unknown.isEmpty()) {
      offer.withdraw();
      return;
    }
    String first = unknown.get(0);
    List<Offer.Choice> choices = new ArrayList<>();
    families
        .resembling(first)
        .ifPresent(
            meant -> choices.add(choice("Use " + quoted(meant), it -> it.reassign(first, meant))));
    boolean one = unknown.size() == 1;
    String adding = one ? "Add as a New Family" : "Add All as New Families";
    choices.add(choice(adding, it -> it.addMissing(unknown)));
    String others = one ? "" : ", and lack " + (unknown.size() - 1) + " more";
    offer.show("The setups have no family " + quoted(first) + others + ".", choices);
  }

  private Offer.Choice choice(String text, Consumer<Families> change) {
    return new Offer.Choice(
        text,
        () -> {
          page.editAndRemind(draft -> change.accept(new Families(draft)));
          page.setFocus();
        });
  }

  private static String quoted(String name) {
    return "\"%.40s\"".formatted(name);
  }
}
