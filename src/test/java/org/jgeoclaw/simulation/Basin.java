package org.jgeoclaw.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgeoclaw.Equation;
import org.jgeoclaw.amr.FlaggingCriteria;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.amr.Refinement;
import org.jgeoclaw.amr.Region;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.RuledRectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.numerics.step.KernelChoice;
import org.jgeoclaw.numerics.step.KernelMode;
import org.jgeoclaw.numerics.wave.Limiter;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.physics.dispersive.Dispersion;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.dispersive.Variant;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.Method;
import org.jgeoclaw.physics.forcing.Sponge;
import org.jgeoclaw.scenario.Auxiliary;
import org.jgeoclaw.scenario.Columns;
import org.jgeoclaw.scenario.FixedGrids;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.InitialState;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.scenario.StillWater;
import org.jgeoclaw.scenario.TimeStepping;
import org.jgeoclaw.simulation.line.Channel;
import org.jgeoclaw.simulation.monitor.Frame;
import org.jgeoclaw.simulation.monitor.Observer;
import org.jgeoclaw.simulation.monitor.Timings;
import org.jgeoclaw.simulation.watch.Balance;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.Topography;

/** A scenario on a square of 1000 m, or of one degree, whose parts a test can change before it runs it. */
public final class Basin {
    public Equation equation;
    /** Takes the place of the equation. */
    Model system;

    public Surface surface = new Surface.Plane();
    Hooks.Mapping mapping;
    public Boundary sides = Boundary.WALL;
    public int columns = 20;
    public int rows = 16;
    double seaLevel = 0;
    /** What the topography covers, if that is not the domain. */
    Rectangle surveyed;

    /** Functions of physical position, with the domain as the unit square. */
    public DoubleBinaryOperator bottom = (x, y) -> -20;

    public DoubleBinaryOperator lift = (x, y) -> 0;
    /** The velocity at the start. */
    public double eastward;

    public double northward;
    /** Takes the place of the lift and the velocity. */
    InitialState initialState;

    List<Deformation> deformations = List.of();
    StillWater stillWater = StillWater.AT_SEA_LEVEL;
    public List<Ratio> ratios = List.of();
    public List<Region> regions = List.of();
    public double waveTolerance = 0.05;
    public int longestSide = 24;
    Limiter limiter = Limiter.MONOTONIZED_CENTRAL;
    Scheme.Splitting splitting = Scheme.Splitting.GODUNOV;
    Forcing forcing = Forcing.NONE;
    Routines routines = Routines.NONE;
    double alpha = 3;
    double transition = 2;
    Treatment treatment = new Treatment(Variant.CONSISTENT, Treatment.Sensor.ON, false, false);
    Sponge sponge = Sponge.NONE;
    List<RuledRectangle> shallowRegions = List.of();
    public List<Gauge> gauges = List.of();
    public FixedGrids fixedGrids = FixedGrids.NONE;
    double courant = 0.8;
    public double firstStep = 0.01;
    public boolean adaptive = true;
    public double end = 20;
    int frames = 4;
    public int threads = 2;
    KernelMode kernels = KernelMode.VECTOR;

    /** What a frame held. The arrays have a row for each cell of each patch: level, i, j, bottom, then the state. */
    record Picture(double time, double volume, List<double[]> cells, List<Box> patches, int levels) {
        DoubleStream column(int index) {
            return cells.stream().mapToDouble(cell -> cell[index]);
        }
    }

    static final int BOTTOM_COLUMN = 3;
    static final int DEPTH_COLUMN = 4;

    public Basin(Equation equation) {
        this.equation = equation;
    }

    public static DoubleBinaryOperator hump(double height, double x0, double y0, double width) {
        return (x, y) -> height * Math.exp(-((x - x0) * (x - x0) + (y - y0) * (y - y0)) / (width * width));
    }

    /** Seeded noise, different at every point of the topography. */
    static DoubleBinaryOperator rough(double mean, double amplitude) {
        Random random = new Random(1);
        return (x, y) -> mean + amplitude * (2 * random.nextDouble() - 1);
    }

    /** Gives it what a run gets that names no alpha. */
    void fitAlpha() {
        alpha = Dispersion.FITTED_ALPHA;
        treatment = Channel.FITTED.treatment();
    }

    public Rectangle bounds() {
        return surface instanceof Surface.Plane ? new Rectangle(0, 1000, 0, 1000) : new Rectangle(10, 11, 40, 41);
    }

    public Region region(int level, double start, double stop, double x0, double x1, double y0, double y1) {
        Rectangle r = bounds();
        Rectangle shape = new Rectangle(
                r.west() + x0 * r.width(),
                r.west() + x1 * r.width(),
                r.south() + y0 * r.height(),
                r.south() + y1 * r.height());
        return new Region(level, level, start, stop, RuledRectangle.of(shape));
    }

    private double at(DoubleBinaryOperator function, double x, double y) {
        return function.applyAsDouble(
                (x - bounds().west()) / bounds().width(), (y - bounds().south()) / bounds().height());
    }

    Scenario scenario() {
        Model model = system != null
                ? system
                : equation.model(
                        new Water(9.81, seaLevel, 1e-3, 50),
                        new Dispersion(
                                alpha,
                                0,
                                transition,
                                transition,
                                Dispersion.Ramp.LINEAR,
                                shallowRegions,
                                treatment,
                                false));
        Scheme scheme = new Scheme(
                true,
                Scheme.Transverse.FLUCTUATIONS_AND_CORRECTIONS,
                Collections.nCopies(model.waves().count(), limiter),
                splitting);
        InitialState initial = (patch, water) -> {
            for (int j = patch.cells().j0(); j < patch.cells().j1(); j++) {
                for (int i = patch.cells().i0(); i < patch.cells().i1(); i++) {
                    Point centre = patch.centre(patch.mesh(), i, j);
                    double surfaceHeight = seaLevel + at(lift, centre.x(), centre.y());
                    int k = patch.index(i, j);
                    patch.state()[0][k] = Math.max(0, surfaceHeight - patch.bottom()[k]);
                    patch.state()[1][k] = eastward * patch.state()[0][k];
                    patch.state()[2][k] = northward * patch.state()[0][k];
                }
            }
        };
        Lattice lattice = Lattice.spanning(surveyed == null ? bounds() : surveyed, 41, 33);
        Scenario scenario = new Scenario(
                        Mesh.coarsest(domain(), columns, rows),
                        new Refinement(
                                ratios,
                                2,
                                2,
                                0.7,
                                longestSide,
                                2,
                                new FlaggingCriteria(waveTolerance, List.of()),
                                regions),
                        new Method(model, forcing, sponge, scheme),
                        new Topography(List.of(Raster.sample(lattice, (x, y) -> at(bottom, x, y)))),
                        deformations,
                        stillWater,
                        initialState == null ? initial : initialState,
                        new TimeStepping(
                                firstStep,
                                adaptive,
                                courant,
                                1,
                                ratios.stream()
                                        .map(ratio -> Math.max(ratio.x(), ratio.y()))
                                        .toList(),
                                false,
                                Double.POSITIVE_INFINITY,
                                Double.POSITIVE_INFINITY,
                                List.of()),
                        new Schedule(
                                0,
                                end,
                                true,
                                IntStream.rangeClosed(1, frames)
                                        .mapToObj(n -> end * n / frames)
                                        .toList(),
                                0,
                                100_000),
                        gauges,
                        fixedGrids,
                        new Columns(
                                model.fields().subList(0, 3),
                                Stream.concat(
                                                Stream.of(Auxiliary.BOTTOM),
                                                IntStream.range(0, Math.max(1, forcing.ownFields()))
                                                        .mapToObj(n -> new Auxiliary(Auxiliary.Kind.OWN, n)))
                                        .toList()),
                        Routines.NONE)
                .with(routines);
        return mapping == null ? scenario : scenario.mappedBy(mapping);
    }

    final List<String> warnings = new ArrayList<>();

    /** That of the last run. */
    Balance balance;

    List<Picture> run() {
        List<Picture> pictures = new ArrayList<>();
        run(new Observer() {
            @Override
            public void frame(Frame frame) {
                pictures.add(picture(frame));
            }

            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        });
        assertEquals(frames + 1, pictures.size());
        return pictures;
    }

    public void run(Observer observer) {
        Scenario scenario = scenario();
        try (Workers workers = new Workers(threads);
                KernelChoice choice = new KernelChoice(scenario.method(), kernels, scenario.mesh())) {
            balance =
                    new Simulation(scenario, choice, workers, new Timings(workers, ratios.size() + 1), observer).run();
        }
    }

    /** Over a plane basin, of a function of a picture's rows. Each place counts on its finest level. */
    double integral(Picture picture, ToDoubleFunction<double[]> density) {
        Set<List<Integer>> covered = new HashSet<>();
        List<Mesh> meshes = new ArrayList<>(List.of(Mesh.coarsest(domain(), columns, rows)));
        ratios.forEach(ratio -> meshes.add(meshes.get(meshes.size() - 1).refine(ratio)));
        double sum = 0;
        for (int n = picture.cells.size() - 1; n >= 0; n--) {
            double[] cell = picture.cells.get(n);
            int level = (int) cell[0];
            if (level > 1) {
                Ratio ratio = ratios.get(level - 2);
                covered.add(List.of(level - 1, (int) cell[1] / ratio.x(), (int) cell[2] / ratio.y()));
            }
            if (!covered.contains(List.of(level, (int) cell[1], (int) cell[2]))) {
                sum += density.applyAsDouble(cell)
                        * meshes.get(level - 1).dx()
                        * meshes.get(level - 1).dy();
            }
        }
        return sum;
    }

    /**
     * That of the surface and of the horizontal flow, over the water's density. A film beside deep water has GeoClaw's
     * false currents in every model, so water counts as no shallower than the transition depth.
     */
    double energy(Picture picture) {
        return integral(picture, cell -> {
            double h = cell[DEPTH_COLUMN];
            double surface = h + cell[BOTTOM_COLUMN] - seaLevel;
            double land = Math.max(0, cell[BOTTOM_COLUMN] - seaLevel);
            double discharge = Math.hypot(cell[DEPTH_COLUMN + 1], cell[DEPTH_COLUMN + 2]);
            return (9.81 * (surface * surface - land * land) + discharge * discharge / Math.max(h, transition)) / 2;
        });
    }

    private Domain domain() {
        return new Domain(bounds(), surface, sides, sides, sides, sides);
    }

    private static Picture picture(Frame frame) {
        List<double[]> cells = new ArrayList<>();
        List<Box> boxes = new ArrayList<>();
        double volume = 0;
        for (Level level : frame.levels()) {
            Mesh mesh = level.mesh();
            for (Patch patch : level.patches()) {
                boxes.add(patch.cells());
                for (int j = patch.cells().j0(); j < patch.cells().j1(); j++) {
                    for (int i = patch.cells().i0(); i < patch.cells().i1(); i++) {
                        int k = patch.index(i, j);
                        DoubleStream place = DoubleStream.of(mesh.level(), i, j, patch.bottom()[k]);
                        cells.add(DoubleStream.concat(
                                        place, Arrays.stream(patch.state()).mapToDouble(q -> q[k]))
                                .toArray());
                        volume += mesh.level() == 1
                                ? patch.state()[0][k] * patch.capacity(i, j) * mesh.dx() * mesh.dy()
                                : 0;
                    }
                }
            }
        }
        return new Picture(frame.time(), volume, cells, boxes, frame.levels().size());
    }
}
