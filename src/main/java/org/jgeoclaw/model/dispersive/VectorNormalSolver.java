package org.jgeoclaw.model.dispersive;

import static org.jgeoclaw.model.dispersive.DispersiveModel.C2;
import static org.jgeoclaw.model.dispersive.DispersiveModel.OFF;
import static org.jgeoclaw.model.dispersive.DispersiveModel.PHI;
import static org.jgeoclaw.model.scheme.Lanes.LANES;
import static org.jgeoclaw.model.scheme.Lanes.choose;
import static org.jgeoclaw.model.scheme.Lanes.clamp;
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

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.scheme.Slots;
import org.jgeoclaw.model.scheme.Sweep;
import org.jgeoclaw.model.scheme.WavePattern;

/** {@link NormalSolver} in vector form. Shallow-water faces get zeros, and those with water are then left to it. */
final class VectorNormalSolver {
    /** The face's scale if it is dispersive, or else zero. */
    private static final int SCALE = SCRATCH;

    private static final int WEIGHT_L = SCRATCH + SPAN;
    private static final int WEIGHT_R = SCRATCH + 2 * SPAN;
    private static final int MEAN_C2 = SCRATCH + 3 * SPAN;
    private static final int MEAN_U = SCRATCH + 4 * SPAN;
    private static final int MEAN_P = SCRATCH + 5 * SPAN;
    private static final int SENSED_DB = SCRATCH + 6 * SPAN;
    private static final int D_MOMENTUM = SCRATCH + 7 * SPAN;
    private static final int D_PRESSURE = SCRATCH + 8 * SPAN;
    private static final int N = SCRATCH + 9 * SPAN;
    private static final int LAMBDA_L = SCRATCH + 10 * SPAN;
    private static final int LAMBDA_R = SCRATCH + 11 * SPAN;
    private static final int WIDEST = SCRATCH + 12 * SPAN;

    private static final int WHOLE_DB = SCRATCH + 13 * SPAN;

    private final double g;
    private final Equations equations;
    private final Treatment treatment;
    private final WavePattern waves;
    private final NormalSolver scalar;
    private final int p;

    VectorNormalSolver(Water water, Equations equations, Treatment treatment, WavePattern waves) {
        this.treatment = treatment;
        this.g = water.gravity();
        this.equations = equations;
        this.waves = waves;
        this.scalar = new NormalSolver(water, equations, treatment, waves);
        this.p = Slots.specific(equations.pressure());
    }

    void solve(double[] w, Sweep sweep, int from, int to) {
        int along = sweep.along();
        int hu = sweep.conserved(1);
        int u = sweep.specific(1);
        boolean published = treatment.isPublished();
        double irregular = weightLoop(w, published ? 1 : -1, along, sweep.faceScale(), from, to);
        sensorLoop(w, along, treatment.variant().yardstick, treatment.sensorOnset(), from, to);
        momentumLoop(w, along, hu, u, treatment.sensor() == Treatment.Sensor.PRESSURE ? WHOLE_DB : SENSED_DB, from, to);
        if (sweep.isLoaded()) {
            airLoop(w, along, sweep.potential(), from, to);
        }
        pressureLoop(w, along, hu, published ? C2 - along : MEAN_C2, published ? C2 : MEAN_C2, from, to);
        strengthLoop(w, along, hu, from, to);
        for (int sign = -1; sign <= 1; sign += 2) {
            int side = sign < 0 ? -along : 0;
            int lambda = sign < 0 ? LAMBDA_L : LAMBDA_R;
            if (published && equations.widenedVectors()) {
                widenLoop(w, sign, lambda, lambda, side, u, C2 + side, from, to);
            }
            widenLoop(w, sign, lambda, WIDEST, side, u, MEAN_C2, from, to);
            acousticLoop(w, sign < 0 ? Equations.LEFT_WAVE : equations.rightWave(), lambda, from, to);
        }
        contactLoop(w, along, hu, from, to);
        for (int field = 0; field < 3; field++) {
            int entry = waves.entry(Equations.FIRST_CARRIED_WAVE, field);
            Arrays.fill(w, entry + from, entry + to, 0);
        }
        for (int index = 0; index < equations.carried().size(); index++) {
            carriedLoop(w, sweep, equations.carried().get(index), Equations.FIRST_CARRIED_WAVE + index, from, to);
        }
        if (irregular > 0) {
            solveIrregular(w, sweep, from, to);
        }
    }

    private void solveIrregular(double[] w, Sweep sweep, int from, int to) {
        for (int face = Slots.nextIrregular(w, from, to); face < to; face = Slots.nextIrregular(w, face + 1, to)) {
            if (!sweep.wraps(face)) {
                scalar.solve(w, sweep, face);
            }
        }
    }

    /** Other faces get no weights and a c^2 that keeps everything finite. {@code lesser} is 1 if the lesser phi counts, and -1 if the greater. */
    private static double weightLoop(double[] w, int lesser, int along, int faceScale, int from, int to) {
        DoubleVector sign = splat(lesser);
        DoubleVector zero = splat(0);
        DoubleVector half = splat(0.5);
        DoubleVector one = splat(1);
        DoubleVector off = splat(OFF);
        DoubleVector found = zero;
        for (int k = from; k < to; k += LANES) {
            DoubleVector cL = load(w, CELERITY + k - along);
            DoubleVector cR = load(w, CELERITY + k);
            DoubleVector phi = sign.mul(min(sign.mul(load(w, PHI + k - along)), sign.mul(load(w, PHI + k))));
            VectorMask<Double> dispersive = less(off, choose(less(zero, min(cL, cR)), phi, zero));
            DoubleVector inverse = choose(dispersive, one.div(cL.add(cR)), zero);
            cL.mul(inverse).intoArray(w, WEIGHT_L + k);
            cR.mul(inverse).intoArray(w, WEIGHT_R + k);
            choose(dispersive, load(w, faceScale + k), zero).intoArray(w, SCALE + k);
            choose(dispersive, half.mul(load(w, C2 + k - along).add(load(w, C2 + k))), one)
                    .intoArray(w, MEAN_C2 + k);
            DoubleVector irregular = choose(dispersive, zero, cL.add(cR));
            irregular.intoArray(w, IRREGULAR + k);
            found = max(found, irregular);
        }
        return sum(found);
    }

    private void sensorLoop(double[] w, int along, int yardstick, double sensorOnset, int from, int to) {
        DoubleVector zero = splat(0);
        DoubleVector half = splat(0.5);
        DoubleVector one = splat(1);
        DoubleVector three = splat(3);
        DoubleVector floor = splat(NormalSolver.SENSOR_FLOOR);
        DoubleVector onset = splat(sensorOnset);
        DoubleVector rate = splat(1 / treatment.variant().width);
        for (int k = from; k < to; k += LANES) {
            DoubleVector db = load(w, BOTTOM + k).sub(load(w, BOTTOM + k - along));
            DoubleVector twice = load(w, yardstick + k - along).add(load(w, yardstick + k));
            DoubleVector xi = db.abs().div(max(floor, half.mul(twice.abs())));
            DoubleVector s = clamp(xi.sub(onset).mul(rate), zero, one);
            db.intoArray(w, WHOLE_DB + k);
            one.sub(s.mul(s).mul(three.sub(s.add(s)))).mul(db).intoArray(w, SENSED_DB + k);
        }
    }

    private void momentumLoop(double[] w, int along, int hu, int u, int db, int from, int to) {
        int hp = Slots.conserved(equations.pressure());
        int bottomP = Slots.specific(equations.bottomPressure());
        DoubleVector halfG = splat(0.5 * g);
        DoubleVector factor = splat(equations.bottomFactor());
        for (int k = from; k < to; k += LANES) {
            int l = k - along;
            DoubleVector weightL = load(w, WEIGHT_L + k);
            DoubleVector weightR = load(w, WEIGHT_R + k);
            DoubleVector hL = load(w, H + l);
            DoubleVector hR = load(w, H + k);
            DoubleVector uL = load(w, u + l);
            DoubleVector uR = load(w, u + k);
            weightL.mul(uL).add(weightR.mul(uR)).intoArray(w, MEAN_U + k);
            DoubleVector dEta = hR.sub(hL).add(load(w, BOTTOM + k).sub(load(w, BOTTOM + l)));
            dEta.intoArray(w, D_PRESSURE + k); // for the next loop
            DoubleVector meanBottomP = weightL.mul(load(w, bottomP + l)).add(weightR.mul(load(w, bottomP + k)));
            halfG.mul(hL.add(hR))
                    .mul(dEta)
                    .add(load(w, hu + k).mul(uR).sub(load(w, hu + l).mul(uL)))
                    .add(load(w, hp + k).sub(load(w, hp + l)))
                    .add(factor.mul(meanBottomP).mul(load(w, db + k)))
                    .intoArray(w, D_MOMENTUM + k);
        }
    }

    private void airLoop(double[] w, int along, int potential, int from, int to) {
        DoubleVector halfG = splat(0.5 * g);
        for (int k = from; k < to; k += LANES) {
            int l = k - along;
            DoubleVector gh = halfG.mul(load(w, H + l).add(load(w, H + k)));
            DoubleVector headL = load(w, potential + l).sub(load(w, BOTTOM + l));
            DoubleVector headR = load(w, potential + k).sub(load(w, BOTTOM + k));
            load(w, D_MOMENTUM + k).add(gh.mul(headR.sub(headL))).intoArray(w, D_MOMENTUM + k);
        }
    }

    private void pressureLoop(double[] w, int along, int hu, int c2L, int c2R, int from, int to) {
        DoubleVector sign = splat(equations.slopeSign());
        for (int k = from; k < to; k += LANES) {
            int l = k - along;
            DoubleVector pL = load(w, p + l);
            DoubleVector pR = load(w, p + k);
            load(w, WEIGHT_L + k).mul(pL).add(load(w, WEIGHT_R + k).mul(pR)).intoArray(w, MEAN_P + k);
            DoubleVector flux = load(w, hu + k)
                    .mul(pR.add(load(w, c2R + k)))
                    .sub(load(w, hu + l).mul(pL.add(load(w, c2L + k))));
            DoubleVector slope = load(w, D_PRESSURE + k).add(sign.mul(load(w, SENSED_DB + k)));
            flux.sub(load(w, MEAN_C2 + k).mul(load(w, MEAN_U + k)).mul(slope)).intoArray(w, D_PRESSURE + k);
        }
    }

    private void strengthLoop(double[] w, int along, int hu, int from, int to) {
        int betaL = waves.entry(Equations.LEFT_WAVE, 0);
        int betaR = waves.entry(equations.rightWave(), 0);
        DoubleVector half = splat(0.5);
        DoubleVector one = splat(1);
        DoubleVector halfG = splat(0.5 * g);
        for (int k = from; k < to; k += LANES) {
            DoubleVector scale = load(w, SCALE + k);
            DoubleVector u = load(w, MEAN_U + k);
            DoubleVector gh = halfG.mul(load(w, H + k - along).add(load(w, H + k)));
            DoubleVector dMass = load(w, hu + k).sub(load(w, hu + k - along));
            DoubleVector speed = sqrt(gh.add(load(w, MEAN_P + k)).add(load(w, MEAN_C2 + k)));
            DoubleVector inverse = one.div(speed);
            DoubleVector n = scale.mul(
                    gh.mul(dMass).add(load(w, D_PRESSURE + k)).mul(inverse).mul(inverse));
            DoubleVector imbalance =
                    scale.mul(load(w, D_MOMENTUM + k).sub(u.mul(dMass)).mul(inverse));
            n.intoArray(w, N + k);
            half.mul(n.sub(imbalance)).intoArray(w, betaL + k);
            half.mul(n.add(imbalance)).intoArray(w, betaR + k);
            u.sub(speed).intoArray(w, LAMBDA_L + k);
            u.add(speed).intoArray(w, LAMBDA_R + k);
        }
    }

    private void widenLoop(
            double[] w, int direction, int source, int target, int side, int u, int c2, int from, int to) {
        DoubleVector sign = splat(direction);
        DoubleVector gravity = splat(g);
        for (int k = from; k < to; k += LANES) {
            DoubleVector own = sqrt(gravity.mul(load(w, H + side + k))
                    .add(load(w, p + side + k))
                    .add(load(w, c2 + k)));
            sign.mul(max(
                            sign.mul(load(w, source + k)),
                            sign.mul(load(w, u + side + k)).add(own)))
                    .intoArray(w, target + k);
        }
    }

    private void acousticLoop(double[] w, int wave, int lambda, int from, int to) {
        int speed = waves.speed(wave);
        int mass = waves.entry(wave, 0);
        int momentum = waves.entry(wave, 1);
        int pressure = waves.entry(wave, equations.pressure());
        for (int k = from; k < to; k += LANES) {
            DoubleVector beta = load(w, mass + k);
            load(w, SCALE + k).mul(load(w, WIDEST + k)).intoArray(w, speed + k);
            beta.mul(load(w, lambda + k)).intoArray(w, momentum + k);
            beta.mul(load(w, MEAN_P + k).add(load(w, MEAN_C2 + k))).intoArray(w, pressure + k);
        }
    }

    private void contactLoop(double[] w, int along, int hu, int from, int to) {
        int speed = waves.speed(Equations.CONTACT_WAVE);
        int mass = waves.entry(Equations.CONTACT_WAVE, 0);
        int momentum = waves.entry(Equations.CONTACT_WAVE, 1);
        int pressure = waves.entry(Equations.CONTACT_WAVE, equations.pressure());
        DoubleVector minusHalfG = splat(-0.5 * g);
        for (int k = from; k < to; k += LANES) {
            DoubleVector scale = load(w, SCALE + k);
            DoubleVector u = load(w, MEAN_U + k);
            DoubleVector contact =
                    scale.mul(load(w, hu + k).sub(load(w, hu + k - along))).sub(load(w, N + k));
            scale.mul(u).intoArray(w, speed + k);
            contact.intoArray(w, mass + k);
            contact.mul(u).intoArray(w, momentum + k);
            contact.mul(minusHalfG.mul(load(w, H + k - along).add(load(w, H + k))))
                    .intoArray(w, pressure + k);
        }
    }

    private void carriedLoop(double[] w, Sweep sweep, Equations.Carried carried, int wave, int from, int to) {
        int along = sweep.along();
        int hu = sweep.conserved(1);
        int field = sweep.specific(carried.field());
        int betaL = waves.entry(Equations.LEFT_WAVE, 0);
        int betaR = waves.entry(equations.rightWave(), 0);
        int left = waves.entry(Equations.LEFT_WAVE, carried.field());
        int right = waves.entry(equations.rightWave(), carried.field());
        int own = waves.entry(wave, carried.field());
        int speed = waves.speed(wave);
        DoubleVector factor = splat(carried.slopeFactor());
        for (int k = from; k < to; k += LANES) {
            DoubleVector scale = load(w, SCALE + k);
            DoubleVector u = load(w, MEAN_U + k);
            DoubleVector mL = load(w, field + k - along);
            DoubleVector mR = load(w, field + k);
            DoubleVector m =
                    load(w, WEIGHT_L + k).mul(mL).add(load(w, WEIGHT_R + k).mul(mR));
            DoubleVector jump = load(w, hu + k)
                    .mul(mR)
                    .sub(load(w, hu + k - along).mul(mL))
                    .add(factor.mul(load(w, MEAN_C2 + k).mul(u).mul(load(w, SENSED_DB + k))));
            load(w, betaL + k).mul(m).intoArray(w, left + k);
            load(w, betaR + k).mul(m).intoArray(w, right + k);
            scale.mul(jump).sub(m.mul(load(w, N + k))).intoArray(w, own + k);
            scale.mul(u).intoArray(w, speed + k);
        }
    }
}
