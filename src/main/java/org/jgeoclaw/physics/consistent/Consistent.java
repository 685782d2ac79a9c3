package org.jgeoclaw.physics.consistent;

import org.jgeoclaw.model.workspace.Stage;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.physics.consistent.simd.VectorConstraints;
import org.jgeoclaw.physics.consistent.simd.VectorForces;
import org.jgeoclaw.physics.dispersive.Breaking;
import org.jgeoclaw.physics.dispersive.Closure;
import org.jgeoclaw.physics.dispersive.Discretisation;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.swe.ShallowWater;
import org.jspecify.annotations.Nullable;

/**
 * The shallow-water scheme with a {@link PressureStage} added. It reduces to the shallow-water scheme wherever the
 * non-hydrostatic pressure is zero, and its upwinding sees only gravity waves, however fast the pressure relaxes.
 */
public final class Consistent implements Discretisation {
    private final ShallowWater hydrostatic;
    private final Closure closure;
    private final Coefficients coefficients;
    private final @Nullable Breaking breaking;

    public Consistent(ShallowWater hydrostatic, Closure closure, Treatment treatment) {
        this.hydrostatic = hydrostatic;
        this.closure = closure;
        this.coefficients = Coefficients.of(hydrostatic.water(), closure, treatment);
        this.breaking = treatment.breaking() ? new Breaking(hydrostatic.water()) : null;
    }

    @Override
    public WavePattern waves() {
        return hydrostatic.waves();
    }

    @Override
    public double signalSpeed(double gh, double pressure, double speedSquared) {
        return Math.sqrt(Math.max(gh, speedSquared)
                + coefficients.wholeSpeed() * Math.min(gh, speedSquared)
                + coefficients.stiffening() * Math.max(0, speedSquared - 2 * gh));
    }

    @Override
    public SystemKernel scalarKernel() {
        Stage stage = new PressureStage(
                closure, new ScalarConstraints(coefficients), new ScalarForces(coefficients), breaking);
        return new Kernel(hydrostatic.scalarKernel(), stage);
    }

    @Override
    public SystemKernel vectorKernel() {
        Stage stage = new PressureStage(
                closure, new VectorConstraints(coefficients), new VectorForces(coefficients), breaking);
        return new Kernel(hydrostatic.vectorKernel(), stage);
    }

    private record Kernel(SystemKernel riemannSolver, Stage stage) implements SystemKernel {
        @Override
        public void solveFaces(double[] work, Sweep sweep, int from, int to) {
            riemannSolver.solveFaces(work, sweep, from, to);
        }

        @Override
        public void splitTransverse(double[] work, Sweep sweep, int from, int to) {
            riemannSolver.splitTransverse(work, sweep, from, to);
        }
    }
}
