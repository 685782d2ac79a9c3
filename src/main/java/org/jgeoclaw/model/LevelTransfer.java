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
    /** What interpolated cells are for. */
    enum Purpose {
        /** Boundary values: water lost at a shore takes its momentum with it. */
        GHOST_CELLS,
        /** New cells of the solution: the water that remains keeps the coarse cell's momentum. */
        NEW_CELLS
    }

    /**
     * What dry land means. Cells are given by their place in a block's arrays.
     *
     * @param stillSurface the surface that a dry coarse cell counts as having, so that new cells below it fill
     * @param staysDry the fine cells that get no water, if there are any
     */
    record Shore(IntToDoubleFunction stillSurface, @Nullable IntPredicate staysDry) {}

    /**
     * Fills {@code cells} of a fine block, whose bottom is set, from a coarse one that covers them and a cell more.
     *
     * @param families the shapes, if a mapping gives them any, of all the fine cells that have the same parents
     */
    void interpolate(
            Block coarse, Ratio ratio, Block fine, Box cells, @Nullable Shapes families, Purpose purpose, Shore shore);

    /** Sets {@code cells} of a coarse patch to the means of the fine cells that cover them. */
    void average(Patch fine, Ratio ratio, Patch coarse, Box cells);
}
