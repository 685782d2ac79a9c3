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

/** {@link TransverseSolver} in vector form. Cells that need any shallow-water split are left to it. */
public final class VectorTransverseSolver {
    private static final int N = SCRATCH;
    /** The acoustic waves' flux of mass, and after it the drift speed; first downwards, then upwards. */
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

    void split(double[] w, Sweep sweep, int from, int to) {
        double irregular = signalLoop(w, sweep, from, to);
        splitLoop(w, sweep, from, to);
        for (int index = 0; index < equations.carried().size(); index++) {
            carriedLoop(w, sweep, TransverseSolver.carriedSideways(equations, index), from, to);
        }
        if (irregular != 0) {
            splitIrregular(w, sweep, from, to);
        }
    }

    private void splitIrregular(double[] w, Sweep sweep, int from, int to) {
        for (int k = Slots.nextIrregular(w, from, to); k < to; k = Slots.nextIrregular(w, k + 1, to)) {
            scalar.split(w, sweep, k);
        }
    }

    /** Finds the speed of sound. Returns zero if every open cell's split is wholly dispersive. */
    private double signalLoop(double[] w, Sweep sweep, int from, int to) {
        int along = small(sweep.along());
        int across = small(sweep.across());
        int p = small(Slots.specific(equations.pressure()));
        DoubleVector one = splat(1);
        DoubleVector off = splat(OFF);
        DoubleVector gravity = splat(g);
        DoubleVector found = splat(0);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector h = load(w, H + k);
            DoubleVector surface = h.add(load(w, BOTTOM + k));
            DoubleVector banks = ramp(load(w, BOTTOM + k - across).sub(surface))
                    .add(ramp(load(w, BOTTOM + k + across).sub(surface)));
            DoubleVector open = one.sub(step(banks)).mul(load(w, CELERITY + k));
            DoubleVector on = open.mul(load(w, CELERITY + k - along))
                    .mul(load(w, CELERITY + k + along))
                    .mul(ramp(load(w, PHI + k).sub(off)))
                    .mul(ramp(load(w, PHI + k - across).sub(off)))
                    .mul(ramp(load(w, PHI + k + across).sub(off)));
            DoubleVector gate = step(on);
            DoubleVector shut = one.sub(gate);
            DoubleVector irregular = shut.mul(open);
            irregular.intoArray(w, IRREGULAR + k);
            found = found.add(irregular);

            DoubleVector gh = gravity.mul(h);
            DoubleVector c2 = lesser(lesser(load(w, C2 + k), load(w, C2 + k - across)), load(w, C2 + k + across));
            DoubleVector stiffness = load(w, p + k).add(c2);
            gate.intoArray(w, GATE + k);
            stiffness.intoArray(w, STIFFNESS + k);
            sqrt(gate.mul(gh.add(stiffness)).add(shut)).intoArray(w, SIGNAL + k);
        }
        return sum(found);
    }

    /** Splits the fields that are not carried. */
    private void splitLoop(double[] w, Sweep sweep, int from, int to) {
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
            DoubleVector gate = load(w, GATE + k);
            DoubleVector gh = gravity.mul(load(w, H + k));
            DoubleVector stiffness = load(w, STIFFNESS + k);
            DoubleVector signal = load(w, SIGNAL + k);
            DoubleVector inverse = one.div(signal);
            DoubleVector v = load(w, velocity + k);
            DoubleVector mass = load(w, low + k).add(load(w, high + k));
            DoubleVector n = gh.mul(mass)
                    .add(load(w, low + hp + k).add(load(w, high + hp + k)))
                    .mul(inverse)
                    .mul(inverse);
            DoubleVector imbalance = load(w, low + 2 * SPAN + k)
                    .add(load(w, high + 2 * SPAN + k))
                    .sub(v.mul(mass))
                    .mul(inverse);
            n.intoArray(w, N + k);
            DoubleVector slowBeta = half.mul(n.sub(imbalance));
            DoubleVector fastBeta = half.mul(n.add(imbalance));
            DoubleVector rest = mass.sub(n);
            DoubleVector slowSpeed = v.sub(signal);
            DoubleVector fastSpeed = v.add(signal);
            DoubleVector slowUp = half.mul(ramp(slowSpeed));
            DoubleVector fastUp = half.mul(ramp(fastSpeed));
            DoubleVector driftUp = half.mul(ramp(v));

            DoubleVector scale = gate.mul(load(w, sideScale + k + across));
            DoubleVector slow = scale.mul(slowUp).mul(slowBeta);
            DoubleVector fast = scale.mul(fastUp).mul(fastBeta);
            DoubleVector drift = scale.mul(driftUp);
            DoubleVector acoustic = slow.add(fast);
            DoubleVector contact = drift.mul(rest);
            acoustic.intoArray(w, GOING_UP + k);
            drift.intoArray(w, GOING_UP + SPAN + k);
            acoustic.add(contact).intoArray(w, upMass + k);
            slow.mul(slowSpeed).add(fast.mul(fastSpeed)).add(contact.mul(v)).intoArray(w, upMomentum + k);
            acoustic.mul(stiffness).sub(contact.mul(gh)).intoArray(w, upMass + hp + k);

            scale = gate.mul(load(w, sideScale + k - across));
            slow = scale.mul(slowSpeed.sub(slowUp)).mul(slowBeta);
            fast = scale.mul(fastSpeed.sub(fastUp)).mul(fastBeta);
            drift = scale.mul(v.sub(driftUp));
            acoustic = slow.add(fast);
            contact = drift.mul(rest);
            acoustic.intoArray(w, GOING_DOWN + k);
            drift.intoArray(w, GOING_DOWN + SPAN + k);
            acoustic.add(contact).intoArray(w, Sweep.DOWNWARDS + upMass + k);
            slow.mul(slowSpeed)
                    .add(fast.mul(fastSpeed))
                    .add(contact.mul(v))
                    .intoArray(w, Sweep.DOWNWARDS + upMomentum + k);
            acoustic.mul(stiffness).sub(contact.mul(gh)).intoArray(w, Sweep.DOWNWARDS + upMass + hp + k);
        }
    }

    private static void carriedLoop(double[] w, Sweep sweep, int field, int from, int to) {
        int low = small(sweep.fromLowFace(field));
        int high = small(sweep.fromHighFace(field));
        int specific = small(sweep.specific(field));
        int down = small(sweep.leaving(-1, field));
        int up = small(sweep.leaving(1, field));
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector m = load(w, specific + k);
            DoubleVector own = load(w, low + k).add(load(w, high + k)).sub(m.mul(load(w, N + k)));
            load(w, GOING_DOWN + k)
                    .mul(m)
                    .add(load(w, GOING_DOWN + SPAN + k).mul(own))
                    .intoArray(w, down + k);
            load(w, GOING_UP + k)
                    .mul(m)
                    .add(load(w, GOING_UP + SPAN + k).mul(own))
                    .intoArray(w, up + k);
        }
    }
}
