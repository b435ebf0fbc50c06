package org.dueline.common.internal.planning.replan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dueline.common.internal.input.Numbers;
import org.dueline.model.Instance;

/**
 * How a plan follows on an earlier one. It is attached to the plan, whose time 0 is then the moment
 * of the replan. The run history stores the components by their names.
 *
 * @param fromNow whether a moment was given; if not, the plans are only compared
 * @param now the time of that moment on the file's own axis, in the plan's unit
 * @param planStart where that axis begins on the wall clock; empty without dates
 * @param machine what the machine is doing then
 * @param earlier the jobs that the earlier plan had too; empty if there is none with times
 * @param gone the ids that only the earlier plan had
 * @param done the ids that were gone before that, which precedences may still name
 */
public record Replan(
    boolean fromNow,
    BigDecimal now,
    String planStart,
    Machine machine,
    Map<String, Before> earlier,
    List<String> gone,
    List<String> done) {

  /**
   * A job in the earlier plan.
   *
   * @param start in the plan's unit, on the earlier plan's axis
   * @param startsAt the same as a date with an offset; empty without dates
   * @param finished whether it was to have ended by now
   */
  public record Before(BigDecimal start, String startsAt, boolean finished) {}

  /** Takes copies. */
  public Replan {
    earlier = Map.copyOf(earlier);
    gone = List.copyOf(gone);
    done = List.copyOf(done);
  }

  /** What a plan follows on, if anything. */
  public static Optional<Replan> of(Instance plan) {
    return plan.attachment(Replan.class);
  }

  /** A time of a plan, given in ticks, on the axis of its file and in its unit. */
  public static BigDecimal time(Instance plan, long ticks) {
    BigDecimal time = plan.timeScale().toDecimal(ticks);
    return of(plan).map(replan -> Numbers.plain(time.add(replan.now))).orElse(time);
  }

  /** How many jobs stay at the front: those asked for, and at least the one in progress. */
  public static int frozen(Instance plan, int asked) {
    return Math.max(asked, of(plan).filter(it -> it.machine.runs()).isPresent() ? 1 : 0);
  }

  /** The same plan, as one that follows on an earlier one in this way. */
  public Instance attachedTo(Instance plan) {
    return plan.toBuilder().attach(this).build();
  }

  /** Whether there is an earlier plan to compare with. */
  public boolean compares() {
    return !earlier.isEmpty() || !gone.isEmpty();
  }
}
