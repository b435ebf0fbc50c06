package org.dueline.ui.editor.internal;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/** The pictures in the folders named icons. */
public final class Icons {
  private Icons() {}

  /** A picture of this bundle, by its name without the extension. */
  public static ImageDescriptor named(String name) {
    return of("org.dueline.ui.editor", name);
  }

  /** The picture of the Solve command, which is disposed of with a control. */
  static Image solve(Control owner) {
    return JFaceResources.managerFor(owner).create(of("org.dueline.ui", "solve"));
  }

  private static ImageDescriptor of(String bundle, String name) {
    return ResourceLocator.imageDescriptorFromBundle(bundle, "icons/" + name + ".svg")
        .orElse(ImageDescriptor.getMissingImageDescriptor());
  }
}
