package org.jgeoclaw.application;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.amr.Region;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.dispersive.DispersiveShare;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.Perturbation;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Setup;
import org.jgeoclaw.simulation.line.LineSimulation;
import org.jgeoclaw.terrain.Bottom;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Roughness;

/** Says before a run where its model will be dispersive, and how fine its source needs the cells to be. */
final class DispersionForecast {
    /** How many cells are sampled along each side of an area. */
    private static final int SAMPLES = 32;

    /** With this many cells in a wavelength, the scheme's error in a wave's speed is a few parts in a thousand. */
    private static final int CELLS_PER_WAVE = 16;

    private DispersionForecast() {}

    /**
     * Returns the forecast as lines for the summary. It covers only the sea, since lakes are not known until the run
     * has begun.
     */
    static List<String> of(Setup setup, DispersiveModel model) {
        List<String> lines = new ArrayList<>();
        double shortest = Double.POSITIVE_INFINITY;
        if (setup instanceof Scenario scenario) {
            for (Mesh mesh : scenario.refinement().meshes(scenario.mesh())) {
                lines.add("level " + mesh.level() + " would have "
                        + share(scenario, model, mesh).describe());
            }
            for (Deformation deformation : scenario.deformations()) {
                shortest = Math.min(
                        shortest,
                        Roughness.shortestWave(
                                deformation.lastSnapshotBy(deformation.end() + deformation.interval()),
                                scenario.mesh().surface()));
            }
            if (scenario.initialState() instanceof Perturbation perturbation) {
                shortest = Math.min(
                        shortest,
                        Roughness.shortestWave(
                                perturbation.raster(), scenario.mesh().surface()));
            }
        } else if (setup instanceof LineScenario scenario) {
            lines.add("the line would have "
                    + LineSimulation.dispersiveShare(scenario, model).describe());
            shortest = Roughness.shortestWave(scenario.floor().lastLift(), scenario.line());
        }
        lines.add(
                Double.isFinite(shortest)
                        ? "the source's shortest waves are about " + length(shortest) + " long, and need cells of "
                                + length(shortest / CELLS_PER_WAVE)
                        : "no file gives a source, so its waves are unknown; each needs " + CELLS_PER_WAVE + " cells");
        return lines;
    }

    /** Formats a length to three digits, in metres or kilometres. */
    private static String length(double metres) {
        boolean far = metres >= 1000;
        return new BigDecimal(far ? metres / 1000 : metres, new MathContext(3)).toPlainString() + (far ? " km" : " m");
    }

    /**
     * Estimates the dispersive share of a level from cells spread evenly over where the regions allow that level. If
     * this finds too few wet cells, each region that allows the level is sampled as well.
     */
    private static DispersiveShare share(Scenario scenario, DispersiveModel model, Mesh mesh) {
        DispersiveShare share = new DispersiveShare();
        sample(scenario, model, mesh, mesh.cells(), share);
        if (share.wet() < SAMPLES) {
            for (Region region : scenario.refinement().regions()) {
                Rectangle area = region.shape().bounds().intersect(mesh.domain().bounds());
                if (region.maxLevel() >= mesh.level() && !area.isEmpty() && !mesh.isMapped()) {
                    sample(scenario, model, mesh, cellsOf(area, mesh), share);
                }
            }
        }
        return share;
    }

    private static Box cellsOf(Rectangle area, Mesh mesh) {
        return new Box(
                        (int) ((area.west() - mesh.x(0)) / mesh.dx()),
                        (int) ((area.south() - mesh.y(0)) / mesh.dy()),
                        (int) Math.ceil((area.east() - mesh.x(0)) / mesh.dx()),
                        (int) Math.ceil((area.north() - mesh.y(0)) / mesh.dy()))
                .intersect(mesh.cells());
    }

    private static void sample(Scenario scenario, DispersiveModel model, Mesh mesh, Box area, DispersiveShare share) {
        Bottom atCentres = (same, cells, into) -> {
            for (int j = cells.j0(), k = 0; j < cells.j1(); j++) {
                for (int i = cells.i0(); i < cells.i1(); i++, k++) {
                    Point centre = centre(mesh, mesh.inside(Axis.X, i), mesh.inside(Axis.Y, j));
                    into[k] = scenario.topography().at(centre.x(), centre.y());
                }
            }
        };
        int columns = Math.min(SAMPLES, area.width());
        int rows = Math.min(SAMPLES, area.height());
        for (int n = 0; n < columns * rows; n++) {
            int i = area.i0() + (int) ((n % columns + 0.5) * area.width() / columns);
            int j = area.j0() + (int) ((Math.floorDiv(n, columns) + 0.5) * area.height() / rows);
            if (allows(scenario.refinement().regions(), mesh.level(), centre(mesh, i, j))) {
                Patch cell = new Patch(mesh, new Box(i, j, i + 1, j + 1), 0, 1, model.mediumFields());
                model.describeMedium(cell, atCentres);
                cell.state()[Field.DEPTH][0] = model.water().seaLevel() - cell.bottom()[0];
                share.add(model, cell, 0);
            }
        }
    }

    private static Point centre(Mesh mesh, int i, int j) {
        Rectangle cell = mesh.footprint(new Box(i, j, i + 1, j + 1));
        return new Point((cell.west() + cell.east()) / 2, (cell.south() + cell.north()) / 2);
    }

    private static boolean allows(List<Region> regions, int level, Point point) {
        boolean bounded = false;
        for (Region region : regions) {
            if (region.shape().contains(point.x(), point.y())) {
                if (region.maxLevel() >= level) {
                    return true;
                }
                bounded = true;
            }
        }
        return level == 1 || !bounded;
    }
}
