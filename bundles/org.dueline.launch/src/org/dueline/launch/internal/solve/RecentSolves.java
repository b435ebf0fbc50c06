package org.dueline.launch.internal.solve;

import java.io.File;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.SettingsFile;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;

/** Tells a launch that only repeats another, as when Solve is clicked several times. */
final class RecentSolves {
  /**
   * A small plan is solved between two clicks, so one this soon after another is no new request.
   */
  private static final Duration ONE_GESTURE = Duration.ofSeconds(1);

  /**
   * What makes two launches equal.
   *
   * @param stamps change whenever a file that is read does
   */
  private record Request(String name, SolveSettings settings, List<Long> stamps) {}

  private record Asked(SolveJob job, Instant last) {
    boolean stillAnswers() {
      return !job.isStopped()
          && (job.getState() != Job.NONE || last.plus(ONE_GESTURE).isAfter(Instant.now()));
    }
  }

  private final Map<Request, Asked> recent = new HashMap<>();

  /** Starts a job, unless an equal one is going or was just asked for; then it gives that one. */
  synchronized Optional<SolveJob> startUnlessRepeated(
      String name, SolveSettings settings, Supplier<SolveJob> start) {
    recent.values().removeIf(asked -> !asked.stillAnswers());
    Request request = new Request(name, settings, stamps(settings));
    Optional<SolveJob> earlier = Optional.ofNullable(recent.get(request)).map(Asked::job);
    recent.put(request, new Asked(earlier.orElseGet(start), Instant.now()));
    return earlier;
  }

  private static List<Long> stamps(SolveSettings settings) {
    List<Long> stamps = new ArrayList<>();
    for (Option option : SolveSettings.INPUTS) {
      for (IFile file : WorkspaceFiles.at(settings.text(option)).stream().toList()) {
        stamps.add(file.getModificationStamp());
        // Another program's change is on disk before the workspace knows of it.
        IPath location = file.getLocation();
        stamps.add(location == null ? 0 : location.toFile().lastModified());
        SettingsFile.beside(WorkspaceFiles.source(file))
            .ifPresent(saved -> stamps.add(new File(saved.name()).lastModified()));
      }
    }
    return stamps;
  }
}
