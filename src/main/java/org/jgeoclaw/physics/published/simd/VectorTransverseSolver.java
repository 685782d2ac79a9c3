package org.jgeoclaw.physics.published.simd;

import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.CELERITY;
import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.model.workspace.Slots.IRREGULAR;
import static org.jgeoclaw.model.workspace.Slots.SCRATCH;
import static org.jgeoclaw.model.workspace.Slots.SPAN;
import static org.jgeoclaw.numerics.wave.simd.Lanes.LANES;
import static org.jgeoclaw.numerics.wave.simd.Lanes.lesser;
import static org.jgeoclaw.numerics.wave.simd.Lanes.load;
import static org.jgeoclaw.numerics.wave.simd.Lanes.ramp;
import static org.jgeoclaw.numerics.wave.simd.Lanes.small;
import static org.jgeoclaw.numerics.wave.simd.Lanes.splat;
import static org.jgeoclaw.numerics.wave.simd.Lanes.sqrt;
import static org.jgeoclaw.numerics.wave.simd.Lanes.step;
import static org.jgeoclaw.numerics.wave.simd.Lanes.sum;
import static org.jgeoclaw.physics.dispersive.DispersiveModel.C2;
import static org.jgeoclaw.physics.dispersive.DispersiveModel.OFF;
import static org.jgeoclaw.physics.dispersive.DispersiveModel.PHI;

import jdk.incubator.vector.DoubleVector;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.physics.published.Equations;
import org.jgeoclaw.physics.published.TransverseSolver;

/** {@link TransverseSolver} in vector form. Cells that need a shallow-water split are left to the scalar solver. */
public final class VectorTransverseSolver {
    private static final int N = SCRATCH;
    /** The acoustic waves' mass flux and, in the next slot, the advection speed. The same two for going up follow. */
    private static final int GOING_DOWN = SCRATCH + SPAN;

    private static final int GOING_UP = SCRATCH + 3 * SPAN;

    /** 1 in a cell whose split is dispersive, or else zero. */
    private static final int GATE = SCRATCH + 5 * SPAN;

    private static final int STIFFNESS = SCRATCH + 6 * SPAN;
    private static final int SIGNAL = SCRATCH + 7 * SPAN;

    private final double g;
    private final Equations equations;
    private final TransverseSolver scalar;

    public VectorTransverseSolver(Water water, Equations equations) {
        this.g = water.gravity();
        this.equations = equations;
        this.scalar = new TransverseSolver(water, equations);
    }

    void split(double[] work, Sweep sweep, int from, int to) {
        double irregular = signalLoop(work, sweep, from, to);
        splitLoop(work, sweep, from, to);
        for (int index = 0; index < equations.carried().size(); index++) {
            carriedLoop(work, sweep, TransverseSolver.carriedSideways(equations, index), from, to);
        }
        if (irregular != 0) {
            splitIrregular(work, sweep, from, to);
        }
    }

    private void splitIrregular(double[] work, Sweep sweep, int from, int to) {
        for (int k = Slots.nextIrregular(work, from, to); k < to; k = Slots.nextIrregular(work, k + 1, to)) {
            scalar.split(work, sweep, k);
        }
    }

    /** Finds the acoustic speed. Returns zero if no cell needs a shallow-water split. */
    private double signalLoop(double[] work, Sweep sweep, int from, int to) {
        int along = small(sweep.along());
        int across = small(sweep.across());
        int p = small(Slots.specific(equations.pressure()));
        DoubleVector one = splat(1);
        DoubleVector off = splat(OFF);
        DoubleVector gravity = splat(g);
        DoubleVector found = splat(0);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector h = load(work, H + k);
            DoubleVector surface = h.add(load(work, BOTTOM + k));
            DoubleVector banks = ramp(load(work, BOTTOM + k - across).sub(surface))
                    .add(ramp(load(work, BOTTOM + k + across).sub(surface)));
            DoubleVector open = one.sub(step(banks)).mul(load(work, CELERITY + k));
            DoubleVector on = open.mul(load(work, CELERITY + k - along))
                    .mul(load(work, CELERITY + k + along))
                    .mul(ramp(load(work, PHI + k).sub(off)))
                    .mul(ramp(load(work, PHI + k - across).sub(off)))
                    .mul(ramp(load(work, PHI + k + across).sub(off)));
            DoubleVector gate = step(on);
            DoubleVector shut = one.sub(gate);
            DoubleVector irregular = shut.mul(open);
            irregular.intoArray(work, IRREGULAR + k);
            found = found.add(irregular);

            DoubleVector gh = gravity.mul(h);
            DoubleVector c2 =
                    lesser(lesser(load(work, C2 + k), load(work, C2 + k - across)), load(work, C2 + k + across));
            DoubleVector stiffness = load(work, p + k).add(c2);
            gate.intoArray(work, GATE + k);
            stiffness.intoArray(work, STIFFNESS + k);
            sqrt(gate.mul(gh.add(stiffness)).add(shut)).intoArray(work, SIGNAL + k);
        }
        return sum(found);
    }

    /** Splits the fields that are not carried. */
    private void splitLoop(double[] work, Sweep sweep, int from, int to) {
        int across = small(sweep.across());
        int low = small(sweep.fromLowFace(0));
        int high = small(sweep.fromHighFace(0));
        int hp = small(equations.pressure() * SPAN);
        int velocity = small(sweep.specific(2));
        int sideScale = small(sweep.sideScale());
        int upMass = small(sweep.leaving(1, 0));
        int upMomentum = small(sweep.leaving(1, 2));
        DoubleVector half = splat(0.5);
        DoubleVector one = splat(1);
        DoubleVector gravity = splat(g);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector gate = load(work, GATE + k);
            DoubleVector gh = gravity.mul(load(work, H + k));
            DoubleVector stiffness = load(work, STIFFNESS + k);
            DoubleVector signal = load(work, SIGNAL + k);
            DoubleVector inverse = one.div(signal);
            DoubleVector v = load(work, velocity + k);
            DoubleVector mass = load(work, low + k).add(load(work, high + k));
            DoubleVector n = gh.mul(mass)
                    .add(load(work, low + hp + k).add(load(work, high + hp + k)))
                    .mul(inverse)
                    .mul(inverse);
            DoubleVector imbalance = load(work, low + 2 * SPAN + k)
                    .add(load(work, high + 2 * SPAN + k))
                    .sub(v.mul(mass))
                    .mul(inverse);
            n.intoArray(work, N + k);
            DoubleVector slowBeta = half.mul(n.sub(imbalance));
            DoubleVector fastBeta = half.mul(n.add(imbalance));
            DoubleVector rest = mass.sub(n);
            DoubleVector slowSpeed = v.sub(signal);
            DoubleVector fastSpeed = v.add(signal);
            DoubleVector slowUp = half.mul(ramp(slowSpeed));
            DoubleVector fastUp = half.mul(ramp(fastSpeed));
            DoubleVector driftUp = half.mul(ramp(v));

            DoubleVector scale = gate.mul(load(work, sideScale + k + across));
            DoubleVector slow = scale.mul(slowUp).mul(slowBeta);
            DoubleVector fast = scale.mul(fastUp).mul(fastBeta);
            DoubleVector drift = scale.mul(driftUp);
            DoubleVector acoustic = slow.add(fast);
            DoubleVector contact = drift.mul(rest);
            acoustic.intoArray(work, GOING_UP + k);
            drift.intoArray(work, GOING_UP + SPAN + k);
            acoustic.add(contact).intoArray(work, upMass + k);
            slow.mul(slowSpeed).add(fast.mul(fastSpeed)).add(contact.mul(v)).intoArray(work, upMomentum + k);
            acoustic.mul(stiffness).sub(contact.mul(gh)).intoArray(work, upMass + hp + k);

            scale = gate.mul(load(work, sideScale + k - across));
            slow = scale.mul(slowSpeed.sub(slowUp)).mul(slowBeta);
            fast = scale.mul(fastSpeed.sub(fastUp)).mul(fastBeta);
            drift = scale.mul(v.sub(driftUp));
            acoustic = slow.add(fast);
            contact = drift.mul(rest);
            acoustic.intoArray(work, GOING_DOWN + k);
            drift.intoArray(work, GOING_DOWN + SPAN + k);
            acoustic.add(contact).intoArray(work, Sweep.DOWNWARDS + upMass + k);
            slow.mul(slowSpeed)
                    .add(fast.mul(fastSpeed))
                    .add(contact.mul(v))
                    .intoArray(work, Sweep.DOWNWARDS + upMomentum + k);
            acoustic.mul(stiffness).sub(contact.mul(gh)).intoArray(work, Sweep.DOWNWARDS + upMass + hp + k);
        }
    }

    private static void carriedLoop(double[] work, Sweep sweep, int field, int from, int to) {
        int low = small(sweep.fromLowFace(field));
        int high = small(sweep.fromHighFace(field));
        int specific = small(sweep.specific(field));
        int down = small(sweep.leaving(-1, field));
        int up = small(sweep.leaving(1, field));
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector m = load(work, specific + k);
            DoubleVector own = load(work, low + k).add(load(work, high + k)).sub(m.mul(load(work, N + k)));
            load(work, GOING_DOWN + k)
                    .mul(m)
                    .add(load(work, GOING_DOWN + SPAN + k).mul(own))
                    .intoArray(work, down + k);
            load(work, GOING_UP + k)
                    .mul(m)
                    .add(load(work, GOING_UP + SPAN + k).mul(own))
                    .intoArray(work, up + k);
        }
    }
}
