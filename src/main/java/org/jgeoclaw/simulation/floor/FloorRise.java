package org.jgeoclaw.simulation.floor;

import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.terrain.Deformation;
import org.jspecify.annotations.Nullable;

/**
 * How far the sea floor rises in a step, for a model in which that motion pushes the water as well as changing the
 * depth.
 */
public final class FloorRise {
    private FloorRise() {}

    /** The rise that the deformations give each cell of a patch in one step, or null if there is none. */
    public static double @Nullable [] of(List<Deformation> deformations, Patch patch, double time, double dt) {
        double[] rise = null;
        Mesh mesh = patch.mesh();
        Box cells = patch.extent();
        for (Deformation deformation : deformations) {
            if (time + dt <= deformation.start() || time > deformation.end() || !reaches(deformation, mesh, cells)) {
                continue;
            }
            rise = rise == null ? new double[patch.bottom().length] : rise;
            for (int j = cells.j0(), k = 0; j < cells.j1(); j++) {
                for (int i = cells.i0(); i < cells.i1(); i++, k++) {
                    Point centre = mesh.isWrapped(i, j) ? mesh.centreInside(i, j) : patch.centre(mesh, i, j);
                    // A first snapshot that is not flat belongs to the step that starts at its time.
                    double before = time > deformation.start() ? deformation.at(centre.x(), centre.y(), time) : 0;
                    rise[k] += deformation.at(centre.x(), centre.y(), time + dt) - before;
                }
            }
        }
        return rise;
    }

    /** Whether a deformation lies under some cells, or under those that they stand for across a periodic side. */
    private static boolean reaches(Deformation deformation, Mesh mesh, Box cells) {
        Rectangle area = deformation.lattice().bounds();
        for (Mesh.Image image : mesh.images(cells)) {
            if (area.intersects(mesh.footprint(image.cells()))) {
                return true;
            }
        }
        return area.intersects(mesh.footprint(cells));
    }

    /** Adds the change between two bottoms to a rise, and may overwrite {@code rise}. Null stands for no rise. */
    public static double @Nullable [] plus(double @Nullable [] rise, double[] before, double[] after) {
        if (Arrays.equals(before, after)) {
            return rise;
        }
        double[] sum = rise == null ? new double[after.length] : rise;
        Arrays.setAll(sum, k -> sum[k] + (after[k] - before[k]));
        return sum;
    }
}
