package org.dueline.benchmarks.kernel;

import java.util.Map;
import java.util.stream.IntStream;
import org.dueline.dual.internal.incumbent.Marginals;
import org.dueline.dual.internal.path.Kernel;
import org.dueline.dual.internal.path.Network;
import org.dueline.dual.internal.path.PathGrid;
import org.dueline.dual.internal.path.Preprocessing;
import org.dueline.dual.internal.path.ShortestPaths;
import org.dueline.heuristics.internal.dispatch.JobOrders;
import org.dueline.model.internal.FlatInstance;
import org.dueline.study.internal.generate.Recipe;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Solves of the path subproblem, and arcs relaxed, per second on the full network of 60 jobs. */
@State(org.openjdk.jmh.annotations.Scope.Thread)
@Fork(value = 1, jvmArgsAppend = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED")
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 8, time = 1)
public class SweepBenchmark {
  @Param({"SCALAR", "VECTOR"})
  public Kernel kernel;

  private ShortestPaths paths;
  private Network network;
  private double[] multipliers;
  private long cutoff;
  private long arcs;

  /** JMH reports this as a rate. */
  @State(org.openjdk.jmh.annotations.Scope.Thread)
  @AuxCounters
  public static class Relaxed {
    public long arcs;
  }

  /** Builds the network, with the multipliers of the due date order. */
  @Setup
  public void prepare() {
    if (kernel == Kernel.VECTOR && Kernel.fastest() != kernel) {
      throw new IllegalStateException("This virtual machine has no Vector API.");
    }
    FlatInstance flat =
        new FlatInstance(Recipe.byId("cicirello").generate(Map.of("jobs", "60"), 1));
    int[] order = JobOrders.byDueDate(flat);
    cutoff = flat.cost(order);
    PathGrid grid = new PathGrid(new Preprocessing(flat, cutoff, () -> false), 1);
    network = Network.of(grid, cutoff, () -> false);
    arcs = network.arcs();
    multipliers = IntStream.of(grid.jobOf).mapToDouble(new Marginals(flat, order)::ofJob).toArray();
    paths = new ShortestPaths(grid, kernel, () -> false);
  }

  /** One forward sweep, and tracing its path back. */
  @Benchmark
  public long minimise(Relaxed relaxed) {
    relaxed.arcs += arcs;
    return paths.minimise(network, multipliers, cutoff).orElseThrow().bound();
  }
}
