package org.jgeoclaw.terrain;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.snapshot.Snapshot;

/**
 * The topography of one simulation, as deformations move it.
 *
 * <p>A deformation displaces the points of every raster under it. So that coarse topography does not blur it, it
 * also brings a raster of its own resolution, sampled from the topography.
 */
public final class SeaFloor implements Bottom {
    private final List<Deformation> deformations;
    private final List<Raster> atRest;
    private final Topography current;
    private final CellMeanCache means;
    private final double start;
    private final double end;
    private double time = Double.NEGATIVE_INFINITY;
    private boolean settled;

    public SeaFloor(Topography topography, List<Deformation> deformations) {
        this.deformations = List.copyOf(deformations);
        Topography resolved = topography;
        double first = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        for (Deformation deformation : deformations) {
            resolved = resolved.with(Raster.sample(deformation.lattice(), topography::at));
            first = Math.min(first, deformation.start());
            last = Math.max(last, deformation.end());
        }
        start = first;
        end = last;
        atRest = resolved.layers();
        List<Raster> moving = new ArrayList<>();
        for (Raster layer : atRest) {
            moving.add(deformations.stream().anyMatch(d -> reaches(d, layer)) ? layer.copy() : layer);
        }
        current = new Topography(moving, topography.sameResolution(), topography.transect());
        means = new CellMeanCache(current);
        settled = deformations.isEmpty();
    }

    private static boolean reaches(Deformation deformation, Raster layer) {
        return reach(deformation, layer).intersects(layer.bounds());
    }

    /** Where a raster's elevation can change: up to one spacing past the last point that moves. */
    private static Rectangle reach(Deformation deformation, Raster layer) {
        return deformation
                .lattice()
                .bounds()
                .grow(layer.lattice().dx(), layer.lattice().dy());
    }

    /** Whether the floor is known to have stopped, which takes one more {@link #moveTo} after its last move. */
    public boolean isSettled() {
        return settled;
    }

    /** Brings the floor to a time. Must not run while another thread reads it. */
    public void moveTo(double newTime) {
        if (settled || newTime < start) {
            return;
        }
        if (time >= end) {
            settled = true;
        } else if (newTime != time) {
            for (Deformation deformation : deformations) {
                if (Math.max(time, newTime) >= deformation.start() && Math.min(time, newTime) < deformation.end()) {
                    displace(deformation, newTime);
                }
            }
            time = newTime;
        }
    }

    public void save(Snapshot snapshot) {
        snapshot.put("time", time);
        snapshot.put("settled", settled ? 1 : 0);
    }

    /**
     * Restores the floor from a snapshot. It must not have moved yet. Its position depends only on the last time that
     * it was brought to, so one move is enough.
     */
    public void restore(Snapshot snapshot) {
        moveTo(snapshot.number("time"));
        settled = snapshot.number("settled") != 0;
    }

    private void displace(Deformation active, double newTime) {
        Rectangle area = active.lattice().bounds();
        for (int n = 0; n < atRest.size(); n++) {
            Raster rest = atRest.get(n);
            if (!reaches(active, rest)) {
                continue;
            }
            Lattice lattice = rest.lattice();
            int firstRow = Math.max(0, lattice.rowBefore(area.north()) - 1);
            int lastRow = Math.min(lattice.rows() - 1, lattice.rowBefore(area.south()) + 1);
            int firstColumn = Math.max(0, lattice.columnBefore(area.west()) - 1);
            int lastColumn = Math.min(lattice.columns() - 1, lattice.columnBefore(area.east()) + 1);
            for (int row = firstRow; row <= lastRow; row++) {
                for (int column = firstColumn; column <= lastColumn; column++) {
                    double lift = 0;
                    for (Deformation deformation : deformations) {
                        lift += deformation.at(lattice.x(column), lattice.y(row), newTime);
                    }
                    current.layers().get(n).set(column, row, rest.value(column, row) + lift);
                }
            }
            means.forget(reach(active, rest));
        }
    }

    /**
     * Writes the mean elevation of each cell of a box, row by row from the south. A cell beyond the domain takes the
     * elevation of its periodic image, or else of the nearest cell.
     *
     * @throws MissingTopographyException if a cell has no topography at all
     */
    @Override
    public void cellMeans(Mesh mesh, Box cells, double[] into) {
        means.copy(mesh, cells, into);
    }

    /** The mean elevation of a rectangle; NaN if it has no topography at all. */
    public double mean(Rectangle area, Surface surface) {
        return current.transect() != null
                        || current.layers().stream()
                                .anyMatch(layer -> layer.bounds().intersects(area))
                ? current.piecewiseMean(area, surface)
                : Double.NaN;
    }

    /** Frees the cell means of a mesh that have not been asked for in the last few calls of this method. */
    public void releaseUnused(Mesh mesh) {
        means.releaseUnused(mesh);
    }
}
