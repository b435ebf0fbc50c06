package org.dueline.launch.internal.solve;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dueline.common.internal.input.Inheritance;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.Options;
import org.dueline.launch.internal.history.Origin;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;
import org.eclipse.core.resources.IFile;

/**
 * Tells whether the files of a run still hold the plan that it solved. They are read as the run
 * read them, and read anew when the plan, setups or settings file has been touched.
 */
public final class PresentFiles {
  /** What has become of a run's input. */
  public enum State {
    /** The files hold the same plan, or have not been looked at. */
    SAME,
    /** They hold another plan, or one that cannot be read. */
    CHANGED,
    /** The plan's file is not where it was. */
    GONE
  }

  /** The runs that read the same files in the same way share one reading. */
  private record Way(SolveSettings settings, Inheritance inherited) {
    static Way of(Run run) {
      return new Way(run.settings().forReading(), run.origin().inherited());
    }
  }

  /**
   * What the files held.
   *
   * @param digest empty if they could not be read
   * @param untouched for each file that counts, whether it is as it was then
   */
  private record Reading(boolean gone, String digest, List<BooleanSupplier> untouched) {}

  private static final PresentFiles INSTANCE = new PresentFiles();

  private final Map<Way, Reading> readings = new ConcurrentHashMap<>();

  /** By run id, for the runs that recorded none. */
  private final Map<String, String> snapshotDigests = new ConcurrentHashMap<>();

  private PresentFiles() {}

  /** The one instance. */
  public static PresentFiles get() {
    return INSTANCE;
  }

  /** What is known of a run's input, without touching a file. */
  public State known(Run run) {
    Reading reading = readings.get(Way.of(run));
    String solved = snapshotDigests.getOrDefault(run.id(), run.origin().digest());
    if (reading == null || solved.isEmpty() || solved.equals(reading.digest())) {
      return State.SAME;
    }
    return reading.gone() ? State.GONE : State.CHANGED;
  }

  /** Looks at the files of a finished run, and again at those of the runs checked before. */
  public synchronized State check(Run run) throws InputException {
    RunHistory history = RunHistory.get();
    if (run.origin().digest().isEmpty() && !snapshotDigests.containsKey(run.id())) {
      snapshotDigests.put(run.id(), Origin.digestOf(history.result(run.id()).instance()));
    }
    readings.keySet().retainAll(history.runs().stream().map(Way::of).collect(Collectors.toSet()));
    Set<Way> ways = new HashSet<>(readings.keySet());
    ways.add(Way.of(run));
    for (Way way : ways) {
      Reading last = readings.get(way);
      if (last == null || !last.untouched().stream().allMatch(BooleanSupplier::getAsBoolean)) {
        readings.put(way, read(way));
      }
    }
    return known(run);
  }

  private static Reading read(Way way) {
    List<BooleanSupplier> untouched = new ArrayList<>();
    for (Option option : List.of(Options.PLAN, Options.SETUPS)) {
      WorkspaceFiles.at(way.settings().text(option))
          .ifPresent(file -> untouched.add(staysEqual(() -> stamp(file))));
    }
    Optional<IFile> file = WorkspaceFiles.at(way.settings().text(Options.PLAN));
    if (file.filter(IFile::exists).isEmpty()) {
      return new Reading(true, "", untouched);
    }
    Source source = watchingSiblings(WorkspaceFiles.source(file.get()), untouched);
    try {
      Instance plan = Input.readPlan(way.inherited().passedTo(source), way.settings());
      return new Reading(false, Origin.digestOf(plan), untouched);
    } catch (InputException | IllegalArgumentException unreadable) {
      return new Reading(false, "", untouched);
    }
  }

  /** A settings file, and the setups that it names, count even while they do not exist. */
  private static Source watchingSiblings(Source plan, List<BooleanSupplier> untouched) {
    return new Source(
        plan.name(),
        new Source.Content() {
          @Override
          public InputStream open() throws IOException {
            return plan.open();
          }

          @Override
          public Optional<Source> sibling(String path) {
            untouched.add(staysEqual(() -> plan.sibling(path).map(it -> stamp(it.name()))));
            return plan.sibling(path);
          }
        });
  }

  private static BooleanSupplier staysEqual(Supplier<Object> stamp) {
    Object first = stamp.get();
    return () -> first.equals(stamp.get());
  }

  /** Another program's change counts before the workspace has noticed it. */
  private static String stamp(IFile file) {
    return file.getModificationStamp()
        + Optional.ofNullable(file.getLocation()).map(it -> stamp(it.toOSString())).orElse("");
  }

  private static String stamp(String path) {
    File file = new File(path);
    return " " + file.lastModified() + " " + file.length();
  }
}
