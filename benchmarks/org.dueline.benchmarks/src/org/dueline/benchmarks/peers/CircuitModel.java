package org.dueline.benchmarks.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import java.util.stream.IntStream;
import org.dueline.model.internal.FlatInstance;

/**
 * The usual CP-SAT model of a machine with setups: a circuit through the jobs whose arcs imply the
 * setups, a redundant no-overlap constraint, and a complete hint.
 */
final class CircuitModel {
  final CpModel model = new CpModel();

  private final int size;

  /** Whether one job directly follows another; the index n is the start and the end. */
  private final BoolVar[][] arcs;

  CircuitModel(FlatInstance instance, int[] hint) {
    size = instance.size;
    IntVar[] start = new IntVar[size];
    IntVar[] tardiness = new IntVar[size];
    IntervalVar[] intervals = new IntervalVar[size];
    int[] hintedNext = new int[size + 1];
    int previous = size;
    long time = 0;
    for (int job : hint) {
      long duration = instance.duration[job];
      start[job] = model.newIntVar(instance.release[job], instance.horizon - duration, "");
      tardiness[job] = model.newIntVar(0, instance.horizon - instance.due[job], "");
      intervals[job] = model.newFixedSizeIntervalVar(start[job], duration, "");
      model.addGreaterOrEqual(
          tardiness[job], LinearExpr.affine(start[job], 1, duration - instance.due[job]));
      time = instance.end(previous, time, job);
      model.addHint(start[job], time - duration);
      model.addHint(tardiness[job], Math.max(0, time - instance.due[job]));
      hintedNext[previous] = job;
      previous = job;
    }
    hintedNext[previous] = size;
    model.addNoOverlap(intervals);
    model.minimize(LinearExpr.weightedSum(tardiness, instance.weight));

    arcs = new BoolVar[size + 1][size + 1];
    CircuitConstraint circuit = model.addCircuit();
    for (int from = 0; from <= size; from++) {
      for (int to = 0; to <= size; to++) {
        if (from == to) {
          continue;
        }
        arcs[from][to] = model.newBoolVar("");
        circuit.addArc(from, to, arcs[from][to]);
        model.addHint((IntVar) arcs[from][to], hintedNext[from] == to ? 1 : 0);
        if (to < size) {
          LinearExpr ready =
              from == size
                  ? LinearExpr.constant(instance.setup(from, to))
                  : LinearExpr.affine(
                      start[from], 1, instance.duration[from] + instance.setup(from, to));
          model.addGreaterOrEqual(start[to], ready).onlyEnforceIf(arcs[from][to]);
        }
      }
    }
  }

  /** The order of the jobs in a solution. */
  int[] order(CpSolverSolutionCallback solution) {
    return IntStream.iterate(size, job -> next(job, solution)).skip(1).limit(size).toArray();
  }

  private int next(int from, CpSolverSolutionCallback solution) {
    return IntStream.rangeClosed(0, size)
        .filter(to -> to != from && solution.booleanValue(arcs[from][to]))
        .findFirst()
        .orElseThrow();
  }
}
