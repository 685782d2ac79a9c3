package org.jgeoclaw.physics.mbhsgn;

import java.util.List;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.physics.consistent.Consistent;
import org.jgeoclaw.physics.dispersive.Closure;
import org.jgeoclaw.physics.dispersive.Dispersion;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.mbhsgn.simd.VectorMbhsgnRelaxation;
import org.jgeoclaw.physics.published.Equations;
import org.jgeoclaw.physics.published.Published;
import org.jgeoclaw.physics.swe.ShallowWater;

/**
 * The hyperbolic approximation of the mild-bottom Serre-Green-Naghdi equations (Escalante and others, 2019).
 *
 * <pre>
 *   h_t + div(h u)                                               = 0
 *   (hu)_t + div(h u u) + grad(g h^2 / 2 + hp) + (g h + gamma p) grad(b) = 0
 *   (hw)_t + div(h u w)                                          = gamma p
 *   (hp)_t + div(h u p) + c^2 (h div(u) - 2 u.grad(b))           = -2 c^2 w
 * </pre>
 *
 * Here h is the depth, b the elevation of the bottom, g gravity, u the horizontal velocity, and w the vertical velocity
 * and p the non-hydrostatic pressure over the density, both as means over the depth. The pressure on the bottom is
 * gamma p. The pressure relaxes at the speed c. As c grows, the last equation becomes the constraint
 * w = u.grad(b) - h div(u) / 2.
 *
 * <p>In the published scheme, {@link #waveEquations} is the left side and {@link ScalarMbhsgnRelaxation} the right.
 */
public final class Mbhsgn extends DispersiveModel {
    /** The ratio of bottom to mean pressure that gives Serre-Green-Naghdi; 2 gives the Sainte-Marie equations. */
    public static final double SERRE_GAMMA = 1.5;

    public static final List<Field> FIELDS = Closure.MildBottom.FIELDS;

    public Mbhsgn(Water water, Dispersion dispersion, double gamma) {
        this(new ShallowWater(water), dispersion, gamma);
    }

    /** Builds the model on {@code hydrostatic}, to whose waves the consistent scheme adds the non-hydrostatic terms. */
    public Mbhsgn(ShallowWater hydrostatic, Dispersion dispersion, double gamma) {
        this(hydrostatic, dispersion, new Closure.MildBottom(gamma));
    }

    private Mbhsgn(ShallowWater hydrostatic, Dispersion dispersion, Closure closure) {
        super(
                hydrostatic.water(),
                dispersion,
                closure,
                switch (dispersion.treatment().variant()) {
                    case PUBLISHED -> published(hydrostatic.water(), dispersion, closure.bottomFactor());
                    case CONSISTENT -> new Consistent(hydrostatic, closure, dispersion.treatment());
                });
    }

    private static Published published(Water water, Dispersion dispersion, double gamma) {
        return new Published(
                water,
                dispersion.treatment(),
                waveEquations(gamma),
                new ScalarMbhsgnRelaxation(water.dryTolerance(), gamma),
                () -> new VectorMbhsgnRelaxation(water.dryTolerance(), gamma));
    }

    private static Equations waveEquations(double gamma) {
        // The momentum equation has the term gamma p grad(b), so p also serves as the bottom pressure.
        int bottomPressure = Closure.MildBottom.P;
        // h div(u) - 2 u.grad(b) = div(h u) - u.grad(eta) - u.grad(b), where eta = h + b.
        double slopeSign = 1;
        // The authors' solver for this system puts Einfeldt's speeds in the acoustic eigenvectors.
        boolean widenedVectors = true;
        // w and the tangential momentum are only advected by the flow.
        List<Equations.Carried> carried = List.of(
                new Equations.Carried(Closure.MildBottom.W, 0), new Equations.Carried(Field.momentum(Axis.Y), 0));
        return new Equations(FIELDS, Closure.MildBottom.P, bottomPressure, gamma, slopeSign, widenedVectors, carried);
    }

    /** The ratio of bottom to mean pressure. */
    public double gamma() {
        return closure().bottomFactor();
    }

    @Override
    public String name() {
        return "mbHSGN";
    }
}
