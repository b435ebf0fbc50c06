package org.dueline.dual.internal.changeover;

import static org.dueline.dual.internal.preprocessing.Entries.NEVER;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dueline.dual.internal.incumbent.Incumbent;
import org.dueline.dual.internal.preprocessing.Entries;
import org.dueline.dual.internal.preprocessing.Shortcuts;
import org.dueline.dual.internal.proof.ProofWorker;
import org.dueline.dual.internal.proof.Prover;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Setups;
import org.dueline.model.internal.FlatInstance;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The cheapest walk through all classes, which may return to those that have more than one job. It
 * is a plan of its own, with one job to a class, and goes to a prover of its own. Classes are
 * numbered as {@link Entries#samples}.
 */
final class Tour implements Incumbent {
  private static final int MOST_STEPS = 60;

  private final FlatInstance flat;
  private final BooleanSupplier stop;
  private final ProofWorker worker;
  private int @Nullable [] best;
  private long bound;
  private int steps;

  /** Costs are between sample jobs, 0 or more, and {@code NEVER} where forbidden. */
  Tour(Entries entries, Entries.Measure costs, long memoryBytes, BooleanSupplier stop) {
    this.stop = stop;
    flat = new FlatInstance(plan(entries, costs));
    Prover.Limits limits = Prover.Limits.within(memoryBytes, 1, flat);
    worker = new Prover(flat, this, limits, order -> {}).newWorker();
  }

  /** No walk costs less; {@code NEVER} if there is none. */
  long bound() {
    return bound;
  }

  /** Does a step of the proof, and returns whether another is worth its time. */
  boolean step() {
    return worker.step() && bound < bestCost().orElse(NEVER) && ++steps < MOST_STEPS;
  }

  @Override
  public boolean shouldStop() {
    return stop.getAsBoolean();
  }

  @Override
  public boolean offer(int[] sequence) {
    boolean better = flat.cost(sequence) < bestCost().orElse(NEVER);
    if (better) {
      best = sequence;
    }
    return better;
  }

  @Override
  public OptionalLong bestCost() {
    return bestSequence().stream().mapToLong(flat::cost).findAny();
  }

  @Override
  public Optional<int[]> bestSequence() {
    return Optional.ofNullable(best);
  }

  @Override
  public void raiseBound(long value) {
    bound = Math.max(bound, value);
  }

  @Override
  public void reportInfeasible() {
    bound = NEVER;
  }

  @Override
  public void reportPrices(double[] prices) {}

  private static Instance plan(Entries entries, Entries.Measure costs) {
    int count = entries.count();
    int[] samples = entries.samples;
    long[][] walks = Shortcuts.matrix(count, (from, to) -> costs.of(samples[from], samples[to]));
    Shortcuts.take(walks, via -> entries.hasCompany(samples[via]), () -> false);
    Setups.Times walk = (from, to) -> walks[from == Setups.START ? count : from][to];
    long most = Instance.MAX_COST / count;
    List<String> ids = IntStream.range(0, count).mapToObj(Integer::toString).toList();
    Setups setups =
        Setups.of(
                Setups.By.JOB,
                ids,
                (from, to) ->
                    walk.time(from, to) == NEVER ? 0 : Math.min(most, walk.time(from, to)))
            .forbidding((from, to) -> walk.time(from, to) == NEVER)
            .withTimeCost(1);
    List<Job> jobs =
        ids.stream().map(id -> new Job(id, 0, OptionalLong.empty(), 0, 0, "")).toList();
    return Instance.builder(jobs).setups(setups).build();
  }
}
