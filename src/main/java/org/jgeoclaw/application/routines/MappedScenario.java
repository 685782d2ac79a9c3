package org.jgeoclaw.application.routines;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.MappedPlane;
import org.jgeoclaw.grid.MappingException;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Polygon;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.callback.HookFailure;

/** Puts a scenario on the grid of an application's mapping. */
final class MappedScenario {
    /** The share of a cell that rounding may leave without topography. */
    private static final double ROUNDING = 1e-6;

    private MappedScenario() {}

    /**
     * Builds the mapping from the .data files of a directory, and returns the scenario on the mapped grid.
     *
     * @throws InputException if the mapping gives no usable grid, or the rest of the scenario does not suit that grid
     */
    static Scenario of(Scenario scenario, Class<?> type, Path directory) {
        String name = type.getName();
        if (!(scenario.mesh().surface() instanceof Surface.Plane)) {
            throw new InputException(name + " is a mapping, which needs coordinate_system = 1 and not the sphere");
        }
        if (scenario.stillWater().dryLand() != null) {
            throw new InputException(name + " is a mapping, and force_dry is not supported on a mapped grid");
        }
        // The hook gets a scratch output directory. The real one is not ready yet, and must not be touched if the
        // application is refused.
        try (Scratch output = new Scratch()) {
            Object hook = JavaCode.construct(type, new RunningCode.Facts(scenario.model(), directory, output.path()));
            Scenario mapped = scenario.mappedBy(new Guarded((Hooks.Mapping) hook));
            checkTopography(mapped, directory);
            mapped.gauges().forEach(gauge -> checkGauge(mapped.mesh(), gauge, directory));
            return mapped;
        } catch (MappingException e) {
            throw new InputException(name + ": " + e.getMessage());
        } catch (IOException e) {
            throw new InputException(name + " cannot be made without a temporary directory: " + e.getMessage());
        }
    }

    private static void checkTopography(Scenario scenario, Path directory) {
        Mesh mesh = scenario.mesh();
        MappedPlane plane = (MappedPlane) mesh.surface();
        for (int j = 0; j < mesh.cells().j1(); j++) {
            for (int i = 0; i < mesh.cells().i1(); i++) {
                Polygon cell = plane.outline(mesh, new Box(i, j, i + 1, j + 1));
                for (Rectangle gap : scenario.topography().gaps(cell.bounds())) {
                    Polygon bare = cell.within(gap);
                    if (bare.area() > ROUNDING * Math.abs(cell.area()) && !plane.isSolid(mesh, i, j)) {
                        throw new InputException(
                                directory.resolve("topo.data"),
                                "lists files that miss a part of the mapped domain, in the physical " + bare.bounds());
                    }
                }
            }
        }
    }

    private static void checkGauge(Mesh mesh, Gauge gauge, Path directory) {
        if (gauge.drifts()) {
            throw new InputException(
                    directory.resolve("gauges.data"),
                    "gauge " + gauge.number() + " is Lagrangian, which is not supported on a mapped grid");
        }
        int i = Math.min(
                (int) ((gauge.x() - mesh.x(0)) / mesh.dx()), mesh.cells().i1() - 1);
        int j = Math.min(
                (int) ((gauge.y() - mesh.y(0)) / mesh.dy()), mesh.cells().j1() - 1);
        if (mesh.domain().bounds().contains(gauge.x(), gauge.y())
                && ((MappedPlane) mesh.surface()).isSolid(mesh, i, j)) {
            throw new InputException(
                    directory.resolve("gauges.data"),
                    "gauge " + gauge.number() + " is in a solid cell; its coordinates are computational ones");
        }
    }

    /** Wraps a user's mapping. Calls are made one at a time unless it is thread-safe, and a failure names the point. */
    private record Guarded(Hooks.Mapping hook) implements Hooks.Mapping {
        @Override
        public Point position(double x, double y) {
            return call(() -> hook.position(x, y), x, y);
        }

        @Override
        public boolean isSolid(double x, double y) {
            return call(() -> hook.isSolid(x, y), x, y);
        }

        private <T> T call(Supplier<T> question, double x, double y) {
            try {
                if (hook instanceof Hooks.ThreadSafe) {
                    return question.get();
                }
                synchronized (hook) {
                    return question.get();
                }
            } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
                throw new MappingException(HookFailure.describe(e), x, y);
            }
        }
    }
}
