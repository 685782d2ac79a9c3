package org.jgeoclaw.model.published;

import java.util.List;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.dispersive.Breaking;
import org.jgeoclaw.model.dispersive.Closure;
import org.jgeoclaw.model.dispersive.Discretisation;
import org.jgeoclaw.model.dispersive.Treatment;
import org.jgeoclaw.model.scheme.Slots;
import org.jgeoclaw.model.scheme.SystemKernel;
import org.jgeoclaw.model.scheme.WavePattern;

/**
 * The discretisation of Munoz-Moncayo and Ketcheson, "Adaptive, efficient, and scalable water wave modeling with
 * dispersive hyperbolic systems". It gives their program's results, so its arithmetic must stay as it is.
 */
public final class Published implements Discretisation {
    private static final int CROSS_MOMENTUM = 2;

    private final Water water;
    private final Closure closure;
    private final Treatment treatment;
    private final Equations equations;
    private final WavePattern waves;

    public Published(Water water, Closure closure, Treatment treatment) {
        this.water = water;
        this.closure = closure;
        this.treatment = treatment;
        boolean mild = closure instanceof Closure.MildBottom;
        List<Equations.Carried> carried = mild
                ? List.of(new Equations.Carried(Closure.MildBottom.W, 0), new Equations.Carried(CROSS_MOMENTUM, 0))
                : List.of(
                        new Equations.Carried(Closure.Full.SIGMA, 0),
                        new Equations.Carried(Closure.Full.W, 0),
                        new Equations.Carried(CROSS_MOMENTUM, 0),
                        new Equations.Carried(Closure.Full.P_BOTTOM, -6));
        equations = new Equations(
                closure.fields(),
                closure.pressure(),
                closure.bottomPressure(),
                closure.bottomFactor(),
                mild ? 1 : -1,
                mild,
                carried);
        waves = equations.pattern();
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
                withBreaking(
                        closure instanceof Closure.MildBottom mild
                                ? new ScalarMbhsgnRelaxation(water.dryTolerance(), mild.gamma())
                                : new ScalarHsgnRelaxation(water.dryTolerance())));
    }

    @Override
    public SystemKernel vectorKernel() {
        return new VectorPublished(
                water,
                equations,
                new VectorNormalSolver(water, equations, treatment.sensor(), waves),
                new VectorTransverseSolver(water, equations),
                withBreaking(
                        closure instanceof Closure.MildBottom mild
                                ? new VectorMbhsgnRelaxation(water.dryTolerance(), mild.gamma())
                                : new VectorHsgnRelaxation(water.dryTolerance())));
    }

    private Relaxation withBreaking(Relaxation relaxation) {
        if (!treatment.breaking()) {
            return relaxation;
        }
        Breaking breaking = new Breaking(water);
        int hw = Slots.conserved(Closure.Full.W);
        boolean full = closure instanceof Closure.Full;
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
