package org.jgeoclaw.physics.storm;

/**
 * The air away from any storm.
 *
 * @param density in kg/m^3
 * @param pressure in Pa
 */
public record Air(double density, double pressure) {}
