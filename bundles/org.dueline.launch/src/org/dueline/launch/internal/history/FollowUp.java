package org.dueline.launch.internal.history;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Set;
import org.dueline.common.internal.planning.Pins;
import org.dueline.common.internal.planning.replan.JobFinder;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.model.Instance;
import org.dueline.model.internal.Rebuild;

/**
 * How a run goes on from an earlier one. It travels in the run's settings as JSON.
 *
 * @param earlier the id of that run; empty for a run that was launched from its files
 * @param pins what the planner asks of this one
 * @param finished the ids of jobs that are left out, though the file may still list them
 */
public record FollowUp(String earlier, @JsonProperty("wishes") Pins pins, List<String> finished) {
  private static final FollowUp NONE = new FollowUp("", Pins.NONE, List.of());
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  /**
   * What some settings say.
   *
   * @throws IllegalArgumentException if that is damaged
   */
  public static FollowUp of(SolveSettings settings) {
    String text = settings.values().get(SolveSettings.FOLLOW_UP);
    try {
      return text == null ? NONE : JSON.readValue(text, FollowUp.class);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("The run's pins are damaged. Solve the file again.", e);
    }
  }

  /** The settings with this in place of their own. */
  public SolveSettings addTo(SolveSettings settings) {
    return settings.with(SolveSettings.FOLLOW_UP, JSON.valueToTree(this).toString());
  }

  /**
   * The plan without the finished jobs, and with a warning that names them.
   *
   * @throws IllegalArgumentException if no job is left
   */
  public Instance withoutFinished(Instance plan) {
    List<String> listed = finished.stream().filter(id -> plan.indexOf(id).isPresent()).toList();
    if (listed.isEmpty()) {
      return plan;
    }
    if (listed.size() == plan.size()) {
      throw new IllegalArgumentException(
          "By then every job is finished. Choose an earlier moment, or plan them all again.");
    }
    return new Rebuild(plan)
        .without(Set.copyOf(listed))
        .builder()
        .warn(
            List.of(
                "Left out as finished, but still in the file: " + JobFinder.names(listed) + "."))
        .build();
  }
}
