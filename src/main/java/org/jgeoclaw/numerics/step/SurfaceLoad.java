package org.jgeoclaw.numerics.step;

import java.util.function.DoubleUnaryOperator;

/**
 * A pressure on the surface. The Riemann solver adds its head to the bottom, so that water at rest under it stays at
 * rest.
 *
 * @param field the index of the pressure among a patch's own fields
 * @param head converts a pressure to the equivalent height of water
 */
public record SurfaceLoad(int field, DoubleUnaryOperator head) {}
