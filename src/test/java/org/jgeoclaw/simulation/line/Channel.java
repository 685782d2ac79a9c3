package org.jgeoclaw.simulation.line;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.numerics.step.KernelChoice;
import org.jgeoclaw.numerics.step.KernelMode;
import org.jgeoclaw.numerics.wave.Limiter;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.physics.dispersive.Dispersion;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.dispersive.Variant;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.Method;
import org.jgeoclaw.physics.forcing.Sponge;
import org.jgeoclaw.physics.sgn.Boussinesq;
import org.jgeoclaw.physics.sgn.ImplicitModel;
import org.jgeoclaw.physics.swe.ShallowWater;
import org.jgeoclaw.scenario.Auxiliary;
import org.jgeoclaw.scenario.Columns;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.scenario.TimeStepping;
import org.jgeoclaw.simulation.watch.Balance;
import org.jgeoclaw.terrain.LineFloor;
import org.jgeoclaw.terrain.Profile;

/** A one-dimensional scenario whose parts a test can change before it runs it. */
public final class Channel {
    static final Water WATER = new Water(9.81, 0, 1e-4, Double.POSITIVE_INFINITY);

    /** What a run gets that names no alpha. */
    public static final Dispersion FITTED = Dispersion.deeperThan(0.05, Dispersion.FITTED_ALPHA)
            .with(0, new Treatment(Variant.CONSISTENT, Treatment.Sensor.ON, false, false, true, true));

    Equation equation;
    Dispersion dispersion = Dispersion.deeperThan(0.05, 3)
            .with(0, new Treatment(Variant.CONSISTENT, Treatment.Sensor.ON, false, false));
    Boussinesq implicit;
    Line.Geometry geometry = Line.Geometry.PLANAR;
    Boundary ends = Boundary.WALL;
    Sponge sponge = Sponge.NONE;
    double length = 40;
    int cells = 200;
    double stretch = 0;
    DoubleUnaryOperator bottom = x -> -1;
    /** Of the bottom, all at once at the start. */
    DoubleUnaryOperator uplift;

    double courant = 0.9;
    Hooks.InitialState start = unused -> {};
    Hooks.SourceTerms source;

    /** That of the last run. */
    Balance balance;

    double end = 2;
    int frames = 1;
    KernelMode kernels = KernelMode.SCALAR;

    Channel(Equation equation) {
        this.equation = equation;
    }

    static Hooks.InitialState lifted(DoubleUnaryOperator surface) {
        return cells -> IntStream.range(0, cells.columns())
                .forEach(i -> cells.setQ(0, i, 0, Math.max(0, surface.applyAsDouble(cells.x(i)) - cells.bottom(i, 0))));
    }

    /** {@code stretch} makes the cells unequal. */
    Line line() {
        return new Line(
                geometry,
                1,
                IntStream.rangeClosed(0, cells)
                        .mapToDouble(n -> length
                                * ((double) n / cells + stretch * Math.sin(2 * Math.PI * n / cells) / (2 * Math.PI)))
                        .toArray());
    }

    /** For each frame, the model's fields and then the surface, over the cells that are not ghosts. */
    List<double[][]> run() {
        Line line = line();
        ShallowWater hydrostatic = new ShallowWater(WATER, true);
        Model model = implicit != null
                ? new ImplicitModel(hydrostatic, implicit)
                : equation == Equation.SWE ? hydrostatic : equation.model(WATER, dispersion);
        Scheme scheme = new Scheme(
                true,
                Scheme.Transverse.NOTHING,
                Collections.nCopies(model.waves().count(), Limiter.MONOTONIZED_CENTRAL),
                Scheme.Splitting.STRANG);
        double[] edges = IntStream.rangeClosed(Line.GHOSTS, line.end())
                .mapToDouble(line::edge)
                .toArray();
        LineScenario scenario = new LineScenario(
                Mesh.coarsest(
                        new Domain(
                                new Rectangle(0, length, 0, 1),
                                new Surface.Plane(),
                                ends,
                                ends,
                                Boundary.WALL,
                                Boundary.WALL),
                        cells,
                        1),
                line,
                new Method(
                        model,
                        new Forcing(false, Forcing.SphereTerms.MASS_AND_MOMENTUM, null, false, null),
                        sponge,
                        scheme),
                new LineFloor(
                        line,
                        new Profile(edges, Arrays.stream(edges).map(bottom).toArray()),
                        uplift == null ? List.of() : List.of(0.0),
                        uplift == null
                                ? List.of()
                                : List.of(new Profile(
                                        edges, Arrays.stream(edges).map(uplift).toArray()))),
                new TimeStepping(1e-4, true, courant, 1, List.of(), false, 1e9, 1e9, List.of()),
                new Schedule(
                        0,
                        end,
                        true,
                        IntStream.rangeClosed(1, frames)
                                .mapToObj(n -> end * n / frames)
                                .toList(),
                        0,
                        1_000_000),
                List.of(),
                new Columns(List.of(Field.H, Field.HU), List.of(Auxiliary.BOTTOM, Auxiliary.CAPACITY)),
                Routines.of(
                        source == null
                                ? Map.of(Routines.Kind.INITIAL_STATE, start)
                                : Map.of(Routines.Kind.INITIAL_STATE, start, Routines.Kind.SOURCE_TERMS, source)));
        List<double[][]> pictures = new ArrayList<>();
        try (KernelChoice choice = new KernelChoice(scenario.method(), kernels, scenario.mesh())) {
            LineSimulation simulation = new LineSimulation(scenario, choice, new LineObserver() {
                @Override
                public void frame(int number, double time, LineState state) {
                    pictures.add(Stream.concat(
                                    Stream.of(state.state())
                                            .map(field -> Arrays.copyOfRange(field, Line.GHOSTS, line.end())),
                                    Stream.of(IntStream.range(Line.GHOSTS, line.end())
                                            .mapToDouble(state::surface)
                                            .toArray()))
                            .toArray(double[][]::new));
                }
            });
            simulation.run();
            balance = simulation.balance();
        }
        assertEquals(frames + 1, pictures.size());
        return pictures;
    }

    double[][] last() {
        return run().get(frames);
    }

    static double[] surface(double[][] picture) {
        return picture[picture.length - 1];
    }

    double integral(double[] values) {
        Line line = line();
        return IntStream.range(0, cells)
                .mapToDouble(n -> values[n] * line.width(n + Line.GHOSTS))
                .sum();
    }
}
