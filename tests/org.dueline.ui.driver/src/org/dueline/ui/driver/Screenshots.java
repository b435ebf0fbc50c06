package org.dueline.ui.driver;

import java.io.File;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Saves what is on the screen, in the folder that the property dueline.screenshots names. */
public final class Screenshots {
  /** GTK lays out and paints on its frame clock, which no event announces. */
  private static final long SETTLE_NANOS = 400_000_000;

  private Screenshots() {}

  /** Saves the part of the screen that a control covers as NAME.png, and returns its pixels. */
  public static ImageData take(Control control, String name) {
    long settled = System.nanoTime() + SETTLE_NANOS;
    Ui.waitUntil("the screen has settled", () -> System.nanoTime() > settled);
    control.update();
    Display display = control.getDisplay();
    Rectangle area =
        control instanceof Shell shell
            ? display.map(shell, null, shell.getClientArea())
            : display.map(control.getParent(), null, control.getBounds());
    Image image = new Image(display, area.width, area.height);
    GC screen = new GC(display);
    screen.copyArea(image, area.x, area.y);
    screen.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();

    File folder = new File(System.getProperty("dueline.screenshots", "target/screenshots"));
    folder.mkdirs();
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {pixels};
    loader.save(new File(folder, name + ".png").getPath(), SWT.IMAGE_PNG);
    return pixels;
  }
}
