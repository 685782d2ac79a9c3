package org.jgeoclaw.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.MappedPlane;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Polygon;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jspecify.annotations.Nullable;

/**
 * Elevations from overlapping rasters. Each point takes its elevation from the first raster that covers it.
 *
 * @param sameResolution the margin, as a share of cell area, by which an added raster must be finer than another to be
 *     ranked before it
 * @param transect if there is one, it gives every elevation and there are no rasters
 */
public record Topography(
        List<Raster> layers,
        double sameResolution,
        @Nullable Transect transect) {
    /** Cell areas within this ratio are the same resolution, so that rounding in a header decides nothing. */
    private static final double SAME_RESOLUTION = 1e-3;

    public Topography {
        layers = List.copyOf(layers);
    }

    public Topography(List<Raster> layers) {
        this(layers, SAME_RESOLUTION, null);
    }

    public static Topography of(Transect transect) {
        return new Topography(List.of(), SAME_RESOLUTION, transect);
    }

    /** Like {@link #finestFirst}, but cell areas are compared to the last bit, as they were before GeoClaw 5.14. */
    public static Topography strictlyFinestFirst(List<Raster> listed) {
        Topography ranked = new Topography(List.of(), 0, null);
        for (Raster raster : listed) {
            ranked = ranked.with(raster);
        }
        return ranked;
    }

    /** Prefers finer rasters and, between those of the same resolution, later ones. */
    public static Topography finestFirst(List<Raster> listed) {
        List<Raster> ranked = new ArrayList<>();
        for (Raster raster : listed) {
            int place = 0;
            while (place < ranked.size() && isFiner(ranked.get(place).lattice(), raster.lattice(), SAME_RESOLUTION)) {
                place++;
            }
            ranked.add(place, raster);
        }
        return new Topography(ranked);
    }

    /** Prefers later rasters, whatever their resolution. */
    public static Topography lastFirst(List<Raster> listed) {
        List<Raster> ranked = new ArrayList<>(listed);
        Collections.reverse(ranked);
        return new Topography(ranked);
    }

    private static boolean isFiner(Lattice a, Lattice b, double margin) {
        return a.cellArea() * (1 + margin) <= b.cellArea();
    }

    /** This topography with one more raster, ahead of the first that is coarser than it. */
    Topography with(Raster raster) {
        List<Raster> ranked = new ArrayList<>(layers);
        int place = 0;
        while (place < ranked.size()
                && !isFiner(raster.lattice(), ranked.get(place).lattice(), sameResolution)) {
            place++;
        }
        ranked.add(place, raster);
        return new Topography(ranked, sameResolution, transect);
    }

    /** The elevation at a point; where no raster covers it, at the nearest point that one does. */
    public double at(double x, double y) {
        if (transect != null) {
            return transect.at(x);
        }
        Raster nearest = layers.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Raster layer : layers) {
            Rectangle r = layer.bounds();
            double distance = Math.max(Math.max(r.west() - x, x - r.east()), Math.max(r.south() - y, y - r.north()));
            if (distance <= 0) {
                return layer.at(x, y);
            }
            if (distance < least) {
                least = distance;
                nearest = layer;
            }
        }
        return nearest.at(x, y);
    }

    /** The lowest elevation that any raster has in an area. */
    public double lowest(Rectangle area) {
        double lowest = transect == null ? Double.POSITIVE_INFINITY : transect.lowest(area.west(), area.east());
        for (Raster layer : layers) {
            lowest = Math.min(lowest, layer.lowest(area));
        }
        return lowest;
    }

    /** The parts of an area that no raster covers. */
    public List<Rectangle> gaps(Rectangle area) {
        return transect == null ? divide(area, (layer, part) -> {}) : List.of();
    }

    /** For each raster, the parts of an area in which it supplies the elevation. */
    public Map<Raster, List<Rectangle>> parts(Rectangle area) {
        Map<Raster, List<Rectangle>> parts = new HashMap<>();
        divide(
                area,
                (layer, part) -> parts.computeIfAbsent(layer, unused -> new ArrayList<>())
                        .add(part));
        return parts;
    }

    /**
     * Divides an area among the rasters, calling the action for each part, and returns the parts that no raster covers.
     */
    private List<Rectangle> divide(Rectangle area, BiConsumer<Raster, Rectangle> action) {
        List<Rectangle> open = List.of(area);
        for (int n = 0; n < layers.size() && !open.isEmpty(); n++) {
            Raster layer = layers.get(n);
            List<Rectangle> rest = new ArrayList<>();
            for (Rectangle piece : open) {
                Rectangle part = piece.intersect(layer.bounds());
                if (part.isEmpty()) {
                    rest.add(piece);
                } else {
                    action.accept(layer, part);
                    rest.addAll(piece.around(part));
                }
            }
            open = rest;
        }
        return open;
    }

    /**
     * The exact mean elevation of each cell of a box, row by row from the south. As in GeoClaw, a part of a cell that
     * no raster covers counts as elevation zero. A cell with no cover at all is NaN.
     */
    public double[] cellMeans(Mesh mesh, Box cells) {
        double[] means = new double[Math.toIntExact(cells.area())];
        if (mesh.surface() instanceof MappedPlane plane) {
            for (int k = 0; k < means.length; k++) {
                means[k] = mean(plane.outline(mesh, cell(cells, k)));
            }
        } else if (transect != null) {
            Arrays.setAll(means, k -> piecewiseMean(mesh.bounds(cell(cells, k)), mesh.surface()));
        } else {
            fill(means, cells, mesh, cells);
        }
        return means;
    }

    private static Box cell(Box cells, int k) {
        return new Box(0, 0, 1, 1).shift(cells.i0() + k % cells.width(), cells.j0() + k / cells.width());
    }

    /** The exact mean over the part of a polygon that has topography, or else the nearest elevation. */
    private double mean(Polygon cell) {
        Rectangle box = cell.bounds();
        if (transect != null) {
            Polygon.Moments moments = cell.moments(box.west(), box.south());
            return transect.at(box.west() + (moments.area() > 0 ? moments.x() / moments.area() : 0));
        }
        double reference = at(box.west(), box.south());
        double[] areaAndIntegral = {0, 0};
        divide(box, (layer, part) -> {
            Polygon piece = cell.within(part);
            double area = piece.area();
            if (area > 0) {
                areaAndIntegral[0] += area;
                areaAndIntegral[1] += area * (layer.mean(piece) - reference);
            }
        });
        return reference + (areaAndIntegral[0] > 0 ? areaAndIntegral[1] / areaAndIntegral[0] : 0);
    }

    /**
     * Computes the cell means of a box. The box is halved until one raster covers all of it, since its cells can then
     * share their quadrature weights.
     */
    private void fill(double[] means, Box all, Mesh mesh, Box part) {
        Rectangle area = mesh.bounds(part);
        Raster best = null;
        for (int n = layers.size() - 1; n >= 0; n--) {
            best = layers.get(n).bounds().intersects(area) ? layers.get(n) : best;
        }
        int corner = (part.j0() - all.j0()) * all.width() + part.i0() - all.i0();
        if (best != null && best.bounds().contains(area)) {
            fillFrom(best, means, corner, all.width(), mesh, part);
        } else if (part.area() == 1) {
            means[corner] = best == null ? Double.NaN : piecewiseMean(area, mesh.surface());
        } else {
            Axis axis = part.width() > part.height() ? Axis.X : Axis.Y;
            int middle = part.start(axis) + part.length(axis) / 2;
            fill(means, all, mesh, part.withRange(axis, part.start(axis), middle));
            fill(means, all, mesh, part.withRange(axis, middle, part.end(axis)));
        }
    }

    private static void fillFrom(Raster raster, double[] means, int corner, int stride, Mesh mesh, Box part) {
        Quadrature[] columns = new Quadrature[part.width()];
        for (int i = part.i0(); i < part.i1(); i++) {
            columns[i - part.i0()] = Quadrature.overColumns(raster.lattice(), mesh.x(i), mesh.x(i + 1));
        }
        for (int j = part.j0(); j < part.j1(); j++) {
            Quadrature rows = Quadrature.overRows(raster.lattice(), mesh.y(j), mesh.y(j + 1), mesh.surface());
            for (int c = 0; c < columns.length; c++) {
                means[corner + (j - part.j0()) * stride + c] = raster.mean(columns[c], rows);
            }
        }
    }

    double piecewiseMean(Rectangle cell, Surface surface) {
        if (transect != null) {
            return transect.at((cell.west() + cell.east()) / 2);
        }
        double[] integral = {0};
        divide(cell, (layer, part) -> integral[0] += area(part, surface) * layer.mean(part, surface));
        return integral[0] / area(cell, surface);
    }

    private static double area(Rectangle r, Surface surface) {
        return r.width() * r.height() * surface.areaScale(r.south(), r.north());
    }
}
