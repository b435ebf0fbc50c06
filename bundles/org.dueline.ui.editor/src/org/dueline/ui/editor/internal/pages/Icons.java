package org.dueline.ui.editor.internal.pages;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The pictures in this bundle's folder icons. */
public final class Icons {
  private Icons() {}

  /** A picture, by its name without the extension. */
  public static ImageDescriptor named(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
        .orElse(ImageDescriptor.getMissingImageDescriptor());
  }
}
