package org.jgeoclaw.model.consistent;

import static org.jgeoclaw.model.scheme.Slots.SPAN;

import org.jgeoclaw.model.dispersive.Closure;
import org.jgeoclaw.model.scheme.Slots;
import org.jgeoclaw.model.scheme.Stage;

/** Where the {@link PressureStage} keeps things in the workspace. */
final class Places {
    static final int U = Slots.CELERITY + SPAN;
    static final int V = U + SPAN;

    /** The fields over the depth. In the course of a step they become those of the water that started in the cell. */
    static final int W = Slots.CELERITY + Closure.Full.W * SPAN;

    static final int MILD_P = Slots.CELERITY + Closure.MildBottom.P * SPAN;
    static final int SIGMA = Slots.CELERITY + Closure.Full.SIGMA * SPAN;
    static final int FULL_P = Slots.CELERITY + Closure.Full.P * SPAN;
    static final int FULL_P_BOTTOM = Slots.CELERITY + Closure.Full.P_BOTTOM * SPAN;

    /** 1 in a wet cell of the domain, and else 0. */
    static final int MEMBER = Stage.WITHIN;

    /** 1 in a member that is dispersive. */
    static final int ACTIVE = Stage.OWN;

    static final int INVERSE_DEPTH = ACTIVE + SPAN;
    static final int SIGNAL = INVERSE_DEPTH + SPAN;

    /** The vertical velocity that the enhancement smooths. */
    static final int VERTICAL = SIGNAL + SPAN;

    /** h div(u). */
    static final int DIVERGENCE = Stage.SPREADING;

    /** u.grad(b), times its factor. */
    static final int CLIMB = VERTICAL + SPAN;

    /** div(kappa h^3 grad(w)). */
    static final int SMOOTHING = CLIMB + SPAN;

    /** A bound on the square of the wave numbers that the pressure meets in a cell. */
    static final int STIFFNESS = SMOOTHING + SPAN;

    /** The Courant number of gravity waves. */
    static final int GRAVITY_COURANT = STIFFNESS + SPAN;

    /** The greatest jump of the surface at a cell's faces, over the depth; later, what that leaves of its fields. */
    static final int FRONT = GRAVITY_COURANT + SPAN;

    static final int KEPT = FRONT;

    /** 1 / c^2, or more if the step is too long for that. */
    static final int INERTIA = FRONT + SPAN;

    /** The weight with which the relaxation is taken implicitly. */
    static final int IMPLICIT = INERTIA + SPAN;

    static final int LEAD = IMPLICIT + SPAN;

    /** dt / h, half-way through the step. */
    static final int PACE = LEAD + SPAN;

    /** The pressures that act in this step: the mean, and that on the bottom. */
    static final int PRESSURE = PACE + SPAN;

    static final int BOTTOM_PRESSURE = PRESSURE + SPAN;

    /** What a face adds to each sum of the cells beside it. Each axis uses these in turn. */
    static final int OUT_OF_LEFT = BOTTOM_PRESSURE + SPAN;

    static final int INTO_RIGHT = OUT_OF_LEFT + SPAN;
    static final int FACE_CLIMB = INTO_RIGHT + SPAN;
    static final int FACE_SMOOTHING = FACE_CLIMB + SPAN;
    static final int FACE_STIFFNESS = FACE_SMOOTHING + SPAN;
    static final int FACE_FRONT = FACE_STIFFNESS + SPAN;

    /** Once the pressures are found: the mean u and v at a face, the discharge along it, and its change of hp. */
    static final int MEAN_U = OUT_OF_LEFT;

    static final int SIDEWAYS = FACE_CLIMB;
    static final int THRUST = FACE_SMOOTHING;

    /** The slots from here on are those of faces that x crosses. Those of y follow, {@link #AXIS} further on. */
    static final int OPENING = FACE_FRONT + SPAN;

    /** One over the distance between the cells' centres. Like the opening, it is zero unless both are members. */
    static final int NEARNESS = OPENING + SPAN;

    static final int NORMAL_VELOCITY = NEARNESS + SPAN;

    /** How that changes from one cell to the other. */
    static final int VELOCITY_JUMP = NORMAL_VELOCITY + SPAN;

    /** The step in the bottom that the sensor lets through. */
    static final int SENSED_STEP = VELOCITY_JUMP + SPAN;

    /** The force of the pressures, over the two cells' depths, times the opening. */
    static final int PUSH = SENSED_STEP + SPAN;

    /** The discharge that the force adds in half a step. */
    static final int DISCHARGE = PUSH + SPAN;

    /** How far the water moves in the step, in cells. */
    static final int DRIFT = DISCHARGE + SPAN;

    static final int AXIS = DRIFT + SPAN - OPENING;

    private Places() {}
}
