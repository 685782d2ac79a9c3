package org.jgeoclaw.physics.forcing;

import java.util.List;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.hooks.Point;

/**
 * Manning's coefficient as a function of position and of the bottom's elevation. It is stored among a patch's own
 * fields, where hooks may change it.
 *
 * @param field the coefficient's index among the patch's own fields
 * @param regions the regions, of which a later one overrides an earlier one
 * @param elsewhere the coefficients where no region applies
 */
public record FrictionRegions(int field, List<Region> regions, double seaLevel, Forcing.Friction elsewhere) {
    private static final double ROUNDING = 1e-12;

    public FrictionRegions {
        regions = List.copyOf(regions);
    }

    /**
     * A rectangle, not including its west and south edges, with a coefficient for each band of elevation.
     *
     * @param heights the limits of the bands above sea level, in decreasing order
     * @param coefficients entry n applies below height n, down to and including height n + 1
     */
    public record Region(Rectangle area, List<Double> heights, List<Double> coefficients) {
        public Region {
            heights = List.copyOf(heights);
            coefficients = List.copyOf(coefficients);
        }

        boolean holds(Point place) {
            return place.x() > area.west() && place.y() > area.south() && area.contains(place.x(), place.y());
        }
    }

    /** Sets the field of a patch, ghost cells included, from its bottom. */
    public void describe(Patch patch) {
        Box cells = patch.extent();
        for (int j = cells.j0(), k = 0; j < cells.j1(); j++) {
            for (int i = cells.i0(); i < cells.i1(); i++, k++) {
                patch.own()[field][k] = coefficient(patch, i, j, patch.bottom()[k]);
            }
        }
    }

    /**
     * Updates the coefficients after a patch's bottom has changed, in the cells whose value still matches the old
     * bottom.
     */
    public void follow(Patch patch, double[] oldBottom) {
        Box cells = patch.extent();
        double[] values = patch.own()[field];
        for (int j = cells.j0(), k = 0; j < cells.j1(); j++) {
            for (int i = cells.i0(); i < cells.i1(); i++, k++) {
                if (values[k] == coefficient(patch, i, j, oldBottom[k])) {
                    values[k] = coefficient(patch, i, j, patch.bottom()[k]);
                }
            }
        }
    }

    /**
     * The coefficient of one cell. Topography in whole metres has flat cells exactly at the limit of a band. GeoClaw
     * integrates the bottom between a cell's rounded edges and divides by its nominal size, so the ratio of the two
     * sizes decides which band such a cell is in.
     */
    private double coefficient(Patch patch, int i, int j, double bottom) {
        Mesh mesh = patch.mesh();
        double stretch = (mesh.x(i + 1) - mesh.x(i)) / mesh.dx();
        if (mesh.surface() instanceof Surface.Plane) {
            stretch *= (mesh.y(j + 1) - mesh.y(j)) / mesh.dy();
        }
        return coefficient(centre(patch, i, j), bottom, stretch);
    }

    /**
     * A cell's centre, computed from the patch's corner so that it has GeoClaw's rounding. That matters because a
     * region's edge often runs through cell centres.
     */
    private static Point centre(Patch patch, int i, int j) {
        Mesh mesh = patch.mesh();
        Box cells = patch.cells();
        return patch.shapes() != null
                ? patch.centre(mesh, i, j)
                : new Point(
                        mesh.x(cells.i0()) + (i - cells.i0() + 0.5) * mesh.dx(),
                        mesh.y(cells.j0()) + (j - cells.j0() + 0.5) * mesh.dy());
    }

    /**
     * The coefficient at a point. A bottom that equals the limit of a band, to within rounding, is taken as that limit
     * times {@code stretch}.
     */
    private double coefficient(Point place, double bottom, double stretch) {
        for (int n = regions.size() - 1; n >= 0; n--) {
            Region region = regions.get(n);
            for (int band = 0; region.holds(place) && band + 1 < region.heights.size(); band++) {
                if (isBelow(region.heights.get(band), bottom, stretch)
                        && !isBelow(region.heights.get(band + 1), bottom, stretch)) {
                    return region.coefficients.get(band);
                }
            }
        }
        return elsewhere.coefficient(bottom);
    }

    private boolean isBelow(double height, double bottom, double stretch) {
        double limit = height + seaLevel;
        boolean level = Math.abs(bottom - limit) <= ROUNDING * Math.abs(bottom);
        return (level ? limit * stretch : bottom) < limit;
    }
}
