package org.jgeoclaw.numerics.step;

import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.numerics.wave.CellKernel;

/**
 * A source term. It acts on a tile that the waves have just updated, so that each tile is loaded only once in a step.
 */
@FunctionalInterface
public interface TileSource {
    /**
     * Changes the cells of {@link Tile#interior}. Several threads may call it at once, each with its own tile.
     *
     * @param time the start of the step
     */
    void apply(Tile tile, Patch patch, double time, double dt, CellKernel cells);

    /** Whether the term is meant to add or remove water. If so, the run measures how much for its volume balance. */
    default boolean addsWater() {
        return false;
    }
}
