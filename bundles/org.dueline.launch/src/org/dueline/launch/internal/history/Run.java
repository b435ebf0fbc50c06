package org.dueline.launch.internal.history;

import java.lang.ref.SoftReference;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.model.solver.Result;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;

/** One launch of a solver. Any thread may read it; {@link RunHistory} changes it. */
public final class Run {
  /** How far a run has come. */
  public enum State {
    /** Reading, solving or writing. */
    RUNNING,
    /** It has a final result. */
    FINISHED,
    /** It has no result, and {@link Run#failure()} says why. */
    FAILED
  }

  private final String id;
  private final String name;
  private final Instant started;
  volatile SolveSettings settings;
  volatile String label = "";
  volatile Origin origin = Origin.UNKNOWN;

  final List<String> notices = new CopyOnWriteArrayList<>();
  volatile State state = State.RUNNING;
  volatile String failure = "";
  volatile Optional<RunSummary> summary = Optional.empty();

  /** Held only until it is stored: a plan may take hundreds of megabytes. */
  volatile Optional<Result> unstored = Optional.empty();

  /** Spares reading the result back from disk, for as long as there is memory to spare. */
  volatile SoftReference<@Nullable Result> cached = new SoftReference<>(null);

  /** The digest of the snapshot, once it is stored. */
  volatile String snapshot = "";

  Run(String id, String name, Instant started, SolveSettings settings) {
    this.id = id;
    this.name = name;
    this.started = started;
    this.settings = settings;
  }

  /** Unique, and fit for a file name. */
  public String id() {
    return id;
  }

  /** The name of its launch configuration. */
  public String name() {
    return name;
  }

  /** What the user has named it, or else its {@link #name}. */
  public String title() {
    return label.isEmpty() ? name : label;
  }

  /** What its files held. */
  public Origin origin() {
    return origin;
  }

  /** When it was launched. */
  public Instant started() {
    return started;
  }

  /** What it was launched with. The paths follow files that are moved. */
  public SolveSettings settings() {
    return settings;
  }

  /** The file that the instance came from, if it still exists. */
  public Optional<IFile> file() {
    return WorkspaceFiles.at(settings.text(Options.PLAN)).filter(IFile::exists);
  }

  /** What the user should know about how the input was read, such as the columns ignored. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** Those of the notices that are warnings. */
  public List<String> warnings() {
    return notices.stream().filter(notice -> notice.startsWith(Wording.warning(""))).toList();
  }

  /** How far it has come. */
  public State state() {
    return state;
  }

  /** Why it failed, one problem to a line. */
  public String failure() {
    return failure;
  }

  /** The figures of the best schedule so far. */
  public Optional<RunSummary> summary() {
    return summary;
  }

  /** While it runs, the result that stopping now would give. */
  public Optional<Result> interimResult() {
    return unstored;
  }

  /** Whether both runs solved the very same jobs and setups. */
  public boolean hasSameInputAs(Run other) {
    return !snapshot.isEmpty() && snapshot.equals(other.snapshot);
  }
}
