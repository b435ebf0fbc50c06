package org.dueline.dual.internal.paper.volume;

/**
 * How the Volume algorithm steps.
 *
 * @param alphaMax the largest share of a new minimum in the averaged solution, at first
 * @param alphaPeriod how many iterations the value has to rise by 1% before alphaMax is halved
 * @param lambda the first step factor
 * @param green how many green iterations in a row double the step factor
 * @param yellow how many yellow iterations in a row raise it by a tenth
 * @param red how many red iterations in a row cut it by a third
 * @param movingTarget whether steps aim a little above the best value, not at the upper bound
 */
public record VolumeSettings(
    double alphaMax,
    long alphaPeriod,
    double lambda,
    int green,
    int yellow,
    int red,
    boolean movingTarget) {}
