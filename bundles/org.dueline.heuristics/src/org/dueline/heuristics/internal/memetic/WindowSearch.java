package org.dueline.heuristics.internal.memetic;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.dueline.heuristics.internal.dispatch.Atcs;
import org.dueline.heuristics.internal.moves.Timeline;
import org.dueline.heuristics.internal.moves.Window;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.SolveContext;

/** The search for large plans: one order, improved window by window. */
final class WindowSearch implements Strategy {
  private static final int WIDTH = 200;

  private final FlatInstance instance;
  private final SolveContext context;
  private final boolean checked;
  private final AtomicBoolean dispatched = new AtomicBoolean();
  private volatile int[] order;
  private long cost;

  WindowSearch(FlatInstance instance, SolveContext context, int[] first, boolean checked) {
    this.instance = instance;
    this.context = context;
    this.checked = checked;
    order = first;
    cost = instance.cost(first);
  }

  @Override
  public synchronized void inject(int[] other) {
    long otherCost = instance.cost(other);
    if (otherCost <= cost) {
      order = other;
      cost = otherCost;
      context.offer(other);
    }
  }

  @Override
  public void guide(int[][] successors, double[] prices) {
    // Each window has candidate lists of its own.
  }

  @Override
  public Worker newWorker(SeededRandom random) {
    return () -> {
      if (dispatched.compareAndSet(false, true)) {
        Atcs rule = new Atcs(instance);
        inject(rule.order(rule.slackScale(), rule.setupScale(), context::shouldStop));
        return;
      }
      int[] base = order;
      int from =
          Math.max(0, Math.min(base.length - WIDTH, random.nextInt(base.length) - WIDTH / 2));
      Window window = new Window(instance, base, from, from + WIDTH);
      Timeline line = new Timeline(window);
      Descent descent = new Descent(line, Successors.cheapest(window, 8, WIDTH), checked);
      descent.wakeAll(random);
      descent.run(5_000_000);
      int[] latest = order;
      if (Arrays.equals(base, from, from + WIDTH, latest, from, from + WIDTH)) {
        int[] changed = latest.clone();
        for (int at = 0; at < WIDTH; at++) {
          changed[from + at] = base[from + line.jobAt(at + 1)];
        }
        inject(changed);
      }
    };
  }
}
