package org.jgeoclaw.terrain;

import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Surface;

/**
 * Estimates the length of the shortest waves that matter in a shape. Its mean square slope divided by its mean square
 * height is the mean square wave number, weighted by energy. A Gaussian hump has 95 % of its energy below twice the
 * root-mean-square wave number, so waves with that number count as the shortest.
 */
public final class Roughness {
    private Roughness() {}

    /**
     * The shortest wavelength in a raster, in metres, or infinity if it is level. Heights are measured from the value
     * nearest to zero.
     */
    public static double shortestWave(Raster raster, Surface surface) {
        Lattice lattice = raster.lattice();
        double calm = raster.value(0, 0);
        for (int k = 1; k < lattice.size(); k++) {
            double value = raster.value(k % lattice.columns(), k / lattice.columns());
            calm = Math.abs(value) < Math.abs(calm) ? value : calm;
        }
        double heights = 0;
        double slopes = 0;
        double dy = lattice.dy() * surface.meridianScale();
        for (int row = 0; row < lattice.rows(); row++) {
            double dx = lattice.dx() * surface.parallelScale(lattice.y(row));
            for (int column = 0; column < lattice.columns(); column++) {
                double here = raster.value(column, row);
                double east = column > 0 ? (here - raster.value(column - 1, row)) / dx : 0;
                double north = row > 0 ? (here - raster.value(column, row - 1)) / dy : 0;
                heights += (here - calm) * (here - calm);
                slopes += east * east + north * north;
            }
        }
        return length(heights, slopes);
    }

    /** The shortest wavelength in the values on a line's cells. Heights are measured from zero. */
    public static double shortestWave(double[] values, Line line) {
        double heights = 0;
        double slopes = 0;
        for (int k = Line.GHOSTS + 1; k < line.end(); k++) {
            double distance = (line.width(k - 1) + line.width(k)) / 2;
            heights += values[k] * values[k] * distance;
            slopes += (values[k] - values[k - 1]) * (values[k] - values[k - 1]) / distance;
        }
        return length(heights, slopes);
    }

    private static double length(double heights, double slopes) {
        return slopes > 0 ? Math.PI * Math.sqrt(heights / slopes) : Double.POSITIVE_INFINITY;
    }
}
