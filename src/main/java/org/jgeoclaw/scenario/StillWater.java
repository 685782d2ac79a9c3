package org.jgeoclaw.scenario;

import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.jspecify.annotations.Nullable;

/**
 * Where there is water before any wave: at the start, and in cells that are refined from dry ones.
 *
 * @param followsFloor whether the still surface is sea level moved with the floor, as at a coast that has subsided
 */
public record StillWater(boolean followsFloor, @Nullable DryLand dryLand) {
    public static final StillWater AT_SEA_LEVEL = new StillWater(false, null);

    /** Adds the floor's displacement to a surface that is laid out as a block's arrays are. */
    public static void displace(
            double[] surface, Block block, Mesh mesh, Box cells, Deformation deformation, double time) {
        if (time < deformation.start()) {
            return;
        }
        if (mesh.isMapped()) {
            displaceMapped(surface, block, mesh, cells, deformation.lastSnapshotBy(time));
            return;
        }
        displaceWrapped(surface, block, mesh, cells, deformation.lastSnapshotBy(time));
        // As in GeoClaw, this takes the latest snapshot at the lattice point north-west of each centre. The box of
        // cells that it covers starts one cell early, and is skipped if it would hold only the last column or row.
        Lattice lattice = deformation.lattice();
        Rectangle area = lattice.bounds();
        double west = mesh.x(cells.i0());
        double south = mesh.y(cells.j0());
        double firstColumn = Math.max(Math.floor((area.west() - west) / mesh.dx()), 1);
        double firstRow = Math.max(Math.floor((area.south() - south) / mesh.dy()), 1);
        if (firstColumn >= cells.width() || firstRow >= cells.height()) {
            return;
        }
        double columns = Math.min(Math.floor((area.east() - west) / mesh.dx()), cells.width());
        double rows = Math.min(Math.floor((area.north() - south) / mesh.dy()), cells.height());
        Raster snapshot = deformation.lastSnapshotBy(time);
        for (int b = (int) firstRow - 1; b < rows; b++) {
            int row = lattice.rowBefore(south + (b + 0.5) * mesh.dy());
            for (int a = (int) firstColumn - 1; a < columns; a++) {
                if (!mesh.isWrapped(cells.i0() + a, cells.j0() + b)) {
                    surface[block.index(cells.i0() + a, cells.j0() + b)] +=
                            snapshot.value(lattice.columnBefore(west + (a + 0.5) * mesh.dx()), row);
                }
            }
        }
    }

    /** Gives each cell beyond a periodic side the displacement of the cell that it stands for. */
    private static void displaceWrapped(double[] surface, Block block, Mesh mesh, Box cells, Raster snapshot) {
        Lattice lattice = snapshot.lattice();
        for (int j = cells.j0(); j < cells.j1() && !mesh.cells().contains(cells); j++) {
            for (int i = cells.i0(); i < cells.i1(); i++) {
                Point centre = mesh.centreInside(i, j);
                if (mesh.isWrapped(i, j) && lattice.bounds().contains(centre.x(), centre.y())) {
                    surface[block.index(i, j)] +=
                            snapshot.value(lattice.columnBefore(centre.x()), lattice.rowBefore(centre.y()));
                }
            }
        }
    }

    private static void displaceMapped(double[] surface, Block block, Mesh mesh, Box cells, Raster snapshot) {
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int i = cells.i0(); i < cells.i1(); i++) {
                Point centre = mesh.isWrapped(i, j) ? mesh.centreInside(i, j) : block.centre(mesh, i, j);
                if (snapshot.bounds().contains(centre.x(), centre.y())) {
                    surface[block.index(i, j)] += snapshot.at(centre.x(), centre.y());
                }
            }
        }
    }
}
