package org.jgeoclaw.model.dispersive;

import static org.jgeoclaw.model.dispersive.DispersiveModel.C2;
import static org.jgeoclaw.model.dispersive.DispersiveModel.OFF;
import static org.jgeoclaw.model.dispersive.DispersiveModel.PHI;
import static org.jgeoclaw.model.scheme.Lanes.LANES;
import static org.jgeoclaw.model.scheme.Lanes.choose;
import static org.jgeoclaw.model.scheme.Lanes.less;
import static org.jgeoclaw.model.scheme.Lanes.load;
import static org.jgeoclaw.model.scheme.Lanes.max;
import static org.jgeoclaw.model.scheme.Lanes.min;
import static org.jgeoclaw.model.scheme.Lanes.splat;
import static org.jgeoclaw.model.scheme.Lanes.sqrt;
import static org.jgeoclaw.model.scheme.Lanes.sum;
import static org.jgeoclaw.model.scheme.Slots.BOTTOM;
import static org.jgeoclaw.model.scheme.Slots.CELERITY;
import static org.jgeoclaw.model.scheme.Slots.H;
import static org.jgeoclaw.model.scheme.Slots.IRREGULAR;
import static org.jgeoclaw.model.scheme.Slots.SCRATCH;
import static org.jgeoclaw.model.scheme.Slots.SPAN;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.scheme.Slots;
import org.jgeoclaw.model.scheme.Sweep;

/** {@link TransverseSolver} in vector form. Cells that need any shallow-water split are left to it. */
final class VectorTransverseSolver {
    /** 1 in a cell whose split is wholly dispersive, or else 0. */
    private static final int GATE = SCRATCH;

    private static final int STIFFNESS = SCRATCH + SPAN;
    private static final int SIGNAL = SCRATCH + 2 * SPAN;
    private static final int N = SCRATCH + 3 * SPAN;
    private static final int BETA_SLOW = SCRATCH + 4 * SPAN;
    private static final int BETA_FAST = SCRATCH + 5 * SPAN;
    private static final int BETA_CONTACT = SCRATCH + 6 * SPAN;
    /** The acoustic waves' flux of mass, and after it the drift speed; first downwards, then upwards. */
    private static final int GOING_DOWN = SCRATCH + 7 * SPAN;

    private static final int GOING_UP = SCRATCH + 9 * SPAN;

    private final double g;
    private final Equations equations;
    private final TransverseSolver scalar;

    VectorTransverseSolver(Water water, Equations equations) {
        this.g = water.gravity();
        this.equations = equations;
        this.scalar = new TransverseSolver(water, equations);
    }

    void split(double[] w, Sweep sweep, int from, int to) {
        double irregular = gateLoop(w, sweep.along(), sweep.across(), from, to);
        signalLoop(w, sweep.across(), from, to);
        strengthLoop(w, sweep, from, to);
        leavingLoop(w, sweep, -1, GOING_DOWN, from, to);
        leavingLoop(w, sweep, 1, GOING_UP, from, to);
        for (int index = 0; index < equations.carried().size(); index++) {
            carriedLoop(w, sweep, TransverseSolver.carriedSideways(equations, index), from, to);
        }
        if (irregular > 0) {
            splitIrregular(w, sweep, from, to);
        }
    }

    private void splitIrregular(double[] w, Sweep sweep, int from, int to) {
        for (int k = Slots.nextIrregular(w, from, to); k < to; k = Slots.nextIrregular(w, k + 1, to)) {
            scalar.split(w, sweep, k);
        }
    }

    private static double gateLoop(double[] w, int along, int across, int from, int to) {
        DoubleVector zero = splat(0);
        DoubleVector one = splat(1);
        DoubleVector off = splat(OFF);
        DoubleVector found = zero;
        for (int k = from; k < to; k += LANES) {
            DoubleVector banks = max(load(w, BOTTOM + k - across), load(w, BOTTOM + k + across));
            DoubleVector open =
                    choose(less(load(w, H + k).add(load(w, BOTTOM + k)), banks), zero, load(w, CELERITY + k));
            DoubleVector wet = open.mul(load(w, CELERITY + k - along)).mul(load(w, CELERITY + k + along));
            DoubleVector phi = min(load(w, PHI + k), min(load(w, PHI + k - across), load(w, PHI + k + across)));
            VectorMask<Double> regular = less(off, choose(less(zero, wet), phi, zero));
            choose(regular, one, zero).intoArray(w, GATE + k);
            DoubleVector irregular = choose(regular, zero, open);
            irregular.intoArray(w, IRREGULAR + k);
            found = max(found, irregular);
        }
        return sum(found);
    }

    private void signalLoop(double[] w, int across, int from, int to) {
        int p = Slots.specific(equations.pressure());
        DoubleVector zero = splat(0);
        DoubleVector gravity = splat(g);
        for (int k = from; k < to; k += LANES) {
            DoubleVector c2 = min(load(w, C2 + k), min(load(w, C2 + k - across), load(w, C2 + k + across)));
            DoubleVector stiffness = load(w, p + k).add(c2);
            stiffness.intoArray(w, STIFFNESS + k);
            DoubleVector speed = sqrt(gravity.mul(load(w, H + k)).add(stiffness));
            choose(less(zero, load(w, GATE + k)), speed, gravity).intoArray(w, SIGNAL + k);
        }
    }

    private void strengthLoop(double[] w, Sweep sweep, int from, int to) {
        int low = sweep.fromLowFace(0);
        int high = sweep.fromHighFace(0);
        int pressure = equations.pressure() * SPAN;
        int v = sweep.specific(2);
        DoubleVector half = splat(0.5);
        DoubleVector one = splat(1);
        DoubleVector gravity = splat(g);
        for (int k = from; k < to; k += LANES) {
            DoubleVector inverse = one.div(load(w, SIGNAL + k));
            DoubleVector mass = load(w, low + k).add(load(w, high + k));
            DoubleVector hp = load(w, low + pressure + k).add(load(w, high + pressure + k));
            DoubleVector hv = load(w, low + 2 * SPAN + k).add(load(w, high + 2 * SPAN + k));
            DoubleVector n =
                    gravity.mul(load(w, H + k)).mul(mass).add(hp).mul(inverse).mul(inverse);
            DoubleVector imbalance = hv.sub(load(w, v + k).mul(mass)).mul(inverse);
            n.intoArray(w, N + k);
            half.mul(n.sub(imbalance)).intoArray(w, BETA_SLOW + k);
            half.mul(n.add(imbalance)).intoArray(w, BETA_FAST + k);
            mass.sub(n).intoArray(w, BETA_CONTACT + k);
        }
    }

    private void leavingLoop(double[] w, Sweep sweep, int direction, int going, int from, int to) {
        int sideScale = sweep.sideScale() + direction * sweep.across();
        int velocity = sweep.specific(2);
        int mass = sweep.leaving(direction, 0);
        int momentum = sweep.leaving(direction, 2);
        int pressure = sweep.leaving(direction, equations.pressure());
        DoubleVector zero = splat(0);
        DoubleVector sign = splat(direction);
        DoubleVector gravity = splat(g);
        for (int k = from; k < to; k += LANES) {
            DoubleVector scale = sign.mul(load(w, sideScale + k)).mul(load(w, GATE + k));
            DoubleVector v = load(w, velocity + k);
            DoubleVector slowSpeed = v.sub(load(w, SIGNAL + k));
            DoubleVector fastSpeed = v.add(load(w, SIGNAL + k));
            DoubleVector slow = scale.mul(max(zero, sign.mul(slowSpeed))).mul(load(w, BETA_SLOW + k));
            DoubleVector fast = scale.mul(max(zero, sign.mul(fastSpeed))).mul(load(w, BETA_FAST + k));
            DoubleVector drift = scale.mul(max(zero, sign.mul(v)));
            DoubleVector acoustic = slow.add(fast);
            DoubleVector contact = drift.mul(load(w, BETA_CONTACT + k));
            acoustic.intoArray(w, going + k);
            drift.intoArray(w, going + SPAN + k);
            acoustic.add(contact).intoArray(w, mass + k);
            slow.mul(slowSpeed).add(fast.mul(fastSpeed)).add(contact.mul(v)).intoArray(w, momentum + k);
            acoustic.mul(load(w, STIFFNESS + k))
                    .sub(contact.mul(gravity.mul(load(w, H + k))))
                    .intoArray(w, pressure + k);
        }
    }

    private static void carriedLoop(double[] w, Sweep sweep, int field, int from, int to) {
        int low = sweep.fromLowFace(field);
        int high = sweep.fromHighFace(field);
        int specific = sweep.specific(field);
        int down = sweep.leaving(-1, field);
        int up = sweep.leaving(1, field);
        for (int k = from; k < to; k += LANES) {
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
