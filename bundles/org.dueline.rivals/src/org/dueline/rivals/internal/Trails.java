package org.dueline.rivals.internal;

import java.util.Arrays;

/** The pheromone (tau) on each pair of position and job, as a multiple of its first value. */
final class Trails {
  /** 8 MB. Beyond 1,000 jobs, neighbouring positions share their trails to stay within it. */
  private static final int MOST_CELLS = 1_000_000;

  private static final double LEAST = 0.2;

  private final int jobs;
  private final int rows;
  private final double evaporation;
  private final double[] levels;

  Trails(int jobs, double evaporation) {
    this.jobs = jobs;
    this.evaporation = evaporation;
    rows = Math.min(jobs, MOST_CELLS / jobs);
    levels = new double[rows * jobs];
    Arrays.fill(levels, 1);
  }

  double level(int position, int job) {
    return levels[cell(position, job)];
  }

  /** An ant's trail moves back towards its first value, so that others vary. */
  void updateLocally(Order order) {
    for (int position = 0; position < jobs; position++) {
      int cell = cell(position, order.job(position));
      levels[cell] += evaporation * (1 - levels[cell]);
    }
  }

  /** The best order's trail moves towards a level, and all others fade. */
  void updateGlobally(Order best, double level) {
    for (int cell = 0; cell < levels.length; cell++) {
      levels[cell] = Math.max(LEAST, (1 - evaporation) * levels[cell]);
    }
    for (int position = 0; position < jobs; position++) {
      levels[cell(position, best.job(position))] += evaporation * level;
    }
  }

  private int cell(int position, int job) {
    return position * rows / jobs * jobs + job;
  }
}
