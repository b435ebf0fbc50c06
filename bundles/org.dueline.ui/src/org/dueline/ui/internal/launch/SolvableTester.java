package org.dueline.ui.internal.launch;

import org.dueline.core.Catalog;
import org.dueline.model.format.InstanceReader;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Offers Run As for the extensions of the contributed formats that hold instances. */
public final class SolvableTester extends PropertyTester {
  @Override
  @NonNullByDefault({})
  public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
    return receiver instanceof IFile file
        && Catalog.get().formats().extensions(InstanceReader.class).stream()
            .anyMatch(extension -> extension.equalsIgnoreCase(file.getFileExtension()));
  }
}
