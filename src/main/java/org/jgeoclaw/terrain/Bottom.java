package org.jgeoclaw.terrain;

import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;

/** A source of the elevations of cells. */
@FunctionalInterface
public interface Bottom {
    /** Writes the elevation of each cell of a box, row by row from the south. */
    void cellMeans(Mesh mesh, Box cells, double[] into);

    /**
     * Returns a bottom that has a block's own elevations inside the block. Outside it, this bottom is shifted by the
     * difference between the two in the block's nearest cell.
     */
    default Bottom amendedIn(Block block) {
        Box held = block.extent();
        return (mesh, cells, into) -> {
            double[] plain = new double[into.length];
            cellMeans(mesh, cells, plain);
            for (int j = cells.j0(), k = 0; j < cells.j1(); j++) {
                int row = Math.max(held.j0(), Math.min(held.j1() - 1, j));
                for (int i = cells.i0(); i < cells.i1(); i++, k++) {
                    int column = Math.max(held.i0(), Math.min(held.i1() - 1, i));
                    double rise = plain[k] - plain[k + (row - j) * cells.width() + column - i];
                    into[k] = block.bottom()[block.index(column, row)] + (Double.isNaN(rise) ? 0 : rise);
                }
            }
        };
    }
}
