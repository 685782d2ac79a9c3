package org.jgeoclaw.physics.consistent;

import static org.jgeoclaw.model.workspace.Scalars.TINY;
import static org.jgeoclaw.model.workspace.Scalars.greater;
import static org.jgeoclaw.model.workspace.Scalars.lesser;
import static org.jgeoclaw.model.workspace.Scalars.positive;
import static org.jgeoclaw.model.workspace.Scalars.step;
import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.CELERITY;
import static org.jgeoclaw.model.workspace.Slots.COURANT;
import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.model.workspace.Slots.HU;
import static org.jgeoclaw.model.workspace.Slots.HV;
import static org.jgeoclaw.model.workspace.Slots.INVERSE_CAPACITY;
import static org.jgeoclaw.model.workspace.Slots.SPAN;
import static org.jgeoclaw.physics.consistent.Places.ACTIVE;
import static org.jgeoclaw.physics.consistent.Places.BOTTOM_PRESSURE;
import static org.jgeoclaw.physics.consistent.Places.CLIMB;
import static org.jgeoclaw.physics.consistent.Places.DIVERGENCE;
import static org.jgeoclaw.physics.consistent.Places.FACE_CLIMB;
import static org.jgeoclaw.physics.consistent.Places.FACE_FRONT;
import static org.jgeoclaw.physics.consistent.Places.FACE_SMOOTHING;
import static org.jgeoclaw.physics.consistent.Places.FACE_STIFFNESS;
import static org.jgeoclaw.physics.consistent.Places.FRONT;
import static org.jgeoclaw.physics.consistent.Places.FULL_P;
import static org.jgeoclaw.physics.consistent.Places.FULL_P_BOTTOM;
import static org.jgeoclaw.physics.consistent.Places.GRAVITY_COURANT;
import static org.jgeoclaw.physics.consistent.Places.IMPLICIT;
import static org.jgeoclaw.physics.consistent.Places.INERTIA;
import static org.jgeoclaw.physics.consistent.Places.INTO_RIGHT;
import static org.jgeoclaw.physics.consistent.Places.INVERSE_DEPTH;
import static org.jgeoclaw.physics.consistent.Places.KEPT;
import static org.jgeoclaw.physics.consistent.Places.LEAD;
import static org.jgeoclaw.physics.consistent.Places.MEMBER;
import static org.jgeoclaw.physics.consistent.Places.MILD_P;
import static org.jgeoclaw.physics.consistent.Places.NEARNESS;
import static org.jgeoclaw.physics.consistent.Places.NORMAL_VELOCITY;
import static org.jgeoclaw.physics.consistent.Places.OPENING;
import static org.jgeoclaw.physics.consistent.Places.OUT_OF_LEFT;
import static org.jgeoclaw.physics.consistent.Places.PACE;
import static org.jgeoclaw.physics.consistent.Places.PRESSURE;
import static org.jgeoclaw.physics.consistent.Places.SENSED_STEP;
import static org.jgeoclaw.physics.consistent.Places.SHARE;
import static org.jgeoclaw.physics.consistent.Places.SIGMA;
import static org.jgeoclaw.physics.consistent.Places.SIGNAL;
import static org.jgeoclaw.physics.consistent.Places.SMOOTHING;
import static org.jgeoclaw.physics.consistent.Places.STIFFNESS;
import static org.jgeoclaw.physics.consistent.Places.U;
import static org.jgeoclaw.physics.consistent.Places.V;
import static org.jgeoclaw.physics.consistent.Places.VELOCITY_JUMP;
import static org.jgeoclaw.physics.consistent.Places.VERTICAL;
import static org.jgeoclaw.physics.consistent.Places.W;
import static org.jgeoclaw.physics.dispersive.DispersiveModel.C2;
import static org.jgeoclaw.physics.dispersive.DispersiveModel.OFF;

import org.jgeoclaw.model.workspace.Stage;

/** The plain statement of {@link Constraints}. It chooses by factors of 1 and 0, as its vector form must. */
record ScalarConstraints(Coefficients coefficients) implements Constraints {
    @Override
    public void mark(double[] w, double sigmaShare, int from, int to) {
        memberLoop(w, sigmaShare, from, to);
    }

    private void memberLoop(double[] w, double sigmaShare, int from, int to) {
        double wholeSpeed = coefficients.wholeSpeed();
        double stiffening = coefficients.stiffening();
        double wShare = 1 - 2 * sigmaShare;
        for (int k = from; k < to; k++) {
            double celerity = w[CELERITY + k];
            double c2 = w[C2 + k];
            double member = w[Stage.WITHIN + k] * step(celerity);
            double active = member * step(c2 - OFF);
            double inverseDepth = member / (w[H + k] + TINY);
            double gh = celerity * celerity;
            w[MEMBER + k] = member;
            w[ACTIVE + k] = active;
            w[INVERSE_DEPTH + k] = inverseDepth;
            w[U + k] = w[HU + k] * inverseDepth;
            w[V + k] = w[HV + k] * inverseDepth;
            w[SIGNAL + k] =
                    Math.sqrt(greater(gh, c2) + lesser(gh, c2) * wholeSpeed + positive(c2 - (gh + gh)) * stiffening);
            w[VERTICAL + k] = wShare * w[W + k] + sigmaShare * w[SIGMA + k];
            w[CLIMB + k] = 0;
            w[SMOOTHING + k] = 0;
            w[STIFFNESS + k] = 0;
            w[GRAVITY_COURANT + k] = 0;
            w[FRONT + k] = 0;
            w[COURANT + k] = 0;
        }
    }

    @Override
    public void measure(double[] w, Faces faces, int from, int to) {
        shapeLoop(w, faces, from, to);
        flowLoop(w, faces, from, to);
        smoothingLoop(w, faces, from, to);
    }

    /** Finds each face's shape and flow, and the step that the sensor lets through. A closed face is a mirror. */
    private void shapeLoop(double[] w, Faces faces, int from, int to) {
        int along = faces.along();
        int scale = faces.scale();
        int normal = faces.normal();
        int own = faces.slot(0);
        int enclosed = faces.enclosed();
        double inverseSpacing = 1 / faces.spacing();
        double perStep = coefficients.sensing() * 2 / Coefficients.STEP_ONSET;
        double perSlope = coefficients.sensing() / Coefficients.SLOPE_ONSET;
        for (int k = from; k < to; k++) {
            int l = k - along;
            double open = w[MEMBER + l] * w[MEMBER + k];
            double opening = open * w[scale + k] * inverseSpacing;
            double nearness = opening * (w[INVERSE_CAPACITY + l] + w[INVERSE_CAPACITY + k]) * 0.5;
            double inverseSum = open / (w[H + l] + w[H + k] + TINY);
            double discharge = w[normal + k] * (w[HU + l] + w[HU + k]) + w[normal + SPAN + k] * (w[HV + l] + w[HV + k]);
            double db = w[BOTTOM + k] - w[BOTTOM + l];
            double steepness = Math.abs(db) * greater(perStep * inverseSum, perSlope * nearness);
            double s = lesser(1, positive(steepness - 1) * 0.5);
            w[OPENING + own + k] = opening;
            w[NEARNESS + own + k] = nearness;
            w[NORMAL_VELOCITY + own + k] = discharge * inverseSum;
            double mirrored = open + (1 - open) * w[enclosed + l] * w[enclosed + k] * 2;
            w[VELOCITY_JUMP + own + k] =
                    mirrored * (w[normal + k] * (w[U + k] - w[U + l]) + w[normal + SPAN + k] * (w[V + k] - w[V + l]));
            w[SENSED_STEP + own + k] = db * (1 - s * s * (3 - (s + s)));
        }
    }

    /**
     * Finds the terms of h div(u) and u.grad(b). Where the sensor takes the step out, the first is that of a flat
     * bottom at the face's mean depth.
     */
    private void flowLoop(double[] w, Faces faces, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        double climbFactor = coefficients.climbFactor();
        double mildClimb = coefficients.mildClimb();
        double perSlope = coefficients.sensing() / Coefficients.MILD_SLOPE;
        double slopeStiffness = coefficients.slopeStiffness();
        for (int k = from; k < to; k++) {
            int l = k - along;
            double depths = w[H + l] + w[H + k];
            double db = w[BOTTOM + k] - w[BOTTOM + l];
            double sensed = w[SENSED_STEP + own + k];
            double dh = w[H + k] - w[H + l] + (db - sensed);
            double flow = w[OPENING + own + k] * w[NORMAL_VELOCITY + own + k] * 0.5;
            double nearness = w[NEARNESS + own + k];
            double mild = lesser(1, positive(2 - Math.abs(db) * nearness * perSlope));
            w[OUT_OF_LEFT + k] = flow * (depths - dh);
            w[INTO_RIGHT + k] = flow * (depths + dh);
            w[FACE_CLIMB + k] = flow * sensed * (climbFactor + mildClimb * mild);
            w[FACE_STIFFNESS + k] =
                    nearness * nearness * (dh * dh + slopeStiffness * sensed * sensed) * 5 / (depths + TINY);
        }
    }

    /** Finds the flux of the enhancement, and adds to the stiffness what that and a flat bottom give. Measures fronts too. */
    private void smoothingLoop(double[] w, Faces faces, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        int enclosed = faces.enclosed();
        double kappa = coefficients.enhancement();
        for (int k = from; k < to; k++) {
            int l = k - along;
            double least = lesser(w[H + l], w[H + k]);
            double most = w[H + l] + w[H + k] - least;
            double nearness = w[NEARNESS + own + k];
            double squared = nearness * nearness;
            double joined = w[ACTIVE + l] * w[ACTIVE + k] * w[enclosed + l] * w[enclosed + k];
            double weight = joined * positive(kappa * least * least * squared - Coefficients.TRUNCATION);
            double capacities = w[INVERSE_CAPACITY + l] + w[INVERSE_CAPACITY + k];
            double dEta = w[H + k] - w[H + l] + (w[BOTTOM + k] - w[BOTTOM + l]);
            w[FACE_FRONT + k] = w[MEMBER + l] * w[MEMBER + k] * Math.abs(dEta) / (least + TINY);
            w[FACE_SMOOTHING + k] = weight * least * (w[VERTICAL + k] - w[VERTICAL + l]) * 2 / (capacities + TINY);
            w[FACE_STIFFNESS + k] += most * (squared + weight * 7.8 / (least * least + TINY)) * 0.5;
        }
    }

    @Override
    public void gather(double[] w, Faces faces, double dt, int from, int to) {
        sumLoop(w, faces, from, to);
        courantLoop(w, faces, dt, from, to);
    }

    /** Beside an open side the flow along its normal is free of the constraints, so that waves leave as in SWE. */
    private void sumLoop(double[] w, Faces faces, int from, int to) {
        int along = faces.along();
        int enclosed = faces.enclosed();
        for (int k = from; k < to; k++) {
            int r = k + along;
            double share = w[enclosed + k] * w[INVERSE_CAPACITY + k];
            w[DIVERGENCE + k] += share * (w[OUT_OF_LEFT + r] - w[INTO_RIGHT + k]);
            w[CLIMB + k] += share * (w[FACE_CLIMB + r] + w[FACE_CLIMB + k]);
            w[SMOOTHING + k] += share * (w[FACE_SMOOTHING + r] - w[FACE_SMOOTHING + k]);
            w[STIFFNESS + k] += w[INVERSE_DEPTH + k] * (w[FACE_STIFFNESS + r] + w[FACE_STIFFNESS + k]);
            w[FRONT + k] = greater(w[FRONT + k], greater(w[FACE_FRONT + r], w[FACE_FRONT + k]));
        }
    }

    private void courantLoop(double[] w, Faces faces, double dt, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        for (int k = from; k < to; k++) {
            int r = k + along;
            double ratio = w[ACTIVE + k] * greater(w[NEARNESS + own + k], w[NEARNESS + own + r]) * dt;
            double speed = (Math.abs(w[NORMAL_VELOCITY + own + k]) + Math.abs(w[NORMAL_VELOCITY + own + r])) * 0.5;
            w[GRAVITY_COURANT + k] = greater(w[GRAVITY_COURANT + k], ratio * (speed + w[CELERITY + k]));
            w[COURANT + k] = greater(w[COURANT + k], ratio * (speed + w[SIGNAL + k]));
        }
    }

    /**
     * Finds how far the pressures may move in a step. The nearer gravity waves are to their own limit of stability, the
     * less room is left for them. A front that the cells do not resolve is left to SWE.
     */
    private void inertiaLoop(double[] w, double dt, int from, int to) {
        double margin = Coefficients.MARGIN * dt * dt;
        double turning = 2 * coefficients.gamma() * dt * dt;
        double halfStep = dt / 2;
        double perFront = coefficients.sensing() / Coefficients.FRONT_ONSET;
        for (int k = from; k < to; k++) {
            double courant = w[GRAVITY_COURANT + k];
            double wanted = 1 / greater(0.02, 1 - courant * courant);
            double crowding = lesser(wanted, Coefficients.MOST_CROWDING);
            double c2 = w[C2 + k] + (1 - w[ACTIVE + k]);
            double inverseDepth = w[INVERSE_DEPTH + k];
            double squared = inverseDepth * inverseDepth;
            double turn = c2 * squared * turning;
            double thinning = 1 + w[DIVERGENCE + k] * inverseDepth * halfStep;
            double s = lesser(1, positive(w[FRONT + k] * perFront - 1) * 0.5);
            w[KEPT + k] = w[ACTIVE + k] * (1 - s * s * (3 - (s + s)));
            w[INERTIA + k] = greater(1 / c2, crowding * w[STIFFNESS + k] * margin);
            w[IMPLICIT + k] = (crowding * 0.2 + 0.8) * squared * margin;
            w[LEAD + k] = turn * Coefficients.LEAD / (turn + Coefficients.RESOLVED);
            w[SHARE + k] = crowding / wanted;
            w[PACE + k] = lesser(2, greater(0.5, thinning)) * inverseDepth * dt;
        }
    }

    @Override
    public void advanceMild(double[] w, double dt, double interval, int from, int to) {
        inertiaLoop(w, dt, from, to);
        mildLoop(w, interval, from, to);
    }

    /** Water bears no tension, and below a pressure of -g h the equations would not be hyperbolic. */
    private void mildLoop(double[] w, double dt, int from, int to) {
        double gamma = coefficients.gamma();
        double tension = -coefficients.gravity();
        double coupling = 2 * gamma;
        for (int k = from; k < to; k++) {
            double kept = w[KEPT + k];
            double inverseDepth = w[INVERSE_DEPTH + k];
            double vertical = kept * w[W + k];
            double p = kept * greater(w[MILD_P + k], w[H + k] * tension);
            double miss = (vertical - w[SMOOTHING + k] * inverseDepth) * 2 + w[DIVERGENCE + k] - w[CLIMB + k];
            double impulse = (w[Stage.RISE + k] * gamma - miss * dt) * (kept * w[Stage.FREE + k] * inverseDepth);
            double change = impulse / (w[INERTIA + k] + w[IMPLICIT + k] * coupling);
            double acting = p + change + w[LEAD + k] * change;
            double onBottom = acting * gamma;
            w[MILD_P + k] = p + change;
            w[PRESSURE + k] = acting * w[SHARE + k];
            w[BOTTOM_PRESSURE + k] = onBottom * w[SHARE + k];
            w[W + k] = vertical + w[PACE + k] * onBottom;
        }
    }

    @Override
    public void advanceFull(double[] w, double dt, double interval, int from, int to) {
        inertiaLoop(w, dt, from, to);
        fullPressureLoop(w, interval, from, to);
        fullMotionLoop(w, from, to);
    }

    /** Leaves the two pressures' changes in the slots of those that act. */
    private void fullPressureLoop(double[] w, double dt, int from, int to) {
        double sixth = 1.0 / 6;
        for (int k = from; k < to; k++) {
            double inverseDepth = w[INVERSE_DEPTH + k];
            double free = w[KEPT + k] * w[Stage.FREE + k] * inverseDepth;
            double sigma = w[SIGMA + k];
            double impulse = (w[SMOOTHING + k] * inverseDepth * 2 - sigma - w[DIVERGENCE + k]) * dt;
            double bottomImpulse = (w[CLIMB + k] + sigma * 0.5 - w[W + k]) * dt + w[Stage.RISE + k];
            double implicit = w[IMPLICIT + k];
            double mean = w[INERTIA + k] + implicit * 12;
            double mixed = implicit * 6;
            double bottom = w[INERTIA + k] * sixth + implicit * 4;
            double inverse = free / (mean * bottom - mixed * mixed);
            w[PRESSURE + k] = (bottom * impulse + mixed * bottomImpulse) * inverse;
            w[BOTTOM_PRESSURE + k] = (mixed * impulse + mean * bottomImpulse) * inverse;
        }
    }

    private void fullMotionLoop(double[] w, int from, int to) {
        double tension = -coefficients.gravity();
        for (int k = from; k < to; k++) {
            double kept = w[KEPT + k];
            double p = kept * greater(w[FULL_P + k], w[H + k] * tension) + w[PRESSURE + k];
            double bottomP = kept * w[FULL_P_BOTTOM + k] + w[BOTTOM_PRESSURE + k];
            double acting = p + w[LEAD + k] * w[PRESSURE + k];
            double onBottom = bottomP + w[LEAD + k] * w[BOTTOM_PRESSURE + k];
            w[FULL_P + k] = p;
            w[FULL_P_BOTTOM + k] = bottomP;
            w[PRESSURE + k] = acting * w[SHARE + k];
            w[BOTTOM_PRESSURE + k] = onBottom * w[SHARE + k];
            w[W + k] = kept * w[W + k] + w[PACE + k] * onBottom;
            w[SIGMA + k] = kept * w[SIGMA + k] + w[PACE + k] * (acting * 12 - onBottom * 6);
        }
    }
}
