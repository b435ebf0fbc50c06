package org.dueline.study.internal.run;

import java.time.Duration;
import java.util.Optional;
import org.dueline.common.internal.input.WholeFile;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import org.dueline.study.internal.design.Engine;
import org.dueline.study.internal.design.Fingerprint;
import org.dueline.study.internal.design.InstanceFile;
import org.dueline.study.internal.design.Limits;
import org.dueline.study.internal.design.RunKey;
import org.dueline.study.internal.design.StudyDesign;
import org.dueline.study.internal.design.StudySettings;
import org.dueline.study.internal.design.Variant;

/**
 * Prepares the solves of a plan. It keeps only the latest instance, since a matrix can be large.
 */
final class Solves {
  private record Loaded(String name, Instance instance) {}

  private final Engine engine;
  private final StudyDesign design;
  private Optional<Loaded> latest = Optional.empty();

  Solves(Engine engine, StudyDesign design) {
    this.engine = engine;
    this.design = design;
  }

  Solve prepare(RunKey key) throws InputException {
    StudySettings settings = design.settings();
    StudySettings.Entry entry = settings.instance(key);
    SolveRequest request = settings.limits().request(load(entry)).seed(key.seed());
    entry.target().ifPresent(request::target);
    return prepare(settings.variant(key), request);
  }

  /** A solve that only its own time limit ends, with a seed that no run of the study has. */
  Solve warmUp(Variant variant, Instance instance, Duration time) {
    Limits limits = design.settings().limits();
    SolveRequest request =
        new SolveRequest(instance).threads(limits.threads()).leastSetup(limits.leastSetup());
    return prepare(variant, request.timeLimit(time).seed(0));
  }

  private Solve prepare(Variant variant, SolveRequest request) {
    // A stored study may hold parameters that the solver no longer has.
    for (Parameter parameter : engine.parameters().apply(variant.solver())) {
      Optional.ofNullable(variant.parameters().get(parameter.name()))
          .ifPresent(value -> request.parameter(parameter.name(), value));
    }
    return engine.solves().apply(variant.solver(), request);
  }

  synchronized Instance load(StudySettings.Entry entry) throws InputException {
    if (latest.isEmpty() || !latest.get().name().equals(entry.name())) {
      latest = Optional.empty();
      InstanceFile file = Optional.ofNullable(design.files().get(entry.name())).orElseThrow();
      Instance instance = file.read(engine);
      if (!Fingerprint.of(instance).equals(entry.fingerprint())) {
        throw WholeFile.refusal(
            file.file(),
            "The file changed during the study.",
            "Restore it, and retry the failed runs.");
      }
      latest = Optional.of(new Loaded(entry.name(), instance));
    }
    return latest.get().instance();
  }
}
