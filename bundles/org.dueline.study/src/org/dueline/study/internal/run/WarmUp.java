package org.dueline.study.internal.run;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Solve;
import org.dueline.study.internal.design.RunKey;
import org.dueline.study.internal.design.StudySettings;
import org.dueline.study.internal.design.Variant;
import org.dueline.study.internal.generate.Recipe;

/**
 * Brief, unrecorded runs before a study's timed ones, so that no solver pays for Java's compiler.
 * Each solver gets a generated plan, since the study's may be too easy to reach its inner loops,
 * and then the study's next plan, whose features may need other code.
 */
final class WarmUp {
  /** What a solver gets on each of the two plans. Its variants share it. */
  private static final Duration TURN = Duration.ofSeconds(1);

  /** With setups, large enough that a solver turns to its fastest loops at once. */
  private static final String JOBS = "100";

  /** Compiled code lasts as long as the process. */
  private static final Set<Variant> WARM = ConcurrentHashMap.newKeySet();

  @FunctionalInterface
  private interface Plan {
    Instance get() throws InputException;
  }

  private final Solves solves;
  private final List<Plan> plans;
  private final Collection<List<Variant>> coldBySolver;

  /** Has nothing to do unless runs are waiting that have a time limit. */
  WarmUp(StudySettings settings, Solves solves, Collection<RunKey> waiting) {
    this.solves = solves;
    List<RunKey> timed = settings.limits().seconds().isPresent() ? List.copyOf(waiting) : List.of();
    plans =
        List.of(
            () -> Recipe.byId("cicirello").generate(Map.of("jobs", JOBS), 1),
            () -> solves.load(settings.instance(timed.get(0))));
    coldBySolver =
        timed.stream()
            .map(settings::variant)
            .distinct()
            .filter(variant -> !WARM.contains(variant))
            .collect(
                Collectors.groupingBy(Variant::solver, LinkedHashMap::new, Collectors.toList()))
            .values();
  }

  /** How long it takes if every solver uses its time. */
  Duration longest() {
    return TURN.multipliedBy((long) plans.size() * coldBySolver.size());
  }

  /** Hands each solve to the runner, until the study is cancelled. */
  void run(Consumer<Solve> runner, BooleanSupplier cancelled) {
    for (Plan plan : plans) {
      for (List<Variant> variants : coldBySolver) {
        for (Variant variant : variants) {
          try {
            runner.accept(solves.warmUp(variant, plan.get(), TURN.dividedBy(variants.size())));
          } catch (InputException | RuntimeException | Error ignored) {
            // A solver may refuse the generated plan. Any other failure recurs in a recorded run.
          }
          if (cancelled.getAsBoolean()) {
            return;
          }
        }
      }
    }
    coldBySolver.forEach(WARM::addAll);
  }
}
