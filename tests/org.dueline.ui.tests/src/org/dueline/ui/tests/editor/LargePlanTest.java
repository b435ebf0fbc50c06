package org.dueline.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.core.Catalog;
import org.dueline.model.Instance;
import org.dueline.study.internal.generate.Recipe;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.editor.internal.document.EditedPlan;
import org.dueline.ui.editor.internal.document.JobKey;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A plan that is long enough to be read in the background. */
class LargePlanTest extends EditorCase {
  private String original;

  @BeforeEach
  void openPlan() throws Exception {
    IFile plan = project.getFile("large.dueline");
    Instance drawn = Recipe.byId("cicirello").generate(Map.of("jobs", "200"), 1);
    Catalog.get().formats().write(drawn, plan.getLocation().toPath());
    plan.refreshLocal(IResource.DEPTH_ZERO, null);
    open(plan);
    original = text();
  }

  @Test
  void noEditSlipsInWhileAnUndoIsBeingRead() throws Exception {
    select(0, 0, 1, 1);
    tool("Add Job");
    assertEquals(201, grid().content().filledRowCount());

    editor
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand(ActionFactory.UNDO.getCommandId(), null);
    grid().content().write(1, 1, List.of(List.of("777")));

    assertTrue(says("still being read"));
    assertEquals(200, grid().content().filledRowCount());
    assertEquals(original, text());
  }

  @Test
  void anUndoShowsOnceItIsRead() throws Exception {
    type(0, 1, "777");

    menu(ActionFactory.UNDO);

    Ui.waitUntil("the undo shows", () -> !row(0).get(1).equals("777"));
    assertEquals(original, text());
  }

  @Test
  void aTextThatWasBrokenOnTheSourcePageIsNotShownAsItWas() throws Exception {
    turnTo("Source");
    document().replace(0, 1, "[");

    turnTo("Jobs");

    assertFalse(grid().isVisible());
    assertTrue(Widgets.all(page(), Link.class).get(0).getText().contains("Mend it"));
  }

  /** The oracle reads the text anew for each step, and prints all of it. */
  @Test
  void keptDraftsGiveTheTextThatFreshOnesWould() {
    Random random = new Random(14);
    for (int step = 0; step < 40; step++) {
      int job = random.nextInt(150);
      int other = random.nextInt(150);
      List<List<String>> name = List.of(List.of("step " + step));
      Consumer<EditedPlan> change =
          switch (step % 6) {
            case 0 -> draft -> draft.jobs().insert(job, 2);
            case 1 -> draft -> draft.setups().times().write(job, other, "x");
            case 2 -> draft -> draft.jobs().duplicate(List.of(job));
            case 3 -> draft -> draft.jobs().write(job, List.of(JobKey.of(Field.ID)), name);
            case 4 -> draft -> draft.jobs().move(List.of(job), other);
            default -> draft -> draft.jobs().delete(List.of(job));
          };
      EditedPlan fresh = EditedPlan.of(text()).orElseThrow();
      change.accept(fresh);

      assertTrue(editor.edit(change));
      assertTrue(fresh.text().equals(text()), "step " + step);
    }
  }
}
