package org.jgeoclaw.simulation.monitor;

import java.util.List;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.scenario.DryLand;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Raster;
import org.jspecify.annotations.Nullable;

/**
 * Finds where arrivals may be measured from a level other than sea level: over a moved floor, and on land behind a
 * dike.
 */
final class ArrivalLevels {
    private final List<Deformation> deformations;
    private final @Nullable DryLand dryLand;

    ArrivalLevels(Scenario scenario) {
        deformations = scenario.deformations();
        dryLand = scenario.stillWater().dryLand();
    }

    /** Whether the reference level can differ from sea level at any point. */
    boolean vary() {
        return !deformations.isEmpty() || dryLand != null;
    }

    /** Whether a point is on the land that force_dry keeps dry, or within one spacing of it. */
    boolean isBehindDike(double x, double y) {
        return dryLand != null
                && dryLand.mask().bounds().contains(x, y)
                && dryLand.mask().at(x, y) > 0;
    }

    /**
     * How far the floor has risen by a given time, as a mean over one cell. {@code cell} is its index in the patch's
     * arrays.
     */
    double lift(Patch patch, int cell, double time) {
        Mesh mesh = patch.mesh();
        int i = patch.extent().i0() + cell % patch.stride();
        int j = patch.extent().j0() + cell / patch.stride();
        double lift = 0;
        if (mesh.isMapped()) {
            Point centre = patch.centre(mesh, i, j);
            for (Deformation deformation : deformations) {
                lift += deformation.at(centre.x(), centre.y(), time);
            }
            return lift;
        }
        int column = mesh.inside(Axis.X, i);
        int row = mesh.inside(Axis.Y, j);
        Rectangle area = mesh.bounds(new Box(column, row, column + 1, row + 1));
        for (Deformation deformation : deformations) {
            lift += mean(deformation, area, mesh, time);
        }
        return lift;
    }

    private static double mean(Deformation deformation, Rectangle area, Mesh mesh, double time) {
        Rectangle part = area.intersect(deformation.lattice().bounds());
        if (time < deformation.start() || part.isEmpty()) {
            return 0;
        }
        List<Raster> snapshots = deformation.snapshots();
        int last = snapshots.size() - 1;
        double position = last == 0 ? 0 : Math.min(last, (time - deformation.start()) / deformation.interval());
        int before = (int) position;
        double mean = snapshots.get(before).mean(part, mesh.surface());
        if (position > before) {
            mean += (position - before) * (snapshots.get(before + 1).mean(part, mesh.surface()) - mean);
        }
        return mean * (part.width() * part.height()) / (area.width() * area.height());
    }
}
