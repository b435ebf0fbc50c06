package org.dueline.model.solver;

/**
 * A moment at which the best cost fell or the bound rose.
 *
 * @param seconds since the start of the solve
 * @param cost of the best schedule by then, in cost ticks
 * @param lowerBound the best bound by then, in cost ticks
 */
public record TracePoint(double seconds, long cost, long lowerBound) {}
