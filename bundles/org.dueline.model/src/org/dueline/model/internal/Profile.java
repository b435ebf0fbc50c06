package org.dueline.model.internal;

/**
 * All that the choice of {@link Method methods} knows of a plan.
 *
 * @param classes the setup classes that have jobs: families, jobs, or 1 without setups
 * @param hasReleases whether a job has to wait for its release
 * @param hasTardiness whether a job can be late at a cost
 * @param hasRules whether there are deadlines, precedences or forbidden changeovers
 * @param hasForbidden whether there are forbidden changeovers
 * @param hasChangeoverCosts whether changeovers, or their time, cost something
 */
public record Profile(
    int jobs,
    int classes,
    boolean hasReleases,
    boolean hasTardiness,
    boolean hasRules,
    boolean hasForbidden,
    boolean hasChangeoverCosts) {
  /** Whether so many jobs in so many setup classes form families: two or more to a class. */
  public static boolean formFamilies(int jobs, int classes) {
    return 2 * classes <= jobs;
  }

  /** Whether the jobs {@link #formFamilies}. Without setups, all are of one family. */
  public boolean hasFamilies() {
    return formFamilies(jobs, classes);
  }

  /** Whether a setup can depend on the sequence. */
  public boolean hasSetups() {
    return classes > 1;
  }

  /** Whether the plan has neither rules nor changeover costs. */
  public boolean isPlain() {
    return !hasRules && !hasChangeoverCosts;
  }

  /** For example "200 jobs, 12 families, releases, due dates". */
  public String describe() {
    return jobs
        + (jobs == 1 ? " job" : " jobs")
        + (!hasSetups()
            ? ", no setups"
            : hasFamilies() ? ", " + classes + " families" : ", setups by job")
        + (hasReleases ? ", releases" : "")
        + (hasTardiness ? ", due dates" : "")
        + (hasRules ? ", rules" : "")
        + (hasChangeoverCosts ? ", changeover costs" : "");
  }
}
