package org.dueline.launch.internal.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.Options;
import org.dueline.core.Catalog;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ResultWriter;
import org.dueline.model.format.Source;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/**
 * Finds the files that settings name by paths such as {@code /project/plan.dueline}. A missing or
 * unfit file gets an {@link IllegalArgumentException} with a cause and remedy fit for users.
 */
public final class WorkspaceFiles {
  private WorkspaceFiles() {}

  /** The handle for a path, which need not exist; empty if no file could have that path. */
  public static Optional<IFile> at(String path) {
    IPath parsed = IPath.fromPortableString(path).makeAbsolute();
    return ResourcesPlugin.getWorkspace().validatePath(parsed.toString(), IResource.FILE).isOK()
        ? Optional.of(ResourcesPlugin.getWorkspace().getRoot().getFile(parsed))
        : Optional.empty();
  }

  /** How settings name a file. */
  public static String pathOf(IFile file) {
    return file.getFullPath().toPortableString();
  }

  /** The existing file that an option names, unless the option is empty. */
  public static Optional<IFile> input(SolveSettings settings, Option option) {
    Optional<String> path = settings.given(option);
    Optional<IFile> file = path.flatMap(WorkspaceFiles::at).filter(IFile::exists);
    if (path.isPresent() && file.isEmpty()) {
      throw new IllegalArgumentException(
          "The %s %s is not in the workspace. Choose a file of an open project."
              .formatted(option.noun(), path.get()));
    }
    return file;
  }

  /** The existing file to solve. */
  public static IFile instance(SolveSettings settings) {
    return input(settings, Options.PLAN)
        .orElseThrow(() -> new IllegalArgumentException("Choose the file to solve."));
  }

  /** What a file holds on disk, also if the workspace has not yet noticed a change. */
  public static Source source(IFile file) {
    return new Source(
        pathOf(file),
        new Source.Content() {
          @Override
          public InputStream open() throws IOException {
            try {
              return file.getContents(true);
            } catch (CoreException e) {
              throw new IOException(e.getMessage(), e);
            }
          }

          @Override
          public Optional<Source> sibling(String path) {
            return Optional.ofNullable(file.getLocation())
                .flatMap(onDisk -> Source.of(onDisk.toFile().toPath()).sibling(path));
          }
        });
  }

  /** Where on disk one of the settings' outputs goes. */
  public static Path output(SolveSettings settings, String path) {
    Optional<IFile> file = at(path);
    Optional<Path> location =
        file.filter(it -> it.getParent().isAccessible())
            .flatMap(it -> Optional.ofNullable(it.getLocation()))
            .map(IPath::toPath);
    if (location.isEmpty()) {
      throw new IllegalArgumentException(
          "The folder of the output file %s is not in the workspace. Choose a folder of an open project."
              .formatted(path));
    }
    checkDestination(settings, location.get());
    return location.get();
  }

  /** Checks that a result can be written under this name, and would replace none of its input. */
  public static void checkDestination(SolveSettings settings, Path destination) {
    for (Option input : List.of(Options.PLAN, Options.SETUPS)) {
      IPath location = IPath.fromPath(destination);
      if (at(settings.text(input)).filter(it -> location.equals(it.getLocation())).isPresent()) {
        throw new IllegalArgumentException(
            "The result would replace the %s %s. Choose another name."
                .formatted(input.noun(), settings.text(input)));
      }
    }
    try {
      Catalog.get().formats().writer(ResultWriter.class, destination.getFileName());
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
