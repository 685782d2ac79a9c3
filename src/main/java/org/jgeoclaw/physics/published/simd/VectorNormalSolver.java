package org.jgeoclaw.physics.published.simd;

import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.CELERITY;
import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.model.workspace.Slots.IRREGULAR;
import static org.jgeoclaw.model.workspace.Slots.SCRATCH;
import static org.jgeoclaw.model.workspace.Slots.SPAN;
import static org.jgeoclaw.numerics.wave.simd.Lanes.LANES;
import static org.jgeoclaw.numerics.wave.simd.Lanes.greater;
import static org.jgeoclaw.numerics.wave.simd.Lanes.lesser;
import static org.jgeoclaw.numerics.wave.simd.Lanes.load;
import static org.jgeoclaw.numerics.wave.simd.Lanes.positive;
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
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.published.Equations;
import org.jgeoclaw.physics.published.NormalSolver;

/**
 * {@link NormalSolver} in vector form. Shallow-water faces get zero waves, and the scalar solver then solves those that
 * are wet.
 */
public final class VectorNormalSolver {
    /** The face's scale if it is dispersive, or else zero. */
    private static final int SCALE = SCRATCH;

    private static final int WEIGHT_L = SCRATCH + SPAN;
    private static final int WEIGHT_R = SCRATCH + 2 * SPAN;
    private static final int MEAN_C2 = SCRATCH + 3 * SPAN;
    private static final int MEAN_U = SCRATCH + 4 * SPAN;
    private static final int STIFFNESS = SCRATCH + 5 * SPAN;
    private static final int SIGNAL = SCRATCH + 6 * SPAN;
    private static final int N = SCRATCH + 7 * SPAN;
    /** c^2 u times the step in the bottom, after the sensor has faded it. */
    private static final int CLIMB = SCRATCH + 8 * SPAN;

    /** The step in the bottom, after the sensor has faded it. */
    private static final int SENSED_STEP = SCRATCH + 9 * SPAN;

    private final double g;
    private final Equations equations;
    private final Treatment.Sensor sensor;
    private final WavePattern waves;
    private final NormalSolver scalar;
    private final int p;

    public VectorNormalSolver(Water water, Equations equations, Treatment.Sensor sensor, WavePattern waves) {
        this.sensor = sensor;
        this.g = water.gravity();
        this.equations = equations;
        this.waves = waves;
        this.scalar = new NormalSolver(water, equations, sensor, waves);
        this.p = Slots.specific(equations.pressure());
    }

    void solve(double[] work, Sweep sweep, int from, int to) {
        double irregular = meanLoop(work, sweep, from, to);
        sensorLoop(work, sweep, from, to);
        strengthLoop(work, sweep, from, to);
        acousticLoop(work, sweep, -1, from, to);
        acousticLoop(work, sweep, 1, from, to);
        for (int index = 0; index < equations.carried().size(); index++) {
            carriedLoop(work, sweep, equations.carried().get(index), Equations.FIRST_CARRIED_WAVE + index, from, to);
        }
        if (irregular != 0) {
            solveIrregular(work, sweep, from, to);
        }
    }

    private void solveIrregular(double[] work, Sweep sweep, int from, int to) {
        for (int face = Slots.nextIrregular(work, from, to);
                face < to;
                face = Slots.nextIrregular(work, face + 1, to)) {
            if (!sweep.wraps(face)) {
                scalar.solve(work, sweep, face);
            }
        }
    }

    /**
     * Finds the averages at dispersive faces. The other faces get zero weights, and a c^2 that keeps all values finite.
     * Returns zero if all those other faces are dry. Here and below, settings choose between two values by factors of 1
     * and 0.
     */
    private double meanLoop(double[] work, Sweep sweep, int from, int to) {
        int along = small(sweep.along());
        int us = small(sweep.specific(1));
        int ps = small(p);
        int faceScale = small(sweep.faceScale());
        DoubleVector off = splat(OFF);
        DoubleVector halfG = splat(0.5 * g);
        DoubleVector found = splat(0);
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector cL = load(work, CELERITY + l);
            DoubleVector cR = load(work, CELERITY + k);
            DoubleVector onL = ramp(load(work, PHI + l).sub(off));
            DoubleVector onR = ramp(load(work, PHI + k).sub(off));
            DoubleVector gate = step(cL.mul(cR).mul(onL.mul(onR)));
            DoubleVector shut = splat(1).sub(gate);
            DoubleVector cSum = cL.add(cR);
            DoubleVector irregular = shut.mul(cSum);
            irregular.intoArray(work, IRREGULAR + k);
            found = found.add(irregular);
            gate.mul(load(work, faceScale + k)).intoArray(work, SCALE + k);

            DoubleVector inverseSum = gate.div(cSum.add(shut));
            DoubleVector weightL = cL.mul(inverseSum);
            DoubleVector weightR = cR.mul(inverseSum);
            weightL.intoArray(work, WEIGHT_L + k);
            weightR.intoArray(work, WEIGHT_R + k);
            weightL.mul(load(work, us + l)).add(weightR.mul(load(work, us + k))).intoArray(work, MEAN_U + k);

            DoubleVector gh = halfG.mul(load(work, H + l).add(load(work, H + k)));
            DoubleVector c2 =
                    load(work, C2 + l).add(load(work, C2 + k)).mul(0.5).add(shut);
            DoubleVector meanP = weightL.mul(load(work, ps + l)).add(weightR.mul(load(work, ps + k)));
            c2.intoArray(work, MEAN_C2 + k);
            meanP.add(c2).intoArray(work, STIFFNESS + k);
            sqrt(gh.add(meanP).add(c2)).intoArray(work, SIGNAL + k);
        }
        return sum(found);
    }

    private void sensorLoop(double[] work, Sweep sweep, int from, int to) {
        int along = small(sweep.along());
        DoubleVector one = splat(1);
        DoubleVector floor = splat(NormalSolver.SENSOR_FLOOR);
        DoubleVector onset = splat(NormalSolver.onset(sensor));
        DoubleVector rate = splat(1 / NormalSolver.SENSOR_WIDTH);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector db = load(work, BOTTOM + k).sub(load(work, BOTTOM + k - along));
            DoubleVector elevations = load(work, BOTTOM + k - along).add(load(work, BOTTOM + k));
            DoubleVector xi = db.abs().div(greater(elevations.abs().mul(0.5), floor));
            DoubleVector s = lesser(one, positive(xi.sub(onset).mul(rate)));
            one.sub(s.mul(s).mul(splat(3).sub(s.add(s)))).mul(db).intoArray(work, SENSED_STEP + k);
        }
    }

    /** Finds the acoustic waves' strengths and the contact wave. */
    private void strengthLoop(double[] work, Sweep sweep, int from, int to) {
        int along = small(sweep.along());
        int hu = small(sweep.conserved(1));
        int us = small(sweep.specific(1));
        int ps = small(p);
        int hp = small(Slots.conserved(equations.pressure()));
        int bottomP = small(Slots.specific(equations.bottomPressure()));
        int potential = small(sweep.potential());
        int betaL = small(waves.entry(Equations.LEFT_WAVE, 0));
        int betaR = small(waves.entry(equations.rightWave(), 0));
        int contactSpeed = small(waves.speed(Equations.CONTACT_WAVE));
        int contact = small(waves.entry(Equations.CONTACT_WAVE, 0));
        int unused = small(waves.entry(Equations.FIRST_CARRIED_WAVE, 0));
        DoubleVector zero = splat(0);
        DoubleVector half = splat(0.5);
        DoubleVector one = splat(1);
        DoubleVector halfG = splat(0.5 * g);
        DoubleVector wholeFactor = splat(sensor == Treatment.Sensor.PRESSURE ? 1 : 0);
        DoubleVector sensedFactor = one.sub(wholeFactor);
        DoubleVector bottomFactor = splat(equations.bottomFactor());
        DoubleVector slopeSign = splat(equations.slopeSign());
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector hL = load(work, H + l);
            DoubleVector hR = load(work, H + k);
            DoubleVector gh = halfG.mul(hL.add(hR));
            DoubleVector bL = load(work, BOTTOM + l);
            DoubleVector bR = load(work, BOTTOM + k);
            DoubleVector db = bR.sub(bL);
            DoubleVector sensedDb = load(work, SENSED_STEP + k);
            DoubleVector dEta = hR.sub(hL).add(db);
            DoubleVector huL = load(work, hu + l);
            DoubleVector huR = load(work, hu + k);
            DoubleVector u = load(work, MEAN_U + k);
            DoubleVector meanBottomP = load(work, WEIGHT_L + k)
                    .mul(load(work, bottomP + l))
                    .add(load(work, WEIGHT_R + k).mul(load(work, bottomP + k)));
            DoubleVector dHead = load(work, potential + k)
                    .sub(bR)
                    .sub(load(work, potential + l).sub(bL));
            DoubleVector dMomentum = gh.mul(dEta)
                    .add(huR.mul(load(work, us + k)).sub(huL.mul(load(work, us + l))))
                    .add(load(work, hp + k).sub(load(work, hp + l)))
                    .add(bottomFactor.mul(meanBottomP).mul(wholeFactor.mul(db).add(sensedFactor.mul(sensedDb))))
                    .add(gh.mul(dHead));

            DoubleVector c2 = load(work, MEAN_C2 + k);
            DoubleVector c2u = c2.mul(u);
            DoubleVector dPressure = huR.mul(load(work, ps + k).add(load(work, C2 + k)))
                    .sub(huL.mul(load(work, ps + l).add(load(work, C2 + l))))
                    .sub(c2u.mul(dEta.add(slopeSign.mul(sensedDb))));

            DoubleVector scale = load(work, SCALE + k);
            DoubleVector dMass = huR.sub(huL);
            DoubleVector inverse = one.div(load(work, SIGNAL + k));
            DoubleVector n = scale.mul(gh.mul(dMass).add(dPressure).mul(inverse).mul(inverse));
            DoubleVector imbalance = scale.mul(dMomentum.sub(u.mul(dMass)).mul(inverse));
            c2u.mul(sensedDb).intoArray(work, CLIMB + k);
            n.intoArray(work, N + k);
            half.mul(n.sub(imbalance)).intoArray(work, betaL + k);
            half.mul(n.add(imbalance)).intoArray(work, betaR + k);

            DoubleVector rest = scale.mul(dMass).sub(n);
            scale.mul(u).intoArray(work, contactSpeed + k);
            rest.intoArray(work, contact + k);
            rest.mul(u).intoArray(work, contact + SPAN + k);
            rest.mul(gh).neg().intoArray(work, contact + 2 * SPAN + k);
            zero.intoArray(work, unused + k);
            zero.intoArray(work, unused + SPAN + k);
            zero.intoArray(work, unused + 2 * SPAN + k);
        }
    }

    private void acousticLoop(double[] work, Sweep sweep, int direction, int from, int to) {
        int wave = direction < 0 ? Equations.LEFT_WAVE : equations.rightWave();
        int side = direction < 0 ? -sweep.along() : 0;
        int u = small(sweep.specific(1));
        int speed = small(waves.speed(wave));
        int mass = small(waves.entry(wave, 0));
        int pressure = small(waves.entry(wave, equations.pressure()));
        DoubleVector sign = splat(direction);
        DoubleVector gravity = splat(g);
        boolean widens = equations.widenedVectors();
        DoubleVector widening = splat(widens ? 0.5 : 0);
        int vectorC2 = small(widens ? C2 + side : MEAN_C2);
        for (int k = small(from); k < small(to); k += LANES) {
            // These speeds are counted in the wave's own direction.
            DoubleVector flow = sign.mul(load(work, u + side + k));
            DoubleVector hydrostatic = gravity.mul(load(work, H + side + k)).add(load(work, p + side + k));
            DoubleVector roe = sign.mul(load(work, MEAN_U + k)).add(load(work, SIGNAL + k));
            DoubleVector own = flow.add(sqrt(hydrostatic.add(load(work, vectorC2 + k))));
            DoubleVector lambda = roe.add(widening.mul(ramp(own.sub(roe))));
            DoubleVector widest = greater(lambda, flow.add(sqrt(hydrostatic.add(load(work, MEAN_C2 + k)))));
            DoubleVector beta = load(work, mass + k);
            load(work, SCALE + k).mul(sign.mul(widest)).intoArray(work, speed + k);
            beta.mul(sign.mul(lambda)).intoArray(work, mass + SPAN + k);
            beta.mul(load(work, STIFFNESS + k)).intoArray(work, pressure + k);
        }
    }

    private void carriedLoop(double[] work, Sweep sweep, Equations.Carried carried, int wave, int from, int to) {
        int along = small(sweep.along());
        int hu = small(sweep.conserved(1));
        int field = small(sweep.specific(carried.field()));
        int betaL = small(waves.entry(Equations.LEFT_WAVE, 0));
        int betaR = small(waves.entry(equations.rightWave(), 0));
        int left = small(waves.entry(Equations.LEFT_WAVE, carried.field()));
        int right = small(waves.entry(equations.rightWave(), carried.field()));
        int own = small(waves.entry(wave, carried.field()));
        int speed = small(waves.speed(wave));
        DoubleVector factor = splat(carried.slopeFactor());
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector scale = load(work, SCALE + k);
            DoubleVector mL = load(work, field + k - along);
            DoubleVector mR = load(work, field + k);
            DoubleVector m = load(work, WEIGHT_L + k)
                    .mul(mL)
                    .add(load(work, WEIGHT_R + k).mul(mR));
            DoubleVector jump = load(work, hu + k)
                    .mul(mR)
                    .sub(load(work, hu + k - along).mul(mL))
                    .add(factor.mul(load(work, CLIMB + k)));
            load(work, betaL + k).mul(m).intoArray(work, left + k);
            load(work, betaR + k).mul(m).intoArray(work, right + k);
            scale.mul(jump).sub(m.mul(load(work, N + k))).intoArray(work, own + k);
            scale.mul(load(work, MEAN_U + k)).intoArray(work, speed + k);
        }
    }
}
