package org.jgeoclaw.numerics.step;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.numerics.wave.Limiter;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.numerics.wave.simd.VectorModule;
import org.jgeoclaw.physics.dispersive.Dispersion;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.dispersive.Variant;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.Method;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each kernel on one tile of deep, rough ocean, in time for each cell. A step has two sweeps; these time one. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.SIDE * KernelBenchmark.SIDE)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
    static final int SIDE = 48;

    @Param
    public Equation equation;

    @Param({"SCALAR", "VECTOR"})
    public KernelMode mode;

    private Kernels kernels;
    private Stepper stepper;
    private Patch patch;
    private WavePattern waves;

    @Param("CONSISTENT")
    public Variant variant;

    private Tile tile;
    private Sweep sweep;
    private int from;
    private int to;

    /** Takes a step, so that every slot of the workspace holds what its kernel expects. */
    @Setup
    public void fillWorkspace() {
        VectorModule.load().ifPresent(reason -> {
            throw new IllegalStateException(reason);
        });
        Treatment treatment = new Treatment(variant, Treatment.Sensor.ON, false, false);
        Model model = equation.model(
                new Water(9.81, 0, 1e-3, 50), Dispersion.deeperThan(1, 3).with(0, treatment));
        waves = model.waves();
        Scheme scheme = new Scheme(
                true,
                Scheme.Transverse.FLUCTUATIONS_AND_CORRECTIONS,
                Collections.nCopies(waves.count(), Limiter.MONOTONIZED_CENTRAL),
                Scheme.Splitting.GODUNOV);
        Forcing.Friction friction = new Forcing.Friction(List.of(0.025), List.of(), 1e6);
        Forcing forcing = new Forcing(true, Forcing.SphereTerms.MASS, friction, true, null);
        Kernels scalar = Kernels.scalar(model, scheme);
        kernels = mode == KernelMode.VECTOR ? Kernels.vector(model, scheme) : scalar;
        stepper = new Stepper(new Method(model, forcing, scheme), () -> kernels, scalar);
        patch = ocean(model);
        stepper.advance(patch, patch.cells(), 0, 1, patch.spare(), new Stepper.Witness() {
            @Override
            public void fluxesReady(Tile filled) {
                tile = filled;
            }
        });
        sweep = Sweep.over(Axis.Y, tile.rowLength());
        from = tile.index(0, 0);
        to = tile.index(SIDE, SIDE - 1);
        scalar.waves().findFluxes(tile.work, sweep, 1, from, to); // the short way leaves slots out
    }

    private static Patch ocean(Model model) {
        Boundary open = Boundary.OPEN;
        Domain domain = new Domain(new Rectangle(0, 5, 10, 15), new Surface.Sphere(6.4e6), open, open, open, open);
        Mesh mesh = Mesh.coarsest(domain, SIDE, SIDE);
        Patch patch = new Patch(mesh, mesh.cells(), Tile.HALO, model.fields().size(), model.mediumFields());
        Random random = new Random(1);
        for (int k = 0; k < patch.bottom().length; k++) {
            patch.bottom()[k] = -1000 + 10 * random.nextGaussian();
            patch.state()[0][k] = random.nextDouble() - patch.bottom()[k];
            for (int field = 1; field < patch.state().length; field++) {
                patch.state()[field][k] = 10 * random.nextGaussian();
            }
            if (model instanceof DispersiveModel) {
                patch.medium()[DispersiveModel.WEIGHT][k] = 1;
                patch.medium()[DispersiveModel.SPEED_SQUARED][k] = 9e4;
            }
        }
        return patch;
    }

    @Benchmark
    public double wholeStep() {
        return stepper.advance(patch, patch.cells(), 1, patch.spare());
    }

    @Benchmark
    public void primitives() {
        kernels.cells().findPrimitives(tile.work, from, to);
    }

    @Benchmark
    public void normalSolver() {
        kernels.system().solveFaces(tile.work, sweep, from, to);
    }

    /** In vectors, this is the short way for subcritical flow. */
    @Benchmark
    public void limitedFluxes() {
        kernels.waves().findFluxes(tile.work, sweep, 1, from, to);
    }

    @Benchmark
    public void limiters() {
        kernels.waves().limitAll(tile.work, sweep, from, to);
    }

    @Benchmark
    public void fluxes() {
        kernels.waves().assembleAll(tile.work, sweep, from, to);
    }

    @Benchmark
    public void transverseSolver() {
        kernels.system().splitTransverse(tile.work, sweep, from, to);
    }

    /** This and the source terms take steps of zero length, which cost the same and leave the state as it is. */
    @Benchmark
    public void update() {
        for (int field = 0; field < waves.fields(); field++) {
            kernels.waves().update(tile.work, field, tile.rowLength(), 0, 0, from, to);
        }
    }

    @Benchmark
    public void sourceTerms() {
        kernels.cells().applyFriction(tile.work, 0, 1e6, from, to);
        kernels.system().relax(tile.work, 0, from, to);
    }
}
