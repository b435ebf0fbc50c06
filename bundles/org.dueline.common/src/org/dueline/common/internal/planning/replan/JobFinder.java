package org.dueline.common.internal.planning.replan;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.model.Instance;

/** Finds the jobs of a plan by ids that another file has. */
public final class JobFinder {
  private static final int MOST_NAMED = 10;

  private final Instance plan;
  private final Map<String, OptionalInt> byLook = new HashMap<>();

  /** Prepares for any number of searches. */
  public JobFinder(Instance plan) {
    this.plan = plan;
    for (int job = 0; job < plan.size(); job++) {
      byLook.merge(look(plan.job(job).id()), OptionalInt.of(job), (a, b) -> OptionalInt.empty());
    }
  }

  /** The first few ids in quotes, and how many more there are. */
  public static String names(Collection<String> ids) {
    return Wording.few(ids, MOST_NAMED, id -> "\"%.60s\"".formatted(id.replaceAll("\\p{Cc}", " ")));
  }

  /** The job with this id, or else the only one whose id looks the same. */
  public OptionalInt find(String id) {
    OptionalInt exact = plan.indexOf(id);
    return exact.isPresent() ? exact : byLook.getOrDefault(look(id), OptionalInt.empty());
  }

  /** An id as the plan spells it, if it has that job. */
  String spelling(String id) {
    return find(id).stream().mapToObj(job -> plan.job(job).id()).findAny().orElse(id);
  }

  private static String look(String id) {
    return Normalizer.normalize(id, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
  }
}
