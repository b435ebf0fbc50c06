package org.dueline.launch.study.internal;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dueline.launch.internal.Moves;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.variables.VariablesPlugin;

/**
 * Paths as launch files hold them: with variables, so that a shared file works in any workspace.
 */
public final class Locations {
  private static final Pattern IN_WORKSPACE = Pattern.compile("\\$\\{workspace_loc:([^}]+)}(.*)");

  private Locations() {}

  /** The text for a resource, or for a name below it that need not exist yet. */
  public static String of(IResource resource, String... below) {
    return variable(resource.getFullPath())
        + Arrays.stream(below).map(name -> "/" + name).collect(Collectors.joining());
  }

  /** The text for a path, through its project if it has one. */
  public static String of(Path path) {
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      IPath location = project.getLocation();
      if (location != null && path.startsWith(location.toPath())) {
        String rest =
            location.toPath().relativize(path).toString().replace(File.separatorChar, '/');
        return rest.isEmpty() ? of(project) : of(project, rest);
      }
    }
    return path.toString();
  }

  /**
   * The path that a text stands for. A relative one starts at the workspace's folder.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public static Path resolve(String text) {
    try {
      String path =
          VariablesPlugin.getDefault().getStringVariableManager().performStringSubstitution(text);
      Path workspace = ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath();
      return workspace.resolve(path).normalize();
    } catch (CoreException | InvalidPathException e) {
      throw new IllegalArgumentException(text + " cannot be found. Choose it again.", e);
    }
  }

  /** The text for the same file or folder after some moves in the workspace. */
  static String after(Moves moves, String text) {
    Matcher parts = IN_WORKSPACE.matcher(text.strip());
    if (!parts.matches()) {
      return text;
    }
    // The variable must name something that exists, which what follows it need not.
    boolean exists = parts.group(2).isEmpty();
    return moves
        .of(IPath.fromOSString(parts.group(1) + parts.group(2)).makeAbsolute())
        .map(
            path ->
                exists || path.segmentCount() == 1
                    ? variable(path)
                    : variable(path.uptoSegment(1)) + "/" + path.removeFirstSegments(1))
        .orElse(text);
  }

  private static String variable(IPath resource) {
    return "${workspace_loc:" + resource + "}";
  }
}
