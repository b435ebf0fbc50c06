package org.dueline.heuristics.internal.memetic;

/**
 * The course of a {@link Cycle}. Temperatures count in typical changeovers.
 *
 * @param peak the first temperature
 * @param frozen the one at which slow cooling ends
 * @param length the work of the annealing for each job; 0 for a descent alone
 * @param descent the most work of the last sweep for each job
 */
record Course(double peak, double frozen, double length, double descent) {}
