package org.jgeoclaw.numerics.step;

import java.util.function.DoubleUnaryOperator;

/**
 * A pressure on the surface. The waves treat it as more bottom, so that water at rest under it stays at rest.
 *
 * @param field the position of the pressure among a patch's own fields
 * @param head the height of water that a pressure holds up
 */
public record SurfaceLoad(int field, DoubleUnaryOperator head) {}
