package org.dueline.heuristics.internal.memetic;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.dueline.heuristics.internal.dispatch.Atcs;
import org.dueline.heuristics.internal.memetic.Population.Member;
import org.dueline.heuristics.internal.moves.Timeline;
import org.dueline.heuristics.internal.moves.Window;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.SolveContext;
import org.eclipse.jdt.annotation.Nullable;

/** The search for small plans: children of a population, each improved by a descent. */
final class Breeding implements Strategy {
  private final SolveContext context;
  private final boolean checked;
  private final Window window;
  private final Population population = new Population();
  private final Queue<int @Nullable []> arrivals = new ConcurrentLinkedQueue<>();
  private final int[][] cheapest;
  private volatile int[][] successors;

  Breeding(FlatInstance instance, SolveContext context, boolean checked) {
    this.context = context;
    this.checked = checked;
    window = Window.whole(instance);
    cheapest = Successors.cheapest(window, 8, window.size);
    successors = cheapest;
    Atcs rule = new Atcs(instance);
    inject(rule.order(rule.slackScale(), rule.setupScale(), context::shouldStop));
  }

  @Override
  public void inject(int[] order) {
    arrivals.add(order);
  }

  @Override
  public void guide(int[][] promising, double[] prices) {
    int[][] lists = new int[cheapest.length][];
    Arrays.setAll(
        lists,
        job ->
            IntStream.concat(Arrays.stream(promising[job]).limit(6), Arrays.stream(cheapest[job]))
                .filter(next -> next != job && next < window.size)
                .distinct()
                .limit(9)
                .toArray());
    successors = lists;
  }

  @Override
  public Worker newWorker(SeededRandom random) {
    Timeline line = new Timeline(window);
    Descent descent = new Descent(line, cheapest, checked);
    return () -> {
      int[] order = arrivals.poll();
      if (order == null) {
        order = child(population.pick(random), population.pick(random), random);
      }
      line.load(order);
      descent.setSuccessors(successors);
      descent.wakeAll(random);
      descent.run(line.work() + 20_000_000);
      line.copyTo(order);
      if (line.cost() < context.bestCost().orElse(Long.MAX_VALUE)) {
        context.offer(order);
      }
      population.add(Member.of(order, line.cost()));
    };
  }

  private int[] child(@Nullable Member mother, @Nullable Member father, SeededRandom random) {
    int size = window.size;
    int[] order = IntStream.range(0, size).toArray();
    if (mother == null || father == null || size < 2) {
      random.shuffle(order);
      return order;
    }
    int length = 1 + random.nextInt(size - 1);
    int from = random.nextInt(size - length + 1);
    boolean[] kept = new boolean[size];
    for (int at = from; at < from + length; at++) {
      order[at] = mother.order()[at];
      kept[order[at]] = true;
    }
    int at = 0;
    for (int job : father.order()) {
      if (!kept[job]) {
        at += at == from ? length : 0;
        order[at++] = job;
      }
    }
    return order;
  }
}
