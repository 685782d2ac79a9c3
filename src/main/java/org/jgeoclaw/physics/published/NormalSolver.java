package org.jgeoclaw.physics.published;

import static org.jgeoclaw.model.workspace.Scalars.greater;
import static org.jgeoclaw.model.workspace.Scalars.lesser;
import static org.jgeoclaw.model.workspace.Scalars.min;
import static org.jgeoclaw.model.workspace.Scalars.positive;
import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.CELERITY;
import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.physics.dispersive.DispersiveModel.C2;
import static org.jgeoclaw.physics.dispersive.DispersiveModel.OFF;
import static org.jgeoclaw.physics.dispersive.DispersiveModel.PHI;

import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.swe.AugmentedSolver;

/**
 * The f-wave Riemann solver of the {@link Equations}. Beside a dry cell, and where the dispersion is off, GeoClaw's
 * shallow water solver is used instead.
 */
public final class NormalSolver {
    /** The sensor divides a step in the bottom by the size of the bottom's elevation, or by this if that is smaller. */
    public static final double SENSOR_FLOOR = 1e-6;

    /** The step in the bottom, as a fraction of the bottom's elevation, at which the sensor starts to act. */
    private static final double SENSOR_ONSET = 0.01;

    /** The non-hydrostatic bottom terms are entirely off where the relative step exceeds the onset by this much. */
    public static final double SENSOR_WIDTH = 0.05;

    private static final double NEVER = 1e300;

    private final double g;
    private final Equations equations;
    private final Treatment.Sensor sensor;
    private final WavePattern waves;
    private final AugmentedSolver shallowWater;

    public NormalSolver(Water water, Equations equations, Treatment.Sensor sensor, WavePattern waves) {
        this.sensor = sensor;
        this.g = water.gravity();
        this.equations = equations;
        this.waves = waves;
        this.shallowWater = new AugmentedSolver(water, waves, false);
    }

    public static double onset(Treatment.Sensor sensor) {
        return sensor == Treatment.Sensor.OFF ? NEVER : SENSOR_ONSET;
    }

    /** The sensor's weight psi: 1 over a smooth bottom, falling to 0 at a step. */
    static double smoothness(Treatment.Sensor sensor, double bottomL, double bottomR) {
        double xi = Math.abs(bottomR - bottomL) / greater(0.5 * Math.abs(bottomL + bottomR), SENSOR_FLOOR);
        double s = lesser(1, positive((xi - onset(sensor)) * (1 / SENSOR_WIDTH)));
        return 1 - s * s * (3 - (s + s));
    }

    public void solve(double[] work, Sweep sweep, int r) {
        int l = r - sweep.along();
        double cL = work[CELERITY + l];
        double cR = work[CELERITY + r];
        double phi = min(work[PHI + l], work[PHI + r]);
        if (!(min(cL, cR) > 0 && phi > OFF)) {
            shallowWater.solve(work, sweep, r);
            return;
        }
        int us = sweep.specific(1);
        int ps = Slots.specific(equations.pressure());
        int hps = Slots.conserved(equations.pressure());
        int bottomPs = Slots.specific(equations.bottomPressure());

        // Arithmetic means of h and c^2, and Roe averages of the other quantities.
        double weightL = cL * (1 / (cL + cR));
        double weightR = cR * (1 / (cL + cR));
        double gh = 0.5 * g * (work[H + l] + work[H + r]);
        double c2 = 0.5 * (work[C2 + l] + work[C2 + r]);
        double u = weightL * work[us + l] + weightR * work[us + r];
        double p = weightL * work[ps + l] + weightR * work[ps + r];
        double bottomP = weightL * work[bottomPs + l] + weightR * work[bottomPs + r];

        // The jumps in the fluxes, with the non-conservative products.
        double huL = work[sweep.conserved(1) + l];
        double huR = work[sweep.conserved(1) + r];
        double db = work[BOTTOM + r] - work[BOTTOM + l];
        double sensedDb = smoothness(sensor, work[BOTTOM + l], work[BOTTOM + r]) * db;
        double momentumDb = sensor == Treatment.Sensor.PRESSURE ? db : sensedDb;
        double dEta = (work[H + r] - work[H + l]) + db;
        double dMass = huR - huL;
        double dMomentum = gh * dEta
                + (huR * work[us + r] - huL * work[us + l])
                + (work[hps + r] - work[hps + l])
                + equations.bottomFactor() * bottomP * momentumDb;
        if (sweep.isLoaded()) { // the air pushes on the whole column, and has no part in the other equations
            dMomentum += gh * (sweep.head(work, r) - sweep.head(work, l));
        }
        double dPressure = (huR * (work[ps + r] + work[C2 + r]) - huL * (work[ps + l] + work[C2 + l]))
                - c2 * u * (dEta + equations.slopeSign() * sensedDb);

        // The acoustic waves (1, u -+ C, p + c^2, m) together carry the part n of the jump in mass flux. The contact
        // wave (1, u, -gh, 0) carries the rest.
        double scale = work[sweep.faceScale() + r];
        double speed = Math.sqrt(gh + p + c2);
        double inverse = 1 / speed;
        double n = scale * ((gh * dMass + dPressure) * inverse * inverse);
        double imbalance = scale * ((dMomentum - u * dMass) * inverse);
        double betaL = 0.5 * (n - imbalance);
        double betaR = 0.5 * (n + imbalance);
        double contact = scale * dMass - n;

        for (int sign = -1; sign <= 1; sign += 2) {
            int side = sign < 0 ? l : r;
            int wave = sign < 0 ? Equations.LEFT_WAVE : equations.rightWave();
            double beta = sign < 0 ? betaL : betaR;
            double hydrostatic = g * work[H + side] + work[ps + side];
            double lambda = u + sign * speed;
            if (equations.widenedVectors()) {
                lambda = widen(sign, lambda, work[us + side], hydrostatic + work[C2 + side]);
            }
            work[waves.speed(wave) + r] = scale * widen(sign, lambda, work[us + side], hydrostatic + c2);
            work[waves.entry(wave, 0) + r] = beta;
            work[waves.entry(wave, 1) + r] = beta * lambda;
            work[waves.entry(wave, equations.pressure()) + r] = beta * (p + c2);
        }
        work[waves.speed(Equations.CONTACT_WAVE) + r] = scale * u;
        work[waves.entry(Equations.CONTACT_WAVE, 0) + r] = contact;
        work[waves.entry(Equations.CONTACT_WAVE, 1) + r] = contact * u;
        work[waves.entry(Equations.CONTACT_WAVE, equations.pressure()) + r] = contact * -gh;

        for (int field = 0; field < 3; field++) {
            work[waves.entry(Equations.FIRST_CARRIED_WAVE, field) + r] = 0;
        }
        for (int index = 0; index < equations.carried().size(); index++) {
            Equations.Carried carried = equations.carried().get(index);
            int wave = Equations.FIRST_CARRIED_WAVE + index;
            double mL = work[sweep.specific(carried.field()) + l];
            double mR = work[sweep.specific(carried.field()) + r];
            double m = weightL * mL + weightR * mR;
            double jump = (huR * mR - huL * mL) + carried.slopeFactor() * (c2 * u * sensedDb);
            work[waves.entry(Equations.LEFT_WAVE, carried.field()) + r] = betaL * m;
            work[waves.entry(equations.rightWave(), carried.field()) + r] = betaR * m;
            work[waves.entry(wave, carried.field()) + r] = scale * jump - m * n;
            work[waves.speed(wave) + r] = scale * u;
        }
    }

    /** Einfeldt's bound: whichever is further in the direction of {@code sign}, lambda or one side's own wave speed. */
    private static double widen(int sign, double lambda, double u, double squaredSpeed) {
        return sign * greater(sign * lambda, sign * u + Math.sqrt(squaredSpeed));
    }
}
