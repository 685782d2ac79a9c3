package org.jgeoclaw.physics.storm;

/** The wind towards the east and the north, in m/s, and the pressure in Pa. */
public record Weather(double u, double v, double pressure) {}
