package org.jgeoclaw.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.jgeoclaw.Equation;
import org.jgeoclaw.amr.FlaggingCriteria;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.amr.Refinement;
import org.jgeoclaw.amr.Region;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.RuledRectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.numerics.step.KernelChoice;
import org.jgeoclaw.numerics.step.KernelMode;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.FgmaxGrid;
import org.jgeoclaw.scenario.FixedGrids;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.Points;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.StillWater;
import org.jgeoclaw.simulation.monitor.Frame;
import org.jgeoclaw.simulation.monitor.GaugeReading;
import org.jgeoclaw.simulation.monitor.Maxima;
import org.jgeoclaw.simulation.monitor.Observer;
import org.jgeoclaw.simulation.monitor.Timings;
import org.jgeoclaw.simulation.watch.Balance;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.Topography;

/**
 * A random basin with periodic sides, which can be run with everything in it shifted by whole coarse cells. Places are
 * counted in coarse cells from the basin's middle, round which everything happens.
 *
 * <p>Clustering refines some cells that are not flagged, and which ones depends on where the seam cuts the flagged set.
 * The flagged sets here are therefore rectangles, and clusters must be full.
 */
final class PeriodicBasin {
    static final int CELLS = 16;

    /** The topography has two points for each coarse cell. */
    private static final int POINTS = 2 * CELLS;

    private static final double END = 16;

    /** What decides where the finer levels are. */
    enum Cause {
        /** Nested regions that stay in the middle. */
        FIXED_REGIONS,
        /** Nested regions that jump across the middle. */
        MOVING_REGIONS,
        /** A straight wave that runs across the middle, over a bottom that does not vary along its crest. */
        WAVE
    }

    final Equation equation;
    private final long seed;
    private final Cause cause;
    private final List<Axis> periodic;
    private final Boundary otherSides;
    final List<Ratio> ratios;
    boolean sphere;
    boolean floorMoves;
    boolean islands;

    PeriodicBasin(Equation equation, long seed) {
        Random random = new Random(seed);
        this.equation = equation;
        this.seed = seed;
        cause = Cause.values()[random.nextInt(3)];
        periodic = List.of(List.of(Axis.X), List.of(Axis.Y), List.of(Axis.X, Axis.Y))
                .get(random.nextInt(3));
        sphere = !periodic.contains(Axis.Y) && random.nextInt(3) > 0;
        otherSides = random.nextBoolean() || cause == Cause.WAVE ? Boundary.WALL : Boundary.OPEN;
        ratios = new ArrayList<>();
        for (int n = random.nextInt(2); n < 2; n++) {
            // With a greater ratio, the ghost cells of SWE depend on where the patches are cut, as GeoClaw's do.
            int most = equation == Equation.SWE ? 2 : 3;
            ratios.add(new Ratio(Math.min(most, 2 + random.nextInt(2)), Math.min(most, 2 + random.nextInt(2))));
        }
        floorMoves = random.nextBoolean();
        islands = cause != Cause.WAVE && random.nextBoolean();
    }

    @Override
    public String toString() {
        return List.of(equation, cause, periodic, sphere ? "sphere" : "plane", otherSides, ratios)
                + (floorMoves ? " with a moving floor" : "")
                + (islands ? " with islands" : "");
    }

    /**
     * What a run showed, with the shift undone.
     *
     * @param values those of every cell of every frame, of every reading of a gauge and of every fgmax point, by name
     * @param finestSeen the finest level of any frame
     */
    record Answer(Map<String, double[]> values, int finestSeen, Balance balance) {}

    /** The shift is ignored along an axis that is not periodic. Half of {@link #CELLS} puts the middle on the seam. */
    Answer run(int east, int north) {
        Shifted shifted = new Shifted(periodic.contains(Axis.X) ? east : 0, periodic.contains(Axis.Y) ? north : 0);
        Scenario scenario = shifted.scenario();
        try (Workers workers = new Workers(1);
                KernelChoice choice = new KernelChoice(scenario.method(), KernelMode.SCALAR, scenario.mesh())) {
            Timings timings = new Timings(workers, ratios.size() + 1);
            Balance balance = new Simulation(scenario, choice, workers, timings, shifted).run();
            return new Answer(shifted.values, shifted.finestSeen, balance);
        }
    }

    private final class Shifted implements Observer {
        private final int east;
        private final int north;
        private final Basin basin = new Basin(equation);
        private final Mesh mesh;
        private final Map<String, double[]> values = new LinkedHashMap<>();
        private int finestSeen;
        private int frames;
        private int readings;

        Shifted(int east, int north) {
            this.east = east;
            this.north = north;
            basin.surface = sphere ? new Surface.Sphere(60e3) : new Surface.Plane();
            Boundary inX = periodic.contains(Axis.X) ? Boundary.PERIODIC : otherSides;
            Boundary inY = periodic.contains(Axis.Y) ? Boundary.PERIODIC : otherSides;
            mesh = Mesh.coarsest(new Domain(basin.bounds(), basin.surface, inX, inX, inY, inY), CELLS, CELLS);
        }

        Scenario scenario() {
            Random random = new Random(seed + 1);
            basin.ratios = ratios;
            basin.end = END;
            basin.lift = (x, y) -> hump(2, -2.5).applyAsDouble(x * CELLS, y * CELLS);
            Scenario plain = basin.scenario();
            Raster floor = raster(hump(0.4, -1));
            Points points = points(random);
            List<Gauge> gauges = new ArrayList<>();
            for (int n = 0; n < points.count(); n++) {
                gauges.add(new Gauge(n, points.x(n), points.y(n), 0, END, 0));
            }
            FlaggingCriteria criteria = new FlaggingCriteria(cause == Cause.WAVE ? 0.7 : 1e9, List.of());
            return new Scenario(
                    mesh,
                    new Refinement(ratios, 2, 1, 1, 16 + random.nextInt(30), 2, criteria, regions(random)),
                    plain.method(),
                    new Topography(List.of(raster(bottom(random)))),
                    floorMoves ? List.of(new Deformation(1, 5, List.of(floor.map(dz -> 0), floor))) : List.of(),
                    new StillWater(true, null),
                    plain.initialState(),
                    plain.stepping(),
                    plain.schedule(),
                    gauges,
                    new FixedGrids(List.of(fgmax(1, points, false), fgmax(2, points, true)), List.of()),
                    plain.columns(),
                    plain.routines());
        }

        /** How far a position, in cells from the domain's corner, is from the middle or from its nearest image. */
        private double fromMiddle(double position, int shift) {
            return Math.IEEEremainder(position - shift - CELLS / 2.0, CELLS);
        }

        /** Round, or a ridge along the seam if the refinement is to follow it. */
        private DoubleBinaryOperator hump(double height, double offset) {
            return (i, j) -> {
                double x = alongCrest(Axis.X) ? 0 : fromMiddle(i - offset, east);
                double y = alongCrest(Axis.Y) ? 0 : fromMiddle(j - offset, north);
                return height * Math.exp(-(x * x + y * y) / 3);
            };
        }

        private boolean alongCrest(Axis axis) {
            return cause == Cause.WAVE && axis != periodic.get(0);
        }

        private DoubleBinaryOperator bottom(Random random) {
            double[] noise = random.doubles(POINTS * POINTS).toArray();
            return (i, j) -> {
                int column = alongCrest(Axis.X) ? 0 : Math.floorMod(Math.round(2 * (i - east)), POINTS);
                int row = alongCrest(Axis.Y) ? 0 : Math.floorMod(Math.round(2 * (j - north)), POINTS);
                double rough = 8 * noise[row * POINTS + column];
                return -24 + rough + (islands ? hump(30, 1.5).applyAsDouble(i, j) : 0);
            };
        }

        private Raster raster(DoubleBinaryOperator function) {
            return Raster.sample(
                    Lattice.spanning(basin.bounds(), POINTS + 1, POINTS + 1),
                    (x, y) -> function.applyAsDouble((x - mesh.x(0)) / mesh.dx(), (y - mesh.y(0)) / mesh.dy()));
        }

        private List<Region> regions(Random random) {
            List<Region> regions = new ArrayList<>();
            int stays = cause == Cause.WAVE ? 0 : cause == Cause.FIXED_REGIONS ? 1 : 4;
            for (int stay = 0; stay < stays; stay++) {
                int i = CELLS / 2 + east + (stays == 1 ? -1 : 2 * stay - 4) + random.nextInt(2);
                int j = CELLS / 2 + north - 2 + random.nextInt(3);
                Box cells = new Box(i, j, i + 2, j + 2);
                for (Mesh.Image image : mesh.images(cells)) {
                    RuledRectangle shape =
                            RuledRectangle.of(mesh.bounds(image.cells()).grow(-mesh.dx() / 10, -mesh.dy() / 10));
                    int level = ratios.size() + 1;
                    regions.add(new Region(level, level, END * stay / stays, END * (stay + 1) / stays, shape));
                }
            }
            return regions;
        }

        /**
         * Half of them are so near the middle that they are read from cells on both sides of it. None is on the edge of a
         * cell, where GeoClaw's rules let either of two patches have it.
         */
        private Points points(Random random) {
            double[] x = new double[8];
            double[] y = new double[x.length];
            for (int n = 0; n < x.length; n++) {
                int reach = n % 2 == 0 ? 1 : 3 * 36;
                // The edges of every level's cells are whole numbers of 36ths of a coarse one.
                x[n] = mesh.x((CELLS / 2.0 + east + (random.nextInt(-reach, reach) + 0.5) / 36) % CELLS);
                y[n] = mesh.y((CELLS / 2.0 + north + (random.nextInt(-reach, reach) + 0.5) / 36) % CELLS);
            }
            return new Points(x, y);
        }

        private FgmaxGrid fgmax(int number, Points points, boolean bilinear) {
            return new FgmaxGrid(number, points, 5, 0, END, 0, 1, 0.3, bilinear);
        }

        @Override
        public void frame(Frame frame) {
            frames++;
            finestSeen = Math.max(finestSeen, frame.levels().size());
            for (Level level : frame.levels()) {
                Box all = level.mesh().cells();
                for (Patch patch : level.patches()) {
                    for (int j = patch.cells().j0(); j < patch.cells().j1(); j++) {
                        for (int i = patch.cells().i0(); i < patch.cells().i1(); i++) {
                            int k = patch.index(i, j);
                            int column = Math.floorMod(i - east * all.width() / CELLS, all.width());
                            int row = Math.floorMod(j - north * all.height() / CELLS, all.height());
                            values.put(
                                    "frame " + frames + ", level "
                                            + level.mesh().level() + ", cell " + column + " " + row,
                                    DoubleStream.concat(
                                                    DoubleStream.of(patch.bottom()[k]),
                                                    Arrays.stream(patch.state()).mapToDouble(field -> field[k]))
                                            .toArray());
                        }
                    }
                }
            }
        }

        @Override
        public void gauge(int index, GaugeReading at) {
            values.put(
                    "gauge " + index + ", reading " + readings++,
                    new double[] {at.level(), at.time(), at.surface(), at.state(1), at.state(2)});
        }

        @Override
        public void fgmax(Maxima maxima) {
            for (int point = 0; point < maxima.grid().points().count(); point++) {
                values.put("maxima " + maxima.grid().number() + ", point " + point, new double[] {
                    maxima.level(point),
                    maxima.bottom(point),
                    maxima.greatest(0, point),
                    maxima.greatest(1, point),
                    Double.isNaN(maxima.arrival(point)) ? -1 : maxima.arrival(point)
                });
            }
        }
    }
}
