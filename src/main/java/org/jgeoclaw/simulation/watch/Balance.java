package org.jgeoclaw.simulation.watch;

/**
 * What became of a run's water. Its volume changes by what crosses open sides, and where levels change over a shore.
 *
 * @param greatestSpeed of any wet cell, at every tenth step of level 1, at each frame and at the end
 */
public record Balance(double firstVolume, double lastVolume, double greatestSpeed) {}
