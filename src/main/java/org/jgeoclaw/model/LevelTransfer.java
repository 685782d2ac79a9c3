package org.jgeoclaw.model;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Shapes;
import org.jspecify.annotations.Nullable;

/** How a model's state is carried between a coarse and a fine level. Several threads may call it at once. */
public interface LevelTransfer {
    /** What the interpolated cells will be used for. */
    enum Purpose {
        /** Boundary values: water lost at a shore takes its momentum with it. */
        GHOST_CELLS,
        /** New cells of the solution: the water that remains keeps the coarse cell's momentum. */
        NEW_CELLS
    }

    /**
     * How interpolation treats dry land. Cells are given by their index in a block's arrays.
     *
     * @param stillSurface the surface elevation assumed in a dry coarse cell, so that new cells below it fill with
     *     water
     * @param staysDry the fine cells that get no water, or null if there are none
     */
    record Shore(IntToDoubleFunction stillSurface, @Nullable IntPredicate staysDry) {}

    /**
     * Fills {@code cells} of a fine block by interpolation. The fine block's bottom must be set, and the coarse block
     * must cover those cells with a margin of one cell.
     *
     * @param families on a mapped grid, the shapes of all the fine cells that share a parent with {@code cells};
     *     otherwise null
     */
    void interpolate(
            Block coarse, Ratio ratio, Block fine, Box cells, @Nullable Shapes families, Purpose purpose, Shore shore);

    /** Sets {@code cells} of a coarse patch to the means of the fine cells that cover them. */
    void average(Patch fine, Ratio ratio, Patch coarse, Box cells);
}
