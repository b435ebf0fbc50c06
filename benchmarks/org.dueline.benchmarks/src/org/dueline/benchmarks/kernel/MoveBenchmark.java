package org.dueline.benchmarks.kernel;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.dueline.heuristics.internal.descent.Descent;
import org.dueline.heuristics.internal.descent.Successors;
import org.dueline.heuristics.internal.dispatch.JobOrders;
import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.Window;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.study.internal.generate.Recipe;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to price or make a random move at a local optimum, where the search spends its time. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class MoveBenchmark {
  /** Too many for the branch predictor to learn. */
  private static final int MOVES = 1 << 16;

  @Param({"60", "400"})
  public String jobs = "";

  @Param({"0", "0.8"})
  public String releases = "";

  private final int[] left = new int[MOVES];
  private final int[] middle = new int[MOVES];
  private final int[] right = new int[MOVES];
  private FlatInstance instance;
  private WindowOrder sequence;
  private MoveCosts costs;
  private int[] order;

  /** Descends from the due date order, and draws the moves. */
  @Setup
  public void prepare() {
    instance =
        new FlatInstance(
            Recipe.byId("cicirello").generate(Map.of("jobs", jobs, "releases", releases), 1));
    Window window = Window.whole(new Rules(instance));
    SeededRandom random = new SeededRandom(1);
    sequence = new WindowOrder(window);
    order = JobOrders.byDueDate(instance);
    sequence.load(order);
    Descent descent = new Descent(sequence, Successors.cheapest(window), false, () -> false);
    descent.wakeAll(random);
    descent.run(Long.MAX_VALUE);
    sequence.copyTo(order);
    costs = MoveCosts.of(sequence, false);
    for (int move = 0; move < MOVES; move++) {
      do {
        left[move] = random.nextInt(sequence.size() + 1);
        middle[move] = random.nextInt(sequence.size() + 1);
        right[move] = random.nextInt(sequence.size() + 1);
      } while (left[move] == 0 || left[move] >= middle[move] || middle[move] >= right[move]);
    }
  }

  /** Decides whether an exchange of two segments improves. */
  @Benchmark
  @OperationsPerInvocation(MOVES)
  public double priceExchange() {
    double sum = 0;
    for (int move = 0; move < MOVES; move++) {
      sum += costs.exchange(left[move], middle[move], right[move], 0);
    }
    return sum;
  }

  /** Decides whether a swap of two jobs improves. */
  @Benchmark
  @OperationsPerInvocation(MOVES)
  public double priceSwap() {
    double sum = 0;
    for (int move = 0; move < MOVES; move++) {
      sum += costs.swap(left[move], right[move], 0);
    }
    return sum;
  }

  /** Makes an exchange, with all prefix sums. */
  @Benchmark
  @OperationsPerInvocation(MOVES)
  public long makeExchange() {
    for (int move = 0; move < MOVES; move++) {
      sequence.exchange(left[move], middle[move], right[move]);
    }
    return sequence.version();
  }

  /** For comparison: what pricing a move would take without the kernel. */
  @Benchmark
  public long evaluateFromScratch() {
    return instance.cost(order);
  }
}
