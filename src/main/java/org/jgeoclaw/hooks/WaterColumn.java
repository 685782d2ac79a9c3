package org.jgeoclaw.hooks;

/**
 * The state of the water over one point, in a flow along one direction.
 *
 * @param h the depth
 * @param u the mean velocity along the direction
 * @param w the mean vertical velocity
 * @param sigma minus the depth times the divergence of the velocity
 * @param p the mean non-hydrostatic pressure, over the density
 * @param bottomP that pressure at the bottom
 */
public record WaterColumn(double h, double u, double w, double sigma, double p, double bottomP) {}
