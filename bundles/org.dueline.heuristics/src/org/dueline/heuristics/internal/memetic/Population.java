package org.dueline.heuristics.internal.memetic;

import static org.dueline.heuristics.internal.memetic.GeneticSettings.GENETIC;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.internal.SeededRandom;

/**
 * Good orders that keep their distance from each other, for one epoch. Thread-safe; only a child
 * that is let in takes a lock.
 *
 * <p>Of two members within a radius, the worse one goes. The radius shrinks steadily over the
 * epoch, so the search turns from exploring to refining at a set pace, rather than when it happens
 * to converge.
 *
 * <p>Every other epoch also limits each {@link Member#sharesNiche niche}. Where few jobs are late,
 * giving up on a light one is good at once, and would crowd out a choice of late jobs that wins
 * only when all its setups are short.
 */
final class Population {

  private final int jobs;
  private final int capacity;
  private final long lifetime;
  private final boolean niches;
  private final int quota;
  private final AtomicLong age = new AtomicLong();

  /** The best first. */
  private volatile List<Member> members = List.of();

  /** The first population: small, for a good order soon. */
  Population(int jobs) {
    this(
        jobs,
        GENETIC.firstCapacity(),
        (long) GENETIC.firstCapacity() * GENETIC.children() * jobs,
        false);
  }

  private Population(int jobs, int capacity, long lifetime, boolean niches) {
    this.jobs = jobs;
    this.capacity = capacity;
    this.lifetime = lifetime;
    this.niches = niches;
    quota = (int) Math.ceil(GENETIC.nicheQuota() * capacity);
  }

  /** An empty population for the next epoch, which is larger and lives longer. */
  Population successor() {
    int larger = (int) Math.min(GENETIC.mostCapacity(), GENETIC.growth() * capacity);
    long longer = larger > capacity ? lifetime * larger / capacity : lifetime * 11 / 10;
    return new Population(jobs, larger, longer, !niches);
  }

  /** Counts a child, and tells how much of the epoch has passed: 1 or more when it is over. */
  double grow() {
    return (double) age.incrementAndGet() / lifetime;
  }

  /** Whether enough first members have been tried to begin breeding. */
  boolean hasFirstMembers() {
    return age.get() > capacity && !members.isEmpty();
  }

  /** A random member of a founded population. */
  Member pick(SeededRandom random) {
    List<Member> present = members;
    return present.get(random.nextInt(present.size()));
  }

  /** A random member; where there are niches, mostly another of the same. */
  Member mateFor(Member first, SeededRandom random) {
    Member mate = pick(random);
    for (int tries = 0;
        niches && tries < GENETIC.triesForAMate() && (mate == first || !mate.sharesNiche(first));
        tries++) {
      mate = pick(random);
    }
    return mate;
  }

  /** Whether an order of this score would be the best of the epoch. */
  boolean wouldLead(Score score) {
    List<Member> present = members;
    return present.isEmpty() || score.beats(present.get(0).score());
  }

  /** Whether an order of this score could be let in. */
  boolean hasRoomFor(Score score) {
    List<Member> present = members;
    return present.size() < capacity || !present.get(capacity - 1).score().beats(score);
  }

  /**
   * Lets an order in, unless a better one is near or better ones fill its niche. It displaces the
   * near ones, or else the worst of a full niche, or else the worst of all.
   */
  void add(Member child) {
    double progress = Math.min(1, (double) age.get() / lifetime);
    double radius =
        jobs * (GENETIC.firstRadius() + (GENETIC.lastRadius() - GENETIC.firstRadius()) * progress);
    int ahead = 0;
    for (Member member : members) {
      if (!member.score().beats(child.score())) {
        break;
      }
      ahead += niches && member.sharesNiche(child) ? 1 : 0;
      if (ahead == quota || member.distance(child) <= radius) {
        return;
      }
    }
    admit(child, radius);
  }

  private synchronized void admit(Member child, double radius) {
    List<Member> next = new ArrayList<>(members);
    next.removeIf(
        member -> !member.score().beats(child.score()) && member.distance(child) <= radius);
    next.add(0, child);
    next.sort(Comparator.comparing(Member::score));
    if (niches) {
      next.stream().filter(child::sharesNiche).skip(quota).findFirst().ifPresent(next::remove);
    }
    if (next.size() > capacity) {
      next.remove(capacity);
    }
    members = next;
  }
}
