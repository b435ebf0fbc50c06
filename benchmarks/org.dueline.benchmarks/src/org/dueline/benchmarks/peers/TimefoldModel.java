package org.dueline.benchmarks.peers;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.ArrayList;
import java.util.List;
import org.dueline.model.internal.FlatInstance;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Timefold's pattern for work that is chained through time: a list variable, end times as a
 * cascading shadow variable, and constraint streams. Timefold fills the fields by reflection, and
 * uses null.
 */
@NonNullByDefault({})
public final class TimefoldModel implements ConstraintProvider {
  /** The problem and its solution. */
  @PlanningSolution
  public static class Plan {
    @PlanningEntityCollectionProperty List<Machine> machines = new ArrayList<>();
    @PlanningEntityCollectionProperty @ValueRangeProvider List<Task> tasks = new ArrayList<>();
    @PlanningScore SimpleLongScore score;
  }

  /** The one machine. */
  @PlanningEntity
  public static class Machine {
    @PlanningListVariable List<Task> tasks = new ArrayList<>();
  }

  /** A job. */
  @PlanningEntity
  public static class Task {
    FlatInstance instance;
    int job;

    @InverseRelationShadowVariable(sourceVariableName = "tasks")
    Machine machine;

    @PreviousElementShadowVariable(sourceVariableName = "tasks")
    Task previous;

    @CascadingUpdateShadowVariable(targetMethodName = "updateEnd")
    Long end;

    /** Called by Timefold along the list, until an end stays the same. */
    public void updateEnd() {
      if (machine == null) {
        end = null;
      } else if (previous == null) {
        end = instance.end(instance.size, 0, job);
      } else {
        end = instance.end(previous.job, previous.end, job);
      }
    }

    long cost() {
      return instance.cost(job, end);
    }
  }

  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    return new Constraint[] {
      factory
          .forEach(Task.class)
          .filter(task -> task.cost() > 0)
          .penalizeLong(SimpleLongScore.ONE, Task::cost)
          .asConstraint("Weighted tardiness")
    };
  }

  /** A plan that runs the jobs in the given order. */
  static Plan plan(FlatInstance instance, int[] order) {
    Plan plan = new Plan();
    Machine machine = new Machine();
    Task previous = null;
    for (int job : order) {
      Task task = new Task();
      task.instance = instance;
      task.job = job;
      task.machine = machine;
      task.previous = previous;
      task.updateEnd();
      machine.tasks.add(task);
      previous = task;
    }
    plan.machines.add(machine);
    plan.tasks.addAll(machine.tasks);
    return plan;
  }

  static int[] order(Plan plan) {
    return plan.machines.get(0).tasks.stream().mapToInt(task -> task.job).toArray();
  }
}
