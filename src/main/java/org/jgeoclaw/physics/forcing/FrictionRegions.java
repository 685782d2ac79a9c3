package org.jgeoclaw.physics.forcing;

import java.util.List;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.hooks.Point;

/**
 * Manning's coefficient by place and by the height of the bottom. It is kept among a patch's own fields, where hooks may
 * change it.
 *
 * @param field its place among those
 * @param regions of which a later one overrules an earlier
 * @param elsewhere the coefficients where none applies
 */
public record FrictionRegions(int field, List<Region> regions, double seaLevel, Forcing.Friction elsewhere) {
    private static final double ROUNDING = 1e-12;

    public FrictionRegions {
        regions = List.copyOf(regions);
    }

    /**
     * A rectangle, without its west and south edges.
     *
     * @param heights above sea level, falling
     * @param coefficients entry n applies below height n, down to and at the next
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

    /** Follows a change of a patch's bottom, in the cells that still have the coefficient of the old one. */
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
     * Topography in whole metres has flat cells exactly at the limit of a band. GeoClaw integrates the bottom between a
     * cell's rounded edges and divides by its nominal size, so the ratio of the two decides which band they are in.
     */
    private double coefficient(Patch patch, int i, int j, double bottom) {
        Mesh mesh = patch.mesh();
        double stretch = (mesh.x(i + 1) - mesh.x(i)) / mesh.dx();
        if (mesh.surface() instanceof Surface.Plane) {
            stretch *= (mesh.y(j + 1) - mesh.y(j)) / mesh.dy();
        }
        return coefficient(centre(patch, i, j), bottom, stretch);
    }

    /** A region's edge often runs through centres, so these too are rounded as GeoClaw's: from the patch's corner. */
    private static Point centre(Patch patch, int i, int j) {
        Mesh mesh = patch.mesh();
        Box cells = patch.cells();
        return patch.shapes() != null
                ? patch.centre(mesh, i, j)
                : new Point(
                        mesh.x(cells.i0()) + (i - cells.i0() + 0.5) * mesh.dx(),
                        mesh.y(cells.j0()) + (j - cells.j0() + 0.5) * mesh.dy());
    }

    /** A bottom that is at the limit of a band, to rounding, counts as that limit times {@code stretch}. */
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
