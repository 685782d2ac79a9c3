package org.jgeoclaw.model.dispersive;

import static org.jgeoclaw.model.dispersive.DispersiveModel.OFF;
import static org.jgeoclaw.model.dispersive.DispersiveModel.PHI;
import static org.jgeoclaw.model.scheme.Lanes.LANES;
import static org.jgeoclaw.model.scheme.Lanes.load;
import static org.jgeoclaw.model.scheme.Lanes.ramp;
import static org.jgeoclaw.model.scheme.Lanes.small;
import static org.jgeoclaw.model.scheme.Lanes.splat;
import static org.jgeoclaw.model.scheme.Lanes.step;
import static org.jgeoclaw.model.scheme.Slots.BOTTOM;
import static org.jgeoclaw.model.scheme.Slots.CELERITY;
import static org.jgeoclaw.model.scheme.Slots.H;
import static org.jgeoclaw.model.scheme.Slots.SCRATCH;

import jdk.incubator.vector.DoubleVector;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.scheme.Slots;
import org.jgeoclaw.model.scheme.Sweep;

/** {@link SlopeForce} in vector form. */
record VectorSlopeForce(Water water, Equations equations, Treatment treatment) {
    private static final int STEP = SCRATCH;

    void centre(double[] w, Sweep sweep, double dtOverSpacing, int from, int to) {
        if (!treatment.isPublished()) {
            double onset = treatment.sensor() == Treatment.Sensor.ON ? treatment.sensorOnset() : Treatment.NEVER;
            stepLoop(w, sweep.along(), sweep.faceScale(), onset, from, to + sweep.along());
            forceLoop(w, sweep.along(), sweep.conserved(1), 0.25 * equations.bottomFactor() * dtOverSpacing, from, to);
        }
    }

    private void stepLoop(double[] w, int along, int faceScale, double sensorOnset, int from, int to) {
        DoubleVector g = splat(water.gravity());
        DoubleVector onset = splat(sensorOnset);
        DoubleVector rate = splat(1 / treatment.variant().width);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector cL = load(w, CELERITY + k - along);
            DoubleVector cR = load(w, CELERITY + k);
            DoubleVector db = step(cL.mul(cR)).mul(load(w, BOTTOM + k).sub(load(w, BOTTOM + k - along)));
            DoubleVector sensor =
                    VectorNormalSolver.sensorLanewise(g.mul(db), cL.mul(cL).add(cR.mul(cR)), onset, rate);
            load(w, faceScale + k).mul(db).mul(sensor).intoArray(w, STEP + k);
        }
    }

    private void forceLoop(double[] w, int along, int momentum, double factor, int from, int to) {
        int pressure = small(Slots.conserved(equations.bottomPressure()));
        int oldPressure = small(Slots.specific(equations.bottomPressure()));
        DoubleVector off = splat(OFF);
        DoubleVector tolerance = splat(water.dryTolerance());
        DoubleVector factors = splat(factor);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector h = load(w, H + k);
            DoubleVector acts = step(ramp(h.sub(tolerance)).mul(load(w, PHI + k).sub(off)));
            DoubleVector change =
                    load(w, pressure + k).div(h.add(splat(1).sub(acts))).sub(load(w, oldPressure + k));
            DoubleVector push = factors.mul(load(w, Slots.INVERSE_CAPACITY + k))
                    .mul(change)
                    .mul(load(w, STEP + k).add(load(w, STEP + k + along)));
            load(w, momentum + k).sub(acts.mul(push)).intoArray(w, momentum + k);
        }
    }
}
