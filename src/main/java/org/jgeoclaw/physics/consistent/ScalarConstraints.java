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

/** The scalar form of {@link Constraints}. In place of branches it multiplies by 1 or 0, as the vector form must. */
record ScalarConstraints(Coefficients coefficients) implements Constraints {
    @Override
    public void mark(double[] work, double sigmaShare, int from, int to) {
        memberLoop(work, sigmaShare, from, to);
    }

    private void memberLoop(double[] work, double sigmaShare, int from, int to) {
        double wholeSpeed = coefficients.wholeSpeed();
        double stiffening = coefficients.stiffening();
        double wShare = 1 - 2 * sigmaShare;
        for (int k = from; k < to; k++) {
            double celerity = work[CELERITY + k];
            double c2 = work[C2 + k];
            double member = work[Stage.WITHIN + k] * step(celerity);
            double active = member * step(c2 - OFF);
            double inverseDepth = member / (work[H + k] + TINY);
            double gh = celerity * celerity;
            work[MEMBER + k] = member;
            work[ACTIVE + k] = active;
            work[INVERSE_DEPTH + k] = inverseDepth;
            work[U + k] = work[HU + k] * inverseDepth;
            work[V + k] = work[HV + k] * inverseDepth;
            work[SIGNAL + k] =
                    Math.sqrt(greater(gh, c2) + lesser(gh, c2) * wholeSpeed + positive(c2 - (gh + gh)) * stiffening);
            work[VERTICAL + k] = wShare * work[W + k] + sigmaShare * work[SIGMA + k];
            work[CLIMB + k] = 0;
            work[SMOOTHING + k] = 0;
            work[STIFFNESS + k] = 0;
            work[GRAVITY_COURANT + k] = 0;
            work[FRONT + k] = 0;
            work[COURANT + k] = 0;
        }
    }

    @Override
    public void measure(double[] work, Faces faces, int from, int to) {
        shapeLoop(work, faces, from, to);
        flowLoop(work, faces, from, to);
        smoothingLoop(work, faces, from, to);
    }

    /**
     * Finds each face's geometry, its flow, and the step in the bottom after the sensor. A closed face acts as a
     * mirror.
     */
    private void shapeLoop(double[] work, Faces faces, int from, int to) {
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
            double open = work[MEMBER + l] * work[MEMBER + k];
            double opening = open * work[scale + k] * inverseSpacing;
            double nearness = opening * (work[INVERSE_CAPACITY + l] + work[INVERSE_CAPACITY + k]) * 0.5;
            double inverseSum = open / (work[H + l] + work[H + k] + TINY);
            double discharge = work[normal + k] * (work[HU + l] + work[HU + k])
                    + work[normal + SPAN + k] * (work[HV + l] + work[HV + k]);
            double db = work[BOTTOM + k] - work[BOTTOM + l];
            double steepness = Math.abs(db) * greater(perStep * inverseSum, perSlope * nearness);
            double s = lesser(1, positive(steepness - 1) * 0.5);
            work[OPENING + own + k] = opening;
            work[NEARNESS + own + k] = nearness;
            work[NORMAL_VELOCITY + own + k] = discharge * inverseSum;
            double mirrored = open + (1 - open) * work[enclosed + l] * work[enclosed + k] * 2;
            work[VELOCITY_JUMP + own + k] = mirrored
                    * (work[normal + k] * (work[U + k] - work[U + l])
                            + work[normal + SPAN + k] * (work[V + k] - work[V + l]));
            work[SENSED_STEP + own + k] = db * (1 - s * s * (3 - (s + s)));
        }
    }

    /**
     * Finds each face's terms of h div(u) and u.grad(b). Where the sensor removes the step in the bottom, h div(u) is
     * computed as for a flat bottom at the face's mean depth.
     */
    private void flowLoop(double[] work, Faces faces, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        double climbFactor = coefficients.climbFactor();
        double mildClimb = coefficients.mildClimb();
        double perSlope = coefficients.sensing() / Coefficients.MILD_SLOPE;
        double slopeStiffness = coefficients.slopeStiffness();
        for (int k = from; k < to; k++) {
            int l = k - along;
            double depths = work[H + l] + work[H + k];
            double db = work[BOTTOM + k] - work[BOTTOM + l];
            double sensed = work[SENSED_STEP + own + k];
            double dh = work[H + k] - work[H + l] + (db - sensed);
            double flow = work[OPENING + own + k] * work[NORMAL_VELOCITY + own + k] * 0.5;
            double nearness = work[NEARNESS + own + k];
            double mild = lesser(1, positive(2 - Math.abs(db) * nearness * perSlope));
            work[OUT_OF_LEFT + k] = flow * (depths - dh);
            work[INTO_RIGHT + k] = flow * (depths + dh);
            work[FACE_CLIMB + k] = flow * sensed * (climbFactor + mildClimb * mild);
            work[FACE_STIFFNESS + k] =
                    nearness * nearness * (dh * dh + slopeStiffness * sensed * sensed) * 5 / (depths + TINY);
        }
    }

    /**
     * Finds the flux of the enhancement, and adds the stiffness that comes from the enhancement and from a flat bottom.
     * Also measures the jump of the surface at each face.
     */
    private void smoothingLoop(double[] work, Faces faces, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        int enclosed = faces.enclosed();
        double kappa = coefficients.enhancement();
        for (int k = from; k < to; k++) {
            int l = k - along;
            double least = lesser(work[H + l], work[H + k]);
            double most = work[H + l] + work[H + k] - least;
            double nearness = work[NEARNESS + own + k];
            double squared = nearness * nearness;
            double joined = work[ACTIVE + l] * work[ACTIVE + k] * work[enclosed + l] * work[enclosed + k];
            double weight = joined * positive(kappa * least * least * squared - Coefficients.TRUNCATION);
            double capacities = work[INVERSE_CAPACITY + l] + work[INVERSE_CAPACITY + k];
            double dEta = work[H + k] - work[H + l] + (work[BOTTOM + k] - work[BOTTOM + l]);
            work[FACE_FRONT + k] = work[MEMBER + l] * work[MEMBER + k] * Math.abs(dEta) / (least + TINY);
            work[FACE_SMOOTHING + k] =
                    weight * least * (work[VERTICAL + k] - work[VERTICAL + l]) * 2 / (capacities + TINY);
            work[FACE_STIFFNESS + k] += most * (squared + weight * 7.8 / (least * least + TINY)) * 0.5;
        }
    }

    @Override
    public void gather(double[] work, Faces faces, double dt, int from, int to) {
        sumLoop(work, faces, from, to);
        courantLoop(work, faces, dt, from, to);
    }

    /**
     * Sums the faces' terms in each cell. Beside an open side, the flow normal to that side is left out of the
     * constraints, so that waves leave as they do in SWE.
     */
    private void sumLoop(double[] work, Faces faces, int from, int to) {
        int along = faces.along();
        int enclosed = faces.enclosed();
        for (int k = from; k < to; k++) {
            int r = k + along;
            double share = work[enclosed + k] * work[INVERSE_CAPACITY + k];
            work[DIVERGENCE + k] += share * (work[OUT_OF_LEFT + r] - work[INTO_RIGHT + k]);
            work[CLIMB + k] += share * (work[FACE_CLIMB + r] + work[FACE_CLIMB + k]);
            work[SMOOTHING + k] += share * (work[FACE_SMOOTHING + r] - work[FACE_SMOOTHING + k]);
            work[STIFFNESS + k] += work[INVERSE_DEPTH + k] * (work[FACE_STIFFNESS + r] + work[FACE_STIFFNESS + k]);
            work[FRONT + k] = greater(work[FRONT + k], greater(work[FACE_FRONT + r], work[FACE_FRONT + k]));
        }
    }

    private void courantLoop(double[] work, Faces faces, double dt, int from, int to) {
        int along = faces.along();
        int own = faces.slot(0);
        for (int k = from; k < to; k++) {
            int r = k + along;
            double ratio = work[ACTIVE + k] * greater(work[NEARNESS + own + k], work[NEARNESS + own + r]) * dt;
            double speed =
                    (Math.abs(work[NORMAL_VELOCITY + own + k]) + Math.abs(work[NORMAL_VELOCITY + own + r])) * 0.5;
            work[GRAVITY_COURANT + k] = greater(work[GRAVITY_COURANT + k], ratio * (speed + work[CELERITY + k]));
            work[COURANT + k] = greater(work[COURANT + k], ratio * (speed + work[SIGNAL + k]));
        }
    }

    /**
     * Finds how much the pressures may change in a step. The nearer gravity waves are to their own stability limit, the
     * less the pressures may change. A front that the cells do not resolve is left to SWE.
     */
    private void inertiaLoop(double[] work, double dt, int from, int to) {
        double margin = Coefficients.MARGIN * dt * dt;
        double turning = 2 * coefficients.gamma() * dt * dt;
        double halfStep = dt / 2;
        double perFront = coefficients.sensing() / Coefficients.FRONT_ONSET;
        for (int k = from; k < to; k++) {
            double courant = work[GRAVITY_COURANT + k];
            double wanted = 1 / greater(0.02, 1 - courant * courant);
            double crowding = lesser(wanted, Coefficients.MOST_CROWDING);
            double c2 = work[C2 + k] + (1 - work[ACTIVE + k]);
            double inverseDepth = work[INVERSE_DEPTH + k];
            double squared = inverseDepth * inverseDepth;
            double turn = c2 * squared * turning;
            double thinning = 1 + work[DIVERGENCE + k] * inverseDepth * halfStep;
            double s = lesser(1, positive(work[FRONT + k] * perFront - 1) * 0.5);
            work[KEPT + k] = work[ACTIVE + k] * (1 - s * s * (3 - (s + s)));
            work[INERTIA + k] = greater(1 / c2, crowding * work[STIFFNESS + k] * margin);
            work[IMPLICIT + k] = (crowding * 0.2 + 0.8) * squared * margin;
            work[LEAD + k] = turn * Coefficients.LEAD / (turn + Coefficients.RESOLVED);
            work[SHARE + k] = crowding / wanted;
            work[PACE + k] = lesser(2, greater(0.5, thinning)) * inverseDepth * dt;
        }
    }

    @Override
    public void advanceMild(double[] work, double dt, double interval, int from, int to) {
        inertiaLoop(work, dt, from, to);
        mildLoop(work, interval, from, to);
    }

    /**
     * Advances the pressure and w of mbHSGN. The pressure is first raised to at least -g h: water bears no tension, and
     * below that value the equations would not be hyperbolic.
     */
    private void mildLoop(double[] work, double dt, int from, int to) {
        double gamma = coefficients.gamma();
        double tension = -coefficients.gravity();
        double coupling = 2 * gamma;
        for (int k = from; k < to; k++) {
            double kept = work[KEPT + k];
            double inverseDepth = work[INVERSE_DEPTH + k];
            double vertical = kept * work[W + k];
            double p = kept * greater(work[MILD_P + k], work[H + k] * tension);
            double miss = (vertical - work[SMOOTHING + k] * inverseDepth) * 2 + work[DIVERGENCE + k] - work[CLIMB + k];
            double impulse = (work[Stage.RISE + k] * gamma - miss * dt) * (kept * work[Stage.FREE + k] * inverseDepth);
            double change = impulse / (work[INERTIA + k] + work[IMPLICIT + k] * coupling);
            double acting = p + change + work[LEAD + k] * change;
            double onBottom = acting * gamma;
            work[MILD_P + k] = p + change;
            work[PRESSURE + k] = acting * work[SHARE + k];
            work[BOTTOM_PRESSURE + k] = onBottom * work[SHARE + k];
            work[W + k] = vertical + work[PACE + k] * onBottom;
        }
    }

    @Override
    public void advanceFull(double[] work, double dt, double interval, int from, int to) {
        inertiaLoop(work, dt, from, to);
        fullPressureLoop(work, interval, from, to);
        fullMotionLoop(work, from, to);
    }

    /** Finds the changes of HSGN's two pressures, and leaves them in the slots PRESSURE and BOTTOM_PRESSURE. */
    private void fullPressureLoop(double[] work, double dt, int from, int to) {
        double sixth = 1.0 / 6;
        for (int k = from; k < to; k++) {
            double inverseDepth = work[INVERSE_DEPTH + k];
            double free = work[KEPT + k] * work[Stage.FREE + k] * inverseDepth;
            double sigma = work[SIGMA + k];
            double impulse = (work[SMOOTHING + k] * inverseDepth * 2 - sigma - work[DIVERGENCE + k]) * dt;
            double bottomImpulse = (work[CLIMB + k] + sigma * 0.5 - work[W + k]) * dt + work[Stage.RISE + k];
            double implicit = work[IMPLICIT + k];
            double mean = work[INERTIA + k] + implicit * 12;
            double mixed = implicit * 6;
            double bottom = work[INERTIA + k] * sixth + implicit * 4;
            double inverse = free / (mean * bottom - mixed * mixed);
            work[PRESSURE + k] = (bottom * impulse + mixed * bottomImpulse) * inverse;
            work[BOTTOM_PRESSURE + k] = (mixed * impulse + mean * bottomImpulse) * inverse;
        }
    }

    private void fullMotionLoop(double[] work, int from, int to) {
        double tension = -coefficients.gravity();
        for (int k = from; k < to; k++) {
            double kept = work[KEPT + k];
            double p = kept * greater(work[FULL_P + k], work[H + k] * tension) + work[PRESSURE + k];
            double bottomP = kept * work[FULL_P_BOTTOM + k] + work[BOTTOM_PRESSURE + k];
            double acting = p + work[LEAD + k] * work[PRESSURE + k];
            double onBottom = bottomP + work[LEAD + k] * work[BOTTOM_PRESSURE + k];
            work[FULL_P + k] = p;
            work[FULL_P_BOTTOM + k] = bottomP;
            work[PRESSURE + k] = acting * work[SHARE + k];
            work[BOTTOM_PRESSURE + k] = onBottom * work[SHARE + k];
            work[W + k] = kept * work[W + k] + work[PACE + k] * onBottom;
            work[SIGMA + k] = kept * work[SIGMA + k] + work[PACE + k] * (acting * 12 - onBottom * 6);
        }
    }
}
