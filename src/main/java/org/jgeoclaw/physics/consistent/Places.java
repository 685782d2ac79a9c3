package org.jgeoclaw.physics.consistent;

import static org.jgeoclaw.model.workspace.Slots.SPAN;

import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Stage;
import org.jgeoclaw.physics.dispersive.Closure;

/** Where the {@link PressureStage} keeps things in the workspace. */
public final class Places {
    public static final int U = Slots.CELERITY + SPAN;
    public static final int V = U + SPAN;

    /** The fields divided by the depth. During a step they follow the water that started in the cell. */
    public static final int W = Slots.CELERITY + Closure.Full.W * SPAN;

    public static final int MILD_P = Slots.CELERITY + Closure.MildBottom.P * SPAN;
    public static final int SIGMA = Slots.CELERITY + Closure.Full.SIGMA * SPAN;
    public static final int FULL_P = Slots.CELERITY + Closure.Full.P * SPAN;
    public static final int FULL_P_BOTTOM = Slots.CELERITY + Closure.Full.P_BOTTOM * SPAN;

    /** 1 in a member, which is a wet cell inside the domain, and else 0. */
    public static final int MEMBER = Stage.WITHIN;

    /** 1 in an active cell, which is a member that is dispersive, and else 0. */
    public static final int ACTIVE = Stage.OWN;

    public static final int INVERSE_DEPTH = ACTIVE + SPAN;
    public static final int SIGNAL = INVERSE_DEPTH + SPAN;

    /** The vertical velocity that the enhancement smooths. */
    public static final int VERTICAL = SIGNAL + SPAN;

    /** h div(u). */
    public static final int DIVERGENCE = Stage.SPREADING;

    /** u.grad(b), times the factor that it has in the constraint. */
    public static final int CLIMB = VERTICAL + SPAN;

    /** div(kappa h^3 grad(w)). */
    public static final int SMOOTHING = CLIMB + SPAN;

    /** An upper bound on the squared wave number of the pressure waves in a cell. */
    public static final int STIFFNESS = SMOOTHING + SPAN;

    /** The Courant number of gravity waves. */
    public static final int GRAVITY_COURANT = STIFFNESS + SPAN;

    /**
     * The greatest jump of the surface at a cell's faces, divided by the depth. Later, as {@link #KEPT}, the slot holds
     * the fraction of the cell's non-hydrostatic fields that survives this front.
     */
    public static final int FRONT = GRAVITY_COURANT + SPAN;

    public static final int KEPT = FRONT;

    /** 1 / c^2, or a larger value if the step is too long to be stable with that c. */
    public static final int INERTIA = FRONT + SPAN;

    /** The weight with which the relaxation is taken implicitly. */
    public static final int IMPLICIT = INERTIA + SPAN;

    public static final int LEAD = IMPLICIT + SPAN;

    /** The fraction of the pressures that acts on the flow. */
    public static final int SHARE = LEAD + SPAN;

    /** dt / h, half-way through the step. */
    public static final int PACE = SHARE + SPAN;

    /** The pressures that act in this step: the depth mean and, in the next slot, the pressure on the bottom. */
    public static final int PRESSURE = PACE + SPAN;

    public static final int BOTTOM_PRESSURE = PRESSURE + SPAN;

    /** A face's terms in the sums of the two cells beside it. The two axes use these slots in turn. */
    public static final int OUT_OF_LEFT = BOTTOM_PRESSURE + SPAN;

    public static final int INTO_RIGHT = OUT_OF_LEFT + SPAN;
    public static final int FACE_CLIMB = INTO_RIGHT + SPAN;
    public static final int FACE_SMOOTHING = FACE_CLIMB + SPAN;
    public static final int FACE_STIFFNESS = FACE_SMOOTHING + SPAN;
    public static final int FACE_FRONT = FACE_STIFFNESS + SPAN;

    /**
     * Slots that are reused once the pressures are found: for the mean u and v at a face, the discharge along the face,
     * and the change of hp there.
     */
    public static final int MEAN_U = OUT_OF_LEFT;

    public static final int SIDEWAYS = FACE_CLIMB;
    public static final int THRUST = FACE_SMOOTHING;

    /** The slots from here on are for the faces that x crosses. Those for y follow, {@link #AXIS} further on. */
    public static final int OPENING = FACE_FRONT + SPAN;

    /**
     * One over the distance between a face's two cell centres. Like the opening, it is zero unless both are members.
     */
    public static final int NEARNESS = OPENING + SPAN;

    public static final int NORMAL_VELOCITY = NEARNESS + SPAN;

    /** The jump in the normal velocity across a face. */
    public static final int VELOCITY_JUMP = NORMAL_VELOCITY + SPAN;

    /** The step in the bottom at a face, after the sensor has faded it. */
    public static final int SENSED_STEP = VELOCITY_JUMP + SPAN;

    /** The force of the pressures at a face, divided by the sum of the two cells' depths, times the opening. */
    public static final int PUSH = SENSED_STEP + SPAN;

    /** The discharge that the force adds in half a step. */
    public static final int DISCHARGE = PUSH + SPAN;

    /** How far the water moves in the step, in cells. */
    public static final int DRIFT = DISCHARGE + SPAN;

    /**
     * Slots that are reused once the fluxes are added: for a cell's weights of the third differences on its low side
     * and on its high side.
     */
    public static final int LOW_SKEW = SENSED_STEP;

    public static final int HIGH_SKEW = DISCHARGE;

    static final int AXIS = DRIFT + SPAN - OPENING;

    private Places() {}
}
