package org.dueline.ui.editor.internal.problems;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dueline.model.format.Problem;
import org.dueline.ui.editor.internal.document.Json;
import org.dueline.ui.editor.internal.document.JsonPath;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;

/** Keeps the Problems markers of a plan file. */
public final class ProblemMarkers {
  /** The id of the marker type. */
  public static final String TYPE = "org.dueline.ui.editor.problem";

  /** The attribute that holds the problem's {@link JsonPath}. */
  public static final String PLACE = "place";

  /** Well within what the workspace can store in one attribute. */
  private static final int LONGEST_TEXT = 2000;

  private ProblemMarkers() {}

  /**
   * Replaces the markers of a file.
   *
   * @param root the file's content, if it is at hand, to underline the very values that are wrong
   */
  static void update(IFile file, List<Problem> problems, Optional<Json> root) {
    ICoreRunnable replacing =
        monitor -> {
          file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
          for (Problem problem : problems) {
            file.createMarker(TYPE, attributes(problem, root));
          }
        };
    try {
      file.getWorkspace().run(replacing, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      if (file.exists()) {
        ILog.of(ProblemMarkers.class).log(e.getStatus());
      }
    }
  }

  private static Map<String, Object> attributes(Problem problem, Optional<Json> root) {
    Map<String, Object> attributes = new HashMap<>();
    int line = Math.max(1, problem.line());
    attributes.put(IMarker.SEVERITY, IMarker.SEVERITY_ERROR);
    attributes.put(IMarker.MESSAGE, shortened(PlanCheck.explain(problem)));
    attributes.put(IMarker.LINE_NUMBER, line);
    attributes.put(PLACE, shortened(problem.place()));
    root.flatMap(JsonPath.parse(problem.place())::find)
        .filter(value -> value.kind() != Json.Kind.OBJECT && value.kind() != Json.Kind.ARRAY)
        .ifPresent(
            value -> {
              attributes.put(IMarker.CHAR_START, value.start());
              attributes.put(IMarker.CHAR_END, value.end());
            });
    return attributes;
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
  }
}
