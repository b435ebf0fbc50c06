package org.dueline.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.editor.internal.grid.CellGrid;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DarkEditorTest extends EditorCase {
  private final IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
  private ITheme before;

  @BeforeEach
  void turnDark() {
    before = themes.getActiveTheme();
    themes.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false);
    Ui.flush();
  }

  @AfterEach
  void turnBack() {
    themes.setTheme(before, false);
    Ui.flush();
  }

  @Test
  void theRulesAndTheirProblemsAreDrawnOnADarkGround() throws Exception {
    open(example("bakery-allergens.dueline"));
    type(1, 5, "nust");
    Ui.waitUntil("the cell is marked", () -> !grid().content().cell(1, 5).problem().isEmpty());
    select(0, Field.AFTER.ordinal(), 1, 1);
    screenshot("dark-jobs");
    assertDark(grid());

    Ui.page().toggleZoom(Ui.page().getReference(editor));
    try {
      screenshot("dark-rules");
      turnTo("Setups");
      screenshot("dark-setups");
      assertDark(grid());
    } finally {
      Ui.page().toggleZoom(Ui.page().getReference(editor));
    }
  }

  @Test
  void soIsAWorkbook() throws Exception {
    example("print-shop-setups.csv");
    IDE.openEditor(
        Ui.page(),
        file("print-shop.xlsx", Files.readAllBytes(repository("examples", "print-shop.csv"))));
    Ui.waitUntil("it is read", () -> says("beside the table"));

    screenshot("dark-workbook");
    assertDark(Widgets.all(window(), CellGrid.class).get(0));
  }

  private static void assertDark(CellGrid grid) {
    ImageData image = Screenshots.take(grid, "editor-dark-grid");
    int[] pixels = new int[image.width * image.height];
    image.getPixels(0, 0, pixels.length, pixels, 0);
    DoubleSummaryStatistics brightness =
        Arrays.stream(pixels)
            .mapToDouble(pixel -> image.palette.getRGB(pixel).getHSB()[2])
            .summaryStatistics();
    assertTrue(brightness.getAverage() < 0.45 && brightness.getMax() > 0.8, brightness.toString());
  }
}
