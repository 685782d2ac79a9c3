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

/** The scalar form of {@link Forces}. In place of branches it multiplies by 1 or 0, as the vector form must. */
record ScalarForces(Coefficients coefficients) implements Forces {
    @Override
    public void find(double[] work, Faces faces, double dt, int from, int to) {
        forceLoop(work, faces, dt, from, to);
        driftLoop(work, faces, dt, from, to);
    }

    /**
     * Finds the force at each face, and the discharge that it adds. The bottom pressure acts on the slope that the
     * water meets half-way through the step. The discharge never drains more than an eighth of the shallower cell. The
     * acceleration is left in the slot DRIFT.
     */
    private void forceLoop(double[] work, Faces faces, double dt, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        double wholeSlope = coefficients.wholeSlope();
        double gravity = coefficients.gravity();
        double backwards = -dt / 2;
        double ahead = dt / 2 / (coefficients.climbFactor() + coefficients.mildClimb());
        double drain = 8 * dt;
        for (int k = from; k < to; k++) {
            int l = k - along;
            double depths = work[H + l] + work[H + k];
            double db = work[BOTTOM + k] - work[BOTTOM + l];
            double dEta = work[H + k] - work[H + l] + db;
            double sensed = work[SENSED_STEP + own + k] + (db - work[SENSED_STEP + own + k]) * wholeSlope;
            double met = sensed + (work[CLIMB + k] - work[CLIMB + l]) * ahead;
            double force = (depths * (work[PRESSURE + k] - work[PRESSURE + l])
                            + (work[PRESSURE + k] + work[PRESSURE + l]) * (dEta - sensed)
                            + (work[BOTTOM_PRESSURE + k] + work[BOTTOM_PRESSURE + l]) * met)
                    * 0.5;
            double share = force / (depths + TINY);
            double nearness = work[NEARNESS + own + k];
            double discharge = force * nearness * backwards;
            double least = lesser(work[H + l], work[H + k]) + TINY;
            work[PUSH + own + k] = work[OPENING + own + k] * share;
            work[DISCHARGE + own + k] = discharge * least / greater(least, Math.abs(discharge) * nearness * drain);
            work[DRIFT + own + k] = dEta * gravity + (share + share);
        }
    }

    /** Finds how far the water moves, with its velocity half-way through the step. */
    private void driftLoop(double[] work, Faces faces, double dt, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        for (int k = from; k < to; k++) {
            int l = k - along;
            double ratio = work[NEARNESS + own + k] * dt;
            double velocity = work[NORMAL_VELOCITY + own + k];
            double drift = ratio
                    * (velocity - ratio * (work[DRIFT + own + k] + velocity * work[VELOCITY_JUMP + own + k]) * 0.5);
            work[DRIFT + own + k] = work[ACTIVE + l] * work[ACTIVE + k] * drift / greater(1, Math.abs(drift));
        }
    }

    @Override
    public void addFluxes(double[] work, Faces faces, double dt, int from, int to) {
        if (faces.across() == 0) {
            Arrays.fill(work, SIDEWAYS + from, SIDEWAYS + to, 0);
        } else {
            sidewaysLoop(work, faces, from, to);
        }
        massLoop(work, faces, dt, from, to);
        viscosityLoop(work, faces, dt, from, to);
        momentumLoop(work, faces, Axis.X, from, to);
        if (faces.across() != 0) {
            momentumLoop(work, faces, Axis.Y, from, to);
        }
    }

    /**
     * Finds the discharge along each face, as the mean of the discharges through the other axis's faces of the two
     * cells beside it. Only member cells count.
     */
    private void sidewaysLoop(double[] work, Faces faces, int from, int to) {
        int along = faces.along();
        int across = faces.across();
        int other = faces.otherSlot(DISCHARGE);
        for (int k = from; k < to; k++) {
            int l = k - along;
            double sum = work[other + l] + work[other + across + l] + (work[other + k] + work[other + across + k]);
            work[SIDEWAYS + k] = sum * 0.5 / (work[MEMBER + l] + work[MEMBER + k] + TINY);
        }
    }

    /**
     * Adds the discharge to the mass flux. Also finds the mean velocity of the member cells beside each face, and the
     * change of hp in half a step at the fixed face, which differs from its change following the water.
     */
    private void massLoop(double[] work, Faces faces, double dt, int from, int to) {
        int along = faces.along();
        int scale = faces.scale();
        int tangent = faces.otherNormal();
        int own = faces.slot(0);
        int left = Slots.leftFlux(faces.axis(), 0);
        int right = Slots.rightFlux(faces.axis(), 0);
        double halfStep = dt / 2;
        for (int k = from; k < to; k++) {
            int l = k - along;
            double each = 1 / (work[MEMBER + l] + work[MEMBER + k] + TINY);
            double u = (work[U + l] + work[U + k]) * each;
            double v = (work[V + l] + work[V + k]) * each;
            double discharge = work[DISCHARGE + own + k];
            double thinning =
                    (work[PRESSURE + l] * work[DIVERGENCE + l] + work[PRESSURE + k] * work[DIVERGENCE + k]) * each;
            double sideways = (work[tangent + k] * u + work[tangent + SPAN + k] * v) * work[SIDEWAYS + k];
            double flux = work[scale + k] * discharge;
            work[left + k] += flux;
            work[right + k] += flux;
            work[MEAN_U + k] = u;
            work[MEAN_U + SPAN + k] = v;
            work[THRUST + k] = work[NORMAL_VELOCITY + own + k] * discharge + sideways - thinning * halfStep;
        }
    }

    /**
     * Adds a third-order viscosity. In a current the terms above amplify the shortest fast waves, in proportion to the
     * current's Courant number and to the square of the pressure waves' Courant number. The viscosity is limited to the
     * margin of stability that gravity waves leave.
     */
    private void viscosityLoop(double[] work, Faces faces, double dt, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        int jump = faces.slot(VELOCITY_JUMP);
        double strength = 2 * Coefficients.VISCOSITY;
        for (int k = from; k < to; k++) {
            int l = k - along;
            double ratio = work[NEARNESS + own + k] * dt;
            double wanted = Math.abs(work[NORMAL_VELOCITY + own + k])
                    * ratio
                    * ratio
                    * strength
                    / (work[INERTIA + l] + work[INERTIA + k]);
            double courant = greater(work[GRAVITY_COURANT + l], work[GRAVITY_COURANT + k]);
            double room = positive(1 - courant * courant);
            double speed = wanted * room / (greater(room, wanted * ratio) + TINY);
            double third = work[jump + l] + work[jump + k + along] - work[jump + k] * 2;
            work[THRUST + k] +=
                    work[KEPT + l] * work[KEPT + k] * speed * (work[H + l] + work[H + k]) * third * (1.0 / 32);
        }
    }

    /**
     * Adds the change of hp, the viscosity, and the momentum that the discharge carries to the flux of one momentum.
     */
    private void momentumLoop(double[] work, Faces faces, Axis part, int from, int to) {
        int along = faces.along();
        int scale = faces.scale();
        int normal = faces.normal() + part.index() * SPAN;
        int tangent = faces.otherNormal() + part.index() * SPAN;
        int mean = MEAN_U + part.index() * SPAN;
        int own = faces.slot(0);
        int left = Slots.leftFlux(faces.axis(), Field.momentum(part));
        int right = Slots.rightFlux(faces.axis(), Field.momentum(part));
        for (int k = from; k < to; k++) {
            double discharge = work[DISCHARGE + own + k];
            double added = discharge * work[normal + k] + work[SIDEWAYS + k] * work[tangent + k];
            double flux = work[scale + k]
                    * (discharge * work[mean + k]
                            + work[NORMAL_VELOCITY + own + k] * added
                            + work[normal + k] * work[THRUST + k]);
            work[left + k] += work[MEMBER + k - along] * flux;
            work[right + k] += work[MEMBER + k] * flux;
        }
    }

    @Override
    public void push(double[] work, Faces faces, double dt, int from, int to) {
        pushLoop(work, faces, dt, from, to);
    }

    private void pushLoop(double[] work, Faces faces, double dt, int from, int to) {
        int along = faces.along();
        int normal = faces.normal();
        int push = faces.slot(PUSH);
        for (int k = from; k < to; k++) {
            int r = k + along;
            double weight = work[H + k] * work[INVERSE_CAPACITY + k] * dt;
            work[HU + k] -= weight * (work[normal + k] * work[push + k] + work[normal + r] * work[push + r]);
            work[HV + k] -=
                    weight * (work[normal + SPAN + k] * work[push + k] + work[normal + SPAN + r] * work[push + r]);
        }
    }

    @Override
    public void carry(double[] work, Faces faces, int source, int target, int from, int to) {
        carryLoop(work, faces, source, target, from, to);
    }

    /** Advects by Lax and Wendroff's method. */
    private void carryLoop(double[] work, Faces faces, int source, int target, int from, int to) {
        int along = faces.along();
        int drift = faces.slot(DRIFT);
        for (int k = from; k < to; k++) {
            double here = work[source + k];
            double low = work[drift + k];
            double high = work[drift + k + along];
            double fromLow = low * (1 + low) * (here - work[source + k - along]);
            double fromHigh = high * (1 - high) * (work[source + k + along] - here);
            work[target + k] = here - (fromLow + fromHigh) * 0.5;
        }
    }

    @Override
    public void findSkew(double[] work, Faces faces, int from, int to) {
        skewWeightLoop(work, faces, from, to);
    }

    /** Leonard's QUICKEST method adds nu (1 - nu^2) / 6 times the third difference on the upstream side. */
    private void skewWeightLoop(double[] work, Faces faces, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        for (int k = from; k < to; k++) {
            int r = k + along;
            double low = positive(work[DRIFT + own + k] - Coefficients.SLOW_DRIFT);
            double high = positive(-Coefficients.SLOW_DRIFT - work[DRIFT + own + r]);
            double share = work[KEPT + k] * (1.0 / 6);
            work[LOW_SKEW + own + k] = low * (1 - low * low) * share;
            work[HIGH_SKEW + own + k] = high * (1 - high * high) * share;
        }
    }

    @Override
    public void skew(double[] work, Faces faces, int start, int target, int from, int to) {
        skewLoop(work, faces, start, target, from, to);
    }

    /** A face with a cell that is not active is a mirror, so nothing jumps across it. */
    private void skewLoop(double[] work, Faces faces, int start, int target, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        for (int k = from; k < to; k++) {
            double here = work[start + k];
            double left = work[start + k - along];
            double right = work[start + k + along];
            double low = (here - left) * work[ACTIVE + k - along];
            double high = (right - here) * work[ACTIVE + k + along];
            double fromLow = high - low * 2 + (left - work[start + k - 2 * along]) * work[ACTIVE + k - 2 * along];
            double fromHigh = high * 2 - low - (work[start + k + 2 * along] - right) * work[ACTIVE + k + 2 * along];
            work[target + k] += work[LOW_SKEW + own + k] * fromLow + work[HIGH_SKEW + own + k] * fromHigh;
        }
    }

    @Override
    public void weigh(double[] work, int weights, int source, int target, int from, int to) {
        weighLoop(work, weights, source, target, from, to);
    }

    private void weighLoop(double[] work, int weights, int source, int target, int from, int to) {
        for (int k = from; k < to; k++) {
            work[target + k] = work[weights + k] * work[source + k] + Scalars.GRAIN - Scalars.GRAIN;
        }
    }
}
