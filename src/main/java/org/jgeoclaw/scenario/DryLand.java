package org.jgeoclaw.scenario;

import java.util.function.IntPredicate;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.jspecify.annotations.Nullable;

/**
 * Land below sea level that starts dry, such as that behind a dike: GeoClaw's force_dry.
 *
 * @param mask 1 on such land. The mask acts only on the level whose cell size matches its spacing
 * @param until the last time at which new cells are made dry
 */
public record DryLand(Raster mask, double until) {
    private static final double SAME_SIZE = 0.01;

    /** GeoClaw's guard against rounding, in the domain's units. */
    private static final double NUDGE = 1e-7;

    public boolean fits(Mesh mesh) {
        Lattice lattice = mask.lattice();
        return Math.max(Math.abs(mesh.dx() - lattice.dx()), Math.abs(mesh.dy() - lattice.dy()))
                < SAME_SIZE * Math.min(lattice.dx(), lattice.dy());
    }

    /**
     * Which cells of a block are dry, by their index in its arrays; null if the mask does not act.
     *
     * @param initial whether they are cells of the initial state. GeoClaw reads the mask one cell further east and one
     *     further north for cells that are refined later, and stored results depend on both readings
     */
    public @Nullable IntPredicate on(Block block, Mesh mesh, double time, boolean initial) {
        if (time > until || !fits(mesh)) {
            return null;
        }
        Lattice lattice = mask.lattice();
        Box extent = block.extent();
        int shift = initial ? 1 : 0;
        return k -> {
            int j = extent.j0() + k / block.stride();
            double x = mesh.x(extent.i0() + k % block.stride() + 0.5);
            double y = mesh.y(j + 0.5);
            long column = (long) ((x - lattice.bounds().west() + NUDGE) / lattice.dx()) - shift;
            long row = lattice.rows() - 2 - (long) ((y - lattice.bounds().south() + NUDGE) / lattice.dy()) + shift;
            return column >= 0
                    && column < lattice.columns()
                    && row >= 0
                    && row < lattice.rows()
                    && mask.value((int) column, (int) row) == 1;
        };
    }
}
