package org.dueline.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.swt.graphics.ImageData;
import org.junit.jupiter.api.Test;

/** The checks that other tests rely on can fail. */
class WorkbenchCaseTest extends WorkbenchCase {
  @Test
  void noticesLoggedErrors() {
    ILog.of(getClass()).error("Logged on purpose");

    assertEquals(
        List.of("Logged on purpose"),
        takeLoggedErrors().stream().map(IStatus::getMessage).toList());
  }

  @Test
  void screenshotsShowThePaintedWindow() {
    ImageData image = Screenshots.take(Ui.page().getWorkbenchWindow().getShell(), "window");
    int[] pixels = new int[image.width * image.height];
    image.getPixels(0, 0, pixels.length, pixels, 0);

    assertTrue(Arrays.stream(pixels).distinct().count() > 50);
  }
}
