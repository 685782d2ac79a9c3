package org.jgeoclaw.physics.consistent;

import static org.jgeoclaw.model.workspace.Scalars.TINY;
import static org.jgeoclaw.model.workspace.Scalars.greater;
import static org.jgeoclaw.model.workspace.Scalars.lesser;
import static org.jgeoclaw.model.workspace.Scalars.positive;
import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.model.workspace.Slots.HU;
import static org.jgeoclaw.model.workspace.Slots.HV;
import static org.jgeoclaw.model.workspace.Slots.INVERSE_CAPACITY;
import static org.jgeoclaw.model.workspace.Slots.SPAN;
import static org.jgeoclaw.physics.consistent.Places.ACTIVE;
import static org.jgeoclaw.physics.consistent.Places.BOTTOM_PRESSURE;
import static org.jgeoclaw.physics.consistent.Places.CLIMB;
import static org.jgeoclaw.physics.consistent.Places.DISCHARGE;
import static org.jgeoclaw.physics.consistent.Places.DIVERGENCE;
import static org.jgeoclaw.physics.consistent.Places.DRIFT;
import static org.jgeoclaw.physics.consistent.Places.GRAVITY_COURANT;
import static org.jgeoclaw.physics.consistent.Places.HIGH_SKEW;
import static org.jgeoclaw.physics.consistent.Places.INERTIA;
import static org.jgeoclaw.physics.consistent.Places.KEPT;
import static org.jgeoclaw.physics.consistent.Places.LOW_SKEW;
import static org.jgeoclaw.physics.consistent.Places.MEAN_U;
import static org.jgeoclaw.physics.consistent.Places.MEMBER;
import static org.jgeoclaw.physics.consistent.Places.NEARNESS;
import static org.jgeoclaw.physics.consistent.Places.NORMAL_VELOCITY;
import static org.jgeoclaw.physics.consistent.Places.OPENING;
import static org.jgeoclaw.physics.consistent.Places.PRESSURE;
import static org.jgeoclaw.physics.consistent.Places.PUSH;
import static org.jgeoclaw.physics.consistent.Places.SENSED_STEP;
import static org.jgeoclaw.physics.consistent.Places.SIDEWAYS;
import static org.jgeoclaw.physics.consistent.Places.THRUST;
import static org.jgeoclaw.physics.consistent.Places.U;
import static org.jgeoclaw.physics.consistent.Places.V;
import static org.jgeoclaw.physics.consistent.Places.VELOCITY_JUMP;

import java.util.Arrays;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.workspace.Scalars;
import org.jgeoclaw.model.workspace.Slots;

/** The plain statement of {@link Forces}. It chooses by factors of 1 and 0, as its vector form must. */
record ScalarForces(Coefficients coefficients) implements Forces {
    @Override
    public void find(double[] w, Faces faces, double dt, int from, int to) {
        forceLoop(w, faces, dt, from, to);
        driftLoop(w, faces, dt, from, to);
    }

    /**
     * The bottom pushes with the slope that the water meets half-way through the step. The discharge never takes more
     * than an eighth of the shallower cell. Leaves the acceleration in the slot of the drift.
     */
    private void forceLoop(double[] w, Faces faces, double dt, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        double wholeSlope = coefficients.wholeSlope();
        double gravity = coefficients.gravity();
        double backwards = -dt / 2;
        double ahead = dt / 2 / (coefficients.climbFactor() + coefficients.mildClimb());
        double drain = 8 * dt;
        for (int k = from; k < to; k++) {
            int l = k - along;
            double depths = w[H + l] + w[H + k];
            double db = w[BOTTOM + k] - w[BOTTOM + l];
            double dEta = w[H + k] - w[H + l] + db;
            double sensed = w[SENSED_STEP + own + k] + (db - w[SENSED_STEP + own + k]) * wholeSlope;
            double met = sensed + (w[CLIMB + k] - w[CLIMB + l]) * ahead;
            double force = (depths * (w[PRESSURE + k] - w[PRESSURE + l])
                            + (w[PRESSURE + k] + w[PRESSURE + l]) * (dEta - sensed)
                            + (w[BOTTOM_PRESSURE + k] + w[BOTTOM_PRESSURE + l]) * met)
                    * 0.5;
            double share = force / (depths + TINY);
            double nearness = w[NEARNESS + own + k];
            double discharge = force * nearness * backwards;
            double least = lesser(w[H + l], w[H + k]) + TINY;
            w[PUSH + own + k] = w[OPENING + own + k] * share;
            w[DISCHARGE + own + k] = discharge * least / greater(least, Math.abs(discharge) * nearness * drain);
            w[DRIFT + own + k] = dEta * gravity + (share + share);
        }
    }

    /** Finds how far the water moves, with its velocity half-way through the step. */
    private void driftLoop(double[] w, Faces faces, double dt, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        for (int k = from; k < to; k++) {
            int l = k - along;
            double ratio = w[NEARNESS + own + k] * dt;
            double velocity = w[NORMAL_VELOCITY + own + k];
            double drift =
                    ratio * (velocity - ratio * (w[DRIFT + own + k] + velocity * w[VELOCITY_JUMP + own + k]) * 0.5);
            w[DRIFT + own + k] = w[ACTIVE + l] * w[ACTIVE + k] * drift / greater(1, Math.abs(drift));
        }
    }

    @Override
    public void addFluxes(double[] w, Faces faces, double dt, int from, int to) {
        if (faces.across() == 0) {
            Arrays.fill(w, SIDEWAYS + from, SIDEWAYS + to, 0);
        } else {
            sidewaysLoop(w, faces, from, to);
        }
        massLoop(w, faces, dt, from, to);
        viscosityLoop(w, faces, dt, from, to);
        momentumLoop(w, faces, Axis.X, from, to);
        if (faces.across() != 0) {
            momentumLoop(w, faces, Axis.Y, from, to);
        }
    }

    /** Finds the discharge along each face, from those through the other axis's faces of its members. */
    private void sidewaysLoop(double[] w, Faces faces, int from, int to) {
        int along = faces.along();
        int across = faces.across();
        int other = faces.otherSlot(DISCHARGE);
        for (int k = from; k < to; k++) {
            int l = k - along;
            double sum = w[other + l] + w[other + across + l] + (w[other + k] + w[other + across + k]);
            w[SIDEWAYS + k] = sum * 0.5 / (w[MEMBER + l] + w[MEMBER + k] + TINY);
        }
    }

    /**
     * Adds the discharge to the flux of mass. Finds the members' mean velocity, and how h times the pressure changes at
     * the face in half a step, which is not how it changes for the water that moves.
     */
    private void massLoop(double[] w, Faces faces, double dt, int from, int to) {
        int along = faces.along();
        int scale = faces.scale();
        int tangent = faces.otherNormal();
        int own = faces.slot(0);
        int left = Slots.leftFlux(faces.axis(), 0);
        int right = Slots.rightFlux(faces.axis(), 0);
        double halfStep = dt / 2;
        for (int k = from; k < to; k++) {
            int l = k - along;
            double each = 1 / (w[MEMBER + l] + w[MEMBER + k] + TINY);
            double u = (w[U + l] + w[U + k]) * each;
            double v = (w[V + l] + w[V + k]) * each;
            double discharge = w[DISCHARGE + own + k];
            double thinning = (w[PRESSURE + l] * w[DIVERGENCE + l] + w[PRESSURE + k] * w[DIVERGENCE + k]) * each;
            double sideways = (w[tangent + k] * u + w[tangent + SPAN + k] * v) * w[SIDEWAYS + k];
            double flux = w[scale + k] * discharge;
            w[left + k] += flux;
            w[right + k] += flux;
            w[MEAN_U + k] = u;
            w[MEAN_U + SPAN + k] = v;
            w[THRUST + k] = w[NORMAL_VELOCITY + own + k] * discharge + sideways - thinning * halfStep;
        }
    }

    /**
     * Adds a viscosity of third order. In a current the terms above feed the shortest fast waves, in proportion to the
     * current's Courant number and to the square of the pressure's. It takes no more room than gravity waves leave.
     */
    private void viscosityLoop(double[] w, Faces faces, double dt, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        int jump = faces.slot(VELOCITY_JUMP);
        double strength = 2 * Coefficients.VISCOSITY;
        for (int k = from; k < to; k++) {
            int l = k - along;
            double ratio = w[NEARNESS + own + k] * dt;
            double wanted = Math.abs(w[NORMAL_VELOCITY + own + k])
                    * ratio
                    * ratio
                    * strength
                    / (w[INERTIA + l] + w[INERTIA + k]);
            double courant = greater(w[GRAVITY_COURANT + l], w[GRAVITY_COURANT + k]);
            double room = positive(1 - courant * courant);
            double speed = wanted * room / (greater(room, wanted * ratio) + TINY);
            double third = w[jump + l] + w[jump + k + along] - w[jump + k] * 2;
            w[THRUST + k] += w[KEPT + l] * w[KEPT + k] * speed * (w[H + l] + w[H + k]) * third * (1.0 / 32);
        }
    }

    /** Adds those, and the momentum that the discharge carries, to the flux of one momentum. */
    private void momentumLoop(double[] w, Faces faces, Axis part, int from, int to) {
        int along = faces.along();
        int scale = faces.scale();
        int normal = faces.normal() + part.index() * SPAN;
        int tangent = faces.otherNormal() + part.index() * SPAN;
        int mean = MEAN_U + part.index() * SPAN;
        int own = faces.slot(0);
        int left = Slots.leftFlux(faces.axis(), Field.momentum(part));
        int right = Slots.rightFlux(faces.axis(), Field.momentum(part));
        for (int k = from; k < to; k++) {
            double discharge = w[DISCHARGE + own + k];
            double added = discharge * w[normal + k] + w[SIDEWAYS + k] * w[tangent + k];
            double flux = w[scale + k]
                    * (discharge * w[mean + k] + w[NORMAL_VELOCITY + own + k] * added + w[normal + k] * w[THRUST + k]);
            w[left + k] += w[MEMBER + k - along] * flux;
            w[right + k] += w[MEMBER + k] * flux;
        }
    }

    @Override
    public void push(double[] w, Faces faces, double dt, int from, int to) {
        pushLoop(w, faces, dt, from, to);
    }

    private void pushLoop(double[] w, Faces faces, double dt, int from, int to) {
        int along = faces.along();
        int normal = faces.normal();
        int push = faces.slot(PUSH);
        for (int k = from; k < to; k++) {
            int r = k + along;
            double weight = w[H + k] * w[INVERSE_CAPACITY + k] * dt;
            w[HU + k] -= weight * (w[normal + k] * w[push + k] + w[normal + r] * w[push + r]);
            w[HV + k] -= weight * (w[normal + SPAN + k] * w[push + k] + w[normal + SPAN + r] * w[push + r]);
        }
    }

    @Override
    public void carry(double[] w, Faces faces, int source, int target, int from, int to) {
        carryLoop(w, faces, source, target, from, to);
    }

    /** Lax and Wendroff's method. */
    private void carryLoop(double[] w, Faces faces, int source, int target, int from, int to) {
        int along = faces.along();
        int drift = faces.slot(DRIFT);
        for (int k = from; k < to; k++) {
            double here = w[source + k];
            double low = w[drift + k];
            double high = w[drift + k + along];
            double fromLow = low * (1 + low) * (here - w[source + k - along]);
            double fromHigh = high * (1 - high) * (w[source + k + along] - here);
            w[target + k] = here - (fromLow + fromHigh) * 0.5;
        }
    }

    @Override
    public void findSkew(double[] w, Faces faces, int from, int to) {
        skewWeightLoop(w, faces, from, to);
    }

    /** Leonard's QUICKEST method adds nu (1 - nu^2) / 6 times the third difference on the upstream side. */
    private void skewWeightLoop(double[] w, Faces faces, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        for (int k = from; k < to; k++) {
            int l = k - along;
            int r = k + along;
            double low = positive(w[DRIFT + own + k] - Coefficients.SLOW_DRIFT);
            double high = positive(-Coefficients.SLOW_DRIFT - w[DRIFT + own + r]);
            double share = w[ACTIVE + l] * w[ACTIVE + r] * w[KEPT + k] * (1.0 / 6);
            w[LOW_SKEW + own + k] = low * (1 - low * low) * (share * w[ACTIVE + l - along]);
            w[HIGH_SKEW + own + k] = high * (1 - high * high) * (share * w[ACTIVE + r + along]);
        }
    }

    @Override
    public void skew(double[] w, Faces faces, int start, int target, int from, int to) {
        skewLoop(w, faces, start, target, from, to);
    }

    private void skewLoop(double[] w, Faces faces, int start, int target, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        for (int k = from; k < to; k++) {
            double here = w[start + k];
            double left = w[start + k - along];
            double right = w[start + k + along];
            double fromLow = right - w[start + k - 2 * along] + (left - here) * 3;
            double fromHigh = left - w[start + k + 2 * along] + (right - here) * 3;
            w[target + k] += w[LOW_SKEW + own + k] * fromLow + w[HIGH_SKEW + own + k] * fromHigh;
        }
    }

    @Override
    public void weigh(double[] w, int weights, int source, int target, int from, int to) {
        weighLoop(w, weights, source, target, from, to);
    }

    private void weighLoop(double[] w, int weights, int source, int target, int from, int to) {
        for (int k = from; k < to; k++) {
            w[target + k] = w[weights + k] * w[source + k] + Scalars.GRAIN - Scalars.GRAIN;
        }
    }
}
