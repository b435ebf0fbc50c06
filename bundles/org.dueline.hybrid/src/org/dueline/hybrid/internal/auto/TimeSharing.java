package org.dueline.hybrid.internal.auto;

import static org.dueline.hybrid.internal.auto.SharingSettings.SHARING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Method;
import org.dueline.model.internal.Method.Part;

/**
 * The one rule for sharing time: the next step goes to the part with the most recent gain for each
 * second that it has had. A part gains by what it does itself to the cost or to its own bound. Each
 * also has an allowance, so that none is ever given up, and twice the time limit gives each twice
 * the time. It reads no clock: the callers say how long their steps took. Thread-safe.
 */
final class TimeSharing {
  private static final long UNKNOWN = Long.MAX_VALUE;

  private final FlatInstance flat;
  private final Map<Part, Account> accounts = new EnumMap<>(Part.class);
  private long firstCost = UNKNOWN;
  private long cost = UNKNOWN;
  private long bound;

  /** The time and the gains of one part. */
  private static final class Account {
    double seconds;
    double recentGain;
    double gainOfStep;
    long saved;
    long bound = Long.MIN_VALUE;

    /** What its first step is expected to take; its time is counted from there. */
    final double firstStep;

    Account(double firstStep, double firstGain) {
      this.firstStep = firstStep;
      recentGain = firstGain;
    }
  }

  TimeSharing(FlatInstance flat) {
    this.flat = flat;
    for (Part part : Part.values()) {
      accounts.put(
          part, new Account(firstStep(part), part == Part.SEARCH ? 0 : SHARING.firstGain()));
    }
  }

  /** About how many seconds a bound's step takes, for runs that read no clock. */
  double typicalStep(Part part) {
    return Math.min(SHARING.longestStep(), firstStep(part));
  }

  private double firstStep(Part part) {
    double jobs = flat.size;
    return switch (part) {
      case PATH_RELAXATION -> SHARING.pathSeconds() * jobs * jobs * jobs;
      case BATCH_RELAXATION -> SHARING.batchSeconds() * Math.min(jobs, Method.MEDIUM);
      case SEARCH, CHANGEOVER_BOUND, PRICED_TIME -> SHARING.jobSeconds() * jobs;
    };
  }

  /**
   * Those of some bounds that have a better claim to the next step than the search, the best first.
   */
  synchronized List<Part> due(List<Part> bounds) {
    List<Part> due = new ArrayList<>(bounds);
    due.removeIf(part -> rate(part) < rate(Part.SEARCH));
    due.sort(Comparator.comparingDouble(this::rate).reversed());
    return due;
  }

  /** The highest bound of any part. */
  synchronized long bound() {
    return bound;
  }

  /** Ends a step, and with it the gains booked since the last. Earlier gains now count less. */
  synchronized void endStep(Part part, double seconds) {
    Account account = account(part);
    double before = account.firstStep + account.seconds;
    account.recentGain *= StrictMath.pow(before / (before + seconds), SHARING.fading());
    account.recentGain += account.gainOfStep;
    account.gainOfStep = 0;
    account.seconds += seconds;
  }

  /** Books the cost of the best allowed order; a part that has lowered it gains. */
  synchronized void reachedCost(Part part, long value) {
    if (cost == UNKNOWN) {
      firstCost = value;
    } else if (value < cost) {
      account(part).gainOfStep +=
          SHARING.costWorth() * StrictMath.log((cost + 1.0) / (value + 1.0));
      account(part).saved += cost - value;
    }
    cost = Math.min(cost, value);
  }

  /**
   * Books a part's own bound. It gains by any rise, even below 0 or below another's bound; only 0
   * itself takes no work.
   */
  synchronized void reachedBound(Part part, long value) {
    Account account = account(part);
    if (value > account.bound && value != 0 && value <= cost) {
      account.gainOfStep += progress(value) - progress(account.bound);
      account.bound = value;
      bound = Math.max(bound, value);
    }
  }

  /** Rises by the logarithm of each factor by which the gap shrinks; below 0 ever less, from -1. */
  private double progress(long value) {
    double costToGap = (cost + 1.0) / (cost + 1.0 - value);
    return value < 0 ? costToGap - 1 : StrictMath.log(costToGap);
  }

  /** For each part that ran, a line with its methods, its time and its gain. */
  synchronized List<String> summary() {
    return accounts.keySet().stream()
        .filter(part -> account(part).seconds > 0)
        .map(this::summary)
        .toList();
  }

  private String summary(Part part) {
    Account account = account(part);
    String line =
        String.format(Locale.ROOT, "%s: %.2f s", part.describe(flat.methods), account.seconds);
    if (cost != UNKNOWN && (part == Part.SEARCH || account.saved > 0)) {
      line += ", saved " + percent(account.saved, firstCost) + " of the first cost";
    }
    if (cost != UNKNOWN && part != Part.SEARCH) {
      line += ", bound at " + percent(Math.max(0, account.bound), cost) + " of the best cost";
    }
    return line;
  }

  /** Rounded down, so that 100% means all. */
  private static String percent(long part, long whole) {
    return String.format(
        Locale.ROOT, "%.2f%%", Math.floor(1e4 * (part / Math.max(1.0, whole))) / 100);
  }

  private double rate(Part part) {
    Account account = account(part);
    return (account.recentGain + allowance(part)) / (account.firstStep + account.seconds);
  }

  /** Until an order is allowed, it is as likely that none is, and all parts have the same. */
  private double allowance(Part part) {
    if (part != Part.SEARCH || cost == UNKNOWN) {
      return SHARING.boundAllowance() / Math.min(flat.size, Method.MEDIUM);
    }
    return SHARING.searchAllowance() * (cost - bound) / Math.max(1.0, cost);
  }

  private Account account(Part part) {
    return Optional.ofNullable(accounts.get(part)).orElseThrow();
  }
}
