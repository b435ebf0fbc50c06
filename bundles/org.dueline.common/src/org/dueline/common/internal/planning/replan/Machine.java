package org.dueline.common.internal.planning.replan;

import java.math.BigDecimal;

/**
 * What the machine is doing at the moment of a replan. An empty name says "none" or "not known".
 * The run history stores the components by their names.
 *
 * @param running the id of the job in progress
 * @param duration how long the list says that whole job takes, in the plan's unit
 * @param lastRun the setup label of the last job that was begun
 * @param setUpFor the label that the machine has been changed over to since, or is being
 * @param changeoverLeft how long that changeover still takes
 */
public record Machine(
    String running,
    BigDecimal duration,
    String lastRun,
    String setUpFor,
    BigDecimal changeoverLeft) {

  /** As the plan itself says: its first changeovers hold. */
  public static final Machine UNTOUCHED = after("");

  static Machine after(String label) {
    return new Machine("", BigDecimal.ZERO, label, "", BigDecimal.ZERO);
  }

  /** The label from whose row the next changeover is taken. */
  public String state() {
    return setUpFor.isEmpty() ? lastRun : setUpFor;
  }

  /** Whether a job is in progress. */
  public boolean runs() {
    return !running.isEmpty();
  }
}
