package org.dueline.launch.internal.solve;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.dueline.common.internal.input.FileNames;
import org.dueline.core.Catalog;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ResultWriter;
import org.dueline.model.solver.Result;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** Writes results so that the workspace sees them. */
public final class ResultFiles {
  private ResultFiles() {}

  /** A file name for a result, which differs from that of its input. */
  public static String suggestedName(Optional<IFile> input, String extension) {
    return input.map(file -> FileNames.stem(file.getName()) + "-").orElse("")
        + "schedule."
        + extension;
  }

  /** Writes a result, in the format that the extension names, inside or outside the workspace. */
  public static void write(Result result, Path location) throws InputException, CoreException {
    Catalog.get().formats().write(result, location);
    for (IFile file :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location.toUri())) {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
    }
  }

  /** A result as the bytes of a JSON file. */
  public static byte[] json(Result result) throws InputException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Catalog.get().formats().writer(ResultWriter.class, Path.of("a.json")).write(result, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
