package com.example.solvers;

import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;

/** Throws the kind of exception that could be mistaken for refused input. */
public final class FaultySolver implements Solver {
  @Override
  public StopReason solve(SolveContext context) {
    throw new IllegalArgumentException("The gears are jammed");
  }
}
