package org.jgeoclaw.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jgeoclaw.amr.FlaggingCriteria;
import org.jgeoclaw.amr.Refinement;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.numerics.step.Tile;
import org.jgeoclaw.numerics.wave.Limiter;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.Method;
import org.jgeoclaw.physics.swe.ShallowWater;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Auxiliary;
import org.jgeoclaw.scenario.Columns;
import org.jgeoclaw.scenario.FixedGrids;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.InitialState;
import org.jgeoclaw.scenario.Monitoring;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.scenario.StillWater;
import org.jgeoclaw.scenario.TimeStepping;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.Topography;
import org.jspecify.annotations.Nullable;

/**
 * Builds an {@link Experiment} from functions of position. The experiment solves SWE at second order, with the MC
 * limiter, a Courant number of 0.8, sea level 0 and a dry tolerance of 1 mm. Each method throws an
 * {@link IllegalArgumentException} for values that cannot be run.
 */
public final class ExperimentBuilder {
    private static final double EARTH_RADIUS = 6367.5e3;
    private static final Water WATER = new Water(9.81, 0, 1e-3, 50);

    private final Rectangle bounds;
    private final int columns;
    private final int rows;
    private final List<Gauge> gauges = new ArrayList<>();
    private Surface ground = new Surface.Plane();
    private Boundary sides = Boundary.OPEN;
    private List<Integer> ratios = List.of();
    private double waveTolerance = 1;
    private double manning;
    private @Nullable Topography topography;
    private InitialState start = InitialState.AT_REST;

    /**
     * Starts with a rectangular domain, in metres and with open sides, and the numbers of columns and rows of level 1.
     */
    public ExperimentBuilder(double west, double east, double south, double north, int columns, int rows) {
        bounds = new Rectangle(west, east, south, north);
        require(
                !bounds.isEmpty() && Double.isFinite(bounds.width() * bounds.height()) && columns > 0 && rows > 0,
                "the domain is empty");
        this.columns = columns;
        this.rows = rows;
    }

    static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalArgumentException(fault);
        }
    }

    /** Makes the coordinates longitude and latitude, in degrees. */
    public ExperimentBuilder onSphere() {
        require(
                bounds.south() > -90 && bounds.north() < 90 && bounds.width() <= 360,
                "the domain is not in degrees, or reaches a pole");
        ground = new Surface.Sphere(EARTH_RADIUS);
        return this;
    }

    /** Closes all four sides. */
    public ExperimentBuilder walls() {
        sides = Boundary.WALL;
        return this;
    }

    /**
     * Sets the bottom's elevation. The function is sampled at once at the given numbers of points across the domain,
     * and the bottom is bilinear between them.
     */
    public ExperimentBuilder bottom(DoubleBinaryOperator elevation, int pointsInX, int pointsInY) {
        require(
                pointsInX > 1 && pointsInY > 1 && (long) pointsInX * pointsInY < Integer.MAX_VALUE,
                "the bottom needs at least 2 x 2 points");
        topography = new Topography(List.of(Raster.sample(Lattice.spanning(bounds, pointsInX, pointsInY), (x, y) -> {
            double z = elevation.applyAsDouble(x, y);
            require(Double.isFinite(z), "the bottom is not finite everywhere");
            return z;
        })));
        return this;
    }

    /**
     * Sets the initial surface elevation of water that starts at rest. The function is evaluated at cell centres, and
     * several threads may call it at once.
     */
    public ExperimentBuilder surface(DoubleBinaryOperator elevation) {
        start = (patch, water) -> {
            for (int j = patch.cells().j0(); j < patch.cells().j1(); j++) {
                for (int i = patch.cells().i0(); i < patch.cells().i1(); i++) {
                    double eta = elevation.applyAsDouble(
                            patch.mesh().x(i + 0.5), patch.mesh().y(j + 0.5));
                    patch.state()[Field.DEPTH][patch.index(i, j)] =
                            Math.max(0, eta - patch.bottom()[patch.index(i, j)]);
                }
            }
        };
        return this;
    }

    public ExperimentBuilder manning(double coefficient) {
        require(coefficient >= 0, "Manning's coefficient is negative");
        manning = coefficient;
        return this;
    }

    /** Adds a level for each ratio, wherever the surface is further than a tolerance from sea level. */
    public ExperimentBuilder refine(double tolerance, int... refinementRatios) {
        ratios = IntStream.of(refinementRatios).boxed().toList();
        require(
                tolerance >= 0 && ratios.stream().allMatch(ratio -> ratio > 1 && ratio <= 28),
                "ratios must be from 2 to 28, and the tolerance not negative");
        waveTolerance = tolerance;
        return this;
    }

    public ExperimentBuilder gauge(int number, double x, double y) {
        require(bounds.contains(x, y), "gauge " + number + " is outside the domain");
        gauges.add(new Gauge(number, x, y, 0, Double.POSITIVE_INFINITY, 0));
        return this;
    }

    /**
     * Builds an experiment that runs from time 0 to {@code end}, with a frame at the start and {@code frames} more at
     * equal intervals.
     */
    public Experiment build(double end, int frames) {
        require(end > 0 && Double.isFinite(end) && frames > 0, "the end and the frames must be positive");
        if (topography == null) {
            throw new IllegalArgumentException("the bottom has not been given");
        }
        Model model = new ShallowWater(WATER);
        Forcing.Friction friction =
                manning > 0 ? new Forcing.Friction(List.of(manning), List.of(), Double.POSITIVE_INFINITY) : null;
        Scheme scheme = new Scheme(
                true,
                Scheme.Transverse.FLUCTUATIONS_AND_CORRECTIONS,
                Collections.nCopies(model.waves().count(), Limiter.MONOTONIZED_CENTRAL),
                Scheme.Splitting.GODUNOV);
        Scenario scenario = new Scenario(
                Mesh.coarsest(new Domain(bounds, ground, sides, sides, sides, sides), columns, rows),
                new Refinement(
                        ratios.stream().map(ratio -> new Ratio(ratio, ratio)).toList(),
                        3,
                        3,
                        0.7,
                        60,
                        Tile.HALO,
                        new FlaggingCriteria(waveTolerance, List.of()),
                        List.of()),
                new Method(
                        model, new Forcing(true, Forcing.SphereTerms.MASS, friction, friction == null, null), scheme),
                topography,
                List.of(),
                StillWater.AT_SEA_LEVEL,
                start,
                new TimeStepping(
                        1e-7 * end,
                        true,
                        0.8,
                        1,
                        ratios,
                        true,
                        Double.POSITIVE_INFINITY,
                        Double.POSITIVE_INFINITY,
                        List.of()),
                new Schedule(
                        0,
                        end,
                        true,
                        IntStream.rangeClosed(1, frames)
                                .mapToObj(n -> n == frames ? end : end * n / frames)
                                .toList(),
                        0,
                        Integer.MAX_VALUE),
                gauges,
                FixedGrids.NONE,
                new Columns(model.fields(), List.of(Auxiliary.BOTTOM)),
                Routines.NONE);
        OutputPlan nothing =
                new OutputPlan(OutputPlan.Encoding.ASCII, OutputPlan.AuxiliaryFrames.NONE, List.of(), 0, 0);
        return new Experiment(new Application(scenario, nothing, Monitoring.NONE, List.of(), List.of(), List.of()));
    }
}
