package org.jgeoclaw.numerics.step;

import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.numerics.wave.CellKernel;

/** A source term. It acts on a tile that the waves have just updated, so the tile is still loaded only once a step. */
@FunctionalInterface
public interface TileSource {
    /**
     * Changes the cells of {@link Tile#interior}. Several threads may call it at once, each with its own tile.
     *
     * @param time the start of the step
     */
    void apply(Tile tile, Patch patch, double time, double dt, CellKernel cells);

    /** Whether it is meant to add water or to take it away. If so, the run weighs how much. */
    default boolean addsWater() {
        return false;
    }
}
