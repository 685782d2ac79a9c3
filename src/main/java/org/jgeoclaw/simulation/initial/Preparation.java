package org.jgeoclaw.simulation.initial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.dispersive.PressureProblem;
import org.jgeoclaw.simulation.monitor.SimulationFailure;
import org.jspecify.annotations.Nullable;

/** Gives a level, or a line, the non-hydrostatic fields that its surface and velocity imply. */
public final class Preparation {
    private Preparation() {}

    /** The model, if it asks for its non-hydrostatic fields to be prepared, and otherwise null. */
    public static @Nullable DispersiveModel wantedBy(Model model) {
        DispersiveModel dispersive = DispersiveModel.acting(model);
        return dispersive != null && dispersive.dispersion().treatment().prepared() ? dispersive : null;
    }

    /** Prepares a level, whose ghost cells must be filled. Those from a coarser level give the pressure at its edge. */
    public static void prepare(Level level, DispersiveModel model) {
        PressureProblem problem = new PressureProblem(model);
        Map<Patch, PressureProblem.Node[]> nodes = new HashMap<>();
        for (Patch patch : level.patches()) {
            PressureProblem.Node[] own = new PressureProblem.Node[patch.bottom().length];
            nodes.put(patch, own);
            for (int j = patch.cells().j0(); j < patch.cells().j1(); j++) {
                PressureProblem.Shape shape = shape(patch, j);
                for (int k = patch.index(patch.cells().i0(), j),
                                end = k + patch.cells().width();
                        k < end;
                        k++) {
                    own[k] = problem.add(patch, k, patch.stride(), shape, true);
                }
            }
        }
        for (Patch patch : level.patches()) {
            link(problem, level, patch, nodes);
        }
        require(problem.solve(), level.mesh().level(), level.time());
    }

    private static void link(
            PressureProblem problem, Level level, Patch patch, Map<Patch, PressureProblem.Node[]> nodes) {
        Box cells = patch.cells();
        Box around = level.mesh().clip(cells.grow(1));
        PressureProblem.Node[] own = Objects.requireNonNull(nodes.get(patch));
        for (PatchIndex.Overlap overlap : level.overlaps(around)) {
            PressureProblem.Node[] theirs = Objects.requireNonNull(nodes.get(overlap.patch()));
            for (int j = overlap.cells().j0(); j < overlap.cells().j1(); j++) {
                System.arraycopy(
                        theirs,
                        overlap.index(overlap.cells().i0(), j),
                        own,
                        patch.index(overlap.cells().i0(), j),
                        overlap.cells().width());
            }
        }
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int i = cells.i0(); i < cells.i1(); i++) {
                for (int side = 0; side < PressureProblem.SIDES; side++) {
                    int step = 2 * (side % 2) - 1;
                    int a = side < 2 ? i + step : i;
                    int b = side < 2 ? j : j + step;
                    if (around.contains(a, b)) {
                        int k = patch.index(a, b);
                        own[k] =
                                own[k] != null ? own[k] : problem.add(patch, k, patch.stride(), shape(patch, j), false);
                        problem.link(own[patch.index(i, j)], side, own[k]);
                    }
                }
            }
        }
    }

    private static PressureProblem.Shape shape(Patch patch, int j) {
        Mesh mesh = patch.mesh();
        double dx = mesh.dx() * mesh.surface().parallelScale(mesh.y(j + 0.5));
        double dy = mesh.dy() * mesh.surface().meridianScale();
        double area = dy * mesh.surface().parallelScale(mesh.y(j + 0.5));
        double south = mesh.surface().parallelScale(mesh.y(j)) / area;
        double north = mesh.surface().parallelScale(mesh.y(j + 1)) / area;
        return new PressureProblem.Shape(
                List.of(dx, dx, dy, dy), List.of(1 / dx, 1 / dx, south, north), 0, north - south);
    }

    /** Prepares a one-dimensional row, whose ghost cells must be filled. */
    public static void prepare(Block row, Line line, boolean periodic, DispersiveModel model, double time) {
        PressureProblem problem = new PressureProblem(model);
        List<PressureProblem.Node> nodes = new ArrayList<>();
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            double width = line.width(k);
            double spreading = line.spreading(k);
            nodes.add(problem.add(
                    row,
                    k,
                    0,
                    new PressureProblem.Shape(
                            List.of((line.width(k - 1) + width) / 2, (width + line.width(k + 1)) / 2, 1.0, 1.0),
                            List.of(1 / width - spreading / 2, 1 / width + spreading / 2, 0.0, 0.0),
                            spreading,
                            0),
                    true));
        }
        for (int n = periodic ? 0 : 1; n < nodes.size(); n++) {
            PressureProblem.Node before = nodes.get(Math.floorMod(n - 1, nodes.size()));
            problem.link(nodes.get(n), 0, before);
            problem.link(before, 1, nodes.get(n));
        }
        require(problem.solve(), 1, time);
    }

    private static void require(boolean solved, int level, double time) {
        if (!solved) {
            throw new SimulationFailure(
                    level, time, "no well-prepared pressure was found; the bottom may be too rough for it");
        }
    }
}
