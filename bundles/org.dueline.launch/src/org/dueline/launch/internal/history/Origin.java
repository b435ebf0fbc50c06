package org.dueline.launch.internal.history;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.input.Inheritance;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Scale;
import org.dueline.model.Setups;
import org.dueline.model.format.Source;

/**
 * What a run's files held, to tell later whether they still do. The components' names are JSON
 * keys.
 *
 * @param digest of the plan as it was read, before any replanning; empty if it was not recorded
 * @param inherited what the reading took from an earlier plan
 */
public record Origin(String digest, Inheritance inherited) {
  /** For a run that has not read its files, or was stored before format 3. */
  public static final Origin UNKNOWN = new Origin("", Inheritance.NONE);

  /** The origin of a plan that was read from a file. */
  public static Origin of(Instance plan, Source file) {
    Inheritance all = Inheritance.of(file);
    Set<String> gone =
        all.ids().stream().filter(id -> plan.indexOf(id).isEmpty()).collect(Collectors.toSet());
    return new Origin(digestOf(plan), new Inheritance(all.calendar(), gone));
  }

  /**
   * Differs between two plans if some order has other times, costs or broken rules in them. The
   * order of the jobs, the size of the ticks, the name and the planner's own columns do not count.
   */
  public static String digestOf(Instance plan) {
    MessageDigest digest = RunStore.sha256();
    Consumer<Object> add = part -> digest.update((part + "\0").getBytes(StandardCharsets.UTF_8));
    add.accept(plan.unit());
    plan.calendar()
        .map(it -> List.of(it.start(), it.zone(), it.shifts(), it.holidays(), it.stops()))
        .ifPresent(add);
    Scale time = plan.timeScale();
    List<Integer> byId =
        IntStream.range(0, plan.size())
            .boxed()
            .sorted(Comparator.comparing(job -> plan.job(job).id()))
            .toList();
    for (int index : byId) {
      Job job = plan.job(index);
      Stream.of(job.id(), job.family(), plan.weightScale().format(job.weight())).forEach(add);
      Stream.of(job.duration(), job.release()).map(time::format).forEach(add);
      Stream.of(job.due(), plan.deadline(index))
          .map(limit -> limit.isPresent() ? time.format(limit.getAsLong()) : "")
          .forEach(add);
      IntStream.of(plan.after(index)).mapToObj(it -> plan.job(it).id()).sorted().forEach(add);
      add.accept("");
    }
    addChangeovers(plan, byId, digest);
    return HexFormat.of().formatHex(digest.digest());
  }

  /** One job stands for each label. A quotient is the same double whatever the ticks' size. */
  private static void addChangeovers(Instance plan, List<Integer> jobs, MessageDigest digest) {
    Set<Integer> labels = new HashSet<>();
    int[] samples =
        jobs.stream().filter(job -> labels.add(plan.setupLabel(job))).mapToInt(it -> it).toArray();
    double timeTicks = Math.pow(10, plan.timeScale().decimals());
    double costTicks = Math.pow(10, plan.costScale().decimals());
    ByteBuffer row = ByteBuffer.allocate(samples.length * 2 * Double.BYTES);
    for (int from : IntStream.concat(IntStream.of(Setups.START), IntStream.of(samples)).toArray()) {
      row.clear();
      for (int to : samples) {
        if (from != to || plan.setups().by() == Setups.By.FAMILY) {
          row.putDouble(plan.isForbidden(from, to) ? -1 : plan.setup(from, to) / timeTicks);
          row.putDouble(plan.changeoverCost(from, to) / costTicks);
        }
      }
      digest.update(row.flip());
    }
  }
}
