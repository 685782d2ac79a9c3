package org.jgeoclaw.physics.published;

import java.util.function.Supplier;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.physics.dispersive.Breaking;
import org.jgeoclaw.physics.dispersive.Closure;
import org.jgeoclaw.physics.dispersive.Discretisation;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.published.simd.VectorNormalSolver;
import org.jgeoclaw.physics.published.simd.VectorPublished;
import org.jgeoclaw.physics.published.simd.VectorTransverseSolver;

/**
 * The discretisation of Munoz-Moncayo and Ketcheson, "Adaptive, efficient, and scalable water wave modeling with
 * dispersive hyperbolic systems". It gives their program's results, so its arithmetic must stay as it is.
 */
public final class Published implements Discretisation {
    private final Water water;
    private final Treatment treatment;
    private final Equations equations;
    private final Relaxation scalarRelaxation;
    private final Supplier<Relaxation> vectorRelaxation;
    private final WavePattern waves;

    /**
     * The vector relaxation is given as a supplier, because it can be made only once the JVM's vector module is loaded.
     */
    public Published(
            Water water,
            Treatment treatment,
            Equations equations,
            Relaxation scalarRelaxation,
            Supplier<Relaxation> vectorRelaxation) {
        this.water = water;
        this.treatment = treatment;
        this.equations = equations;
        this.scalarRelaxation = scalarRelaxation;
        this.vectorRelaxation = vectorRelaxation;
        this.waves = equations.pattern();
    }

    @Override
    public WavePattern waves() {
        return waves;
    }

    @Override
    public double signalSpeed(double gh, double pressure, double speedSquared) {
        return Math.sqrt(gh + Math.abs(pressure) + speedSquared);
    }

    @Override
    public SystemKernel scalarKernel() {
        return new ScalarPublished(
                water,
                equations,
                new NormalSolver(water, equations, treatment.sensor(), waves),
                new TransverseSolver(water, equations),
                withBreaking(scalarRelaxation));
    }

    @Override
    public SystemKernel vectorKernel() {
        return new VectorPublished(
                water,
                equations,
                new VectorNormalSolver(water, equations, treatment.sensor(), waves),
                new VectorTransverseSolver(water, equations),
                withBreaking(vectorRelaxation.get()));
    }

    private Relaxation withBreaking(Relaxation relaxation) {
        if (!treatment.breaking()) {
            return relaxation;
        }
        Breaking breaking = new Breaking(water);
        int hw = Slots.conserved(Closure.Full.W);
        boolean full = equations.fields().contains(Field.H_SIGMA);
        return (w, dt, from, to) -> {
            relaxation.relax(w, dt, from, to);
            for (int k = from; k < to; k++) {
                double kept = breaking.kept(w[Slots.H + k], 2 * w[hw + k], dt);
                w[hw + k] *= kept;
                if (full) {
                    w[Slots.conserved(Closure.Full.SIGMA) + k] *= kept;
                }
            }
        };
    }
}
