package org.jgeoclaw.physics.hsgn;

import java.util.List;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.physics.consistent.Consistent;
import org.jgeoclaw.physics.dispersive.Closure;
import org.jgeoclaw.physics.dispersive.Dispersion;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.hsgn.simd.VectorHsgnRelaxation;
import org.jgeoclaw.physics.published.Equations;
import org.jgeoclaw.physics.published.Published;
import org.jgeoclaw.physics.swe.ShallowWater;

/**
 * The hyperbolic approximation of the full Serre-Green-Naghdi equations (Bassi and others, 2020).
 *
 * <pre>
 *   h_t + div(h u)                                                   = 0
 *   (hu)_t + div(h u u) + grad(g h^2 / 2 + hp) + (g h + p_b) grad(b) = 0
 *   (hw)_t + div(h u w)                                              = p_b
 *   (h sigma)_t + div(h u sigma)                                     = 12 p - 6 p_b
 *   (hp)_t + div(h u p) + c^2 h div(u)                               = -c^2 sigma
 *   (hp_b)_t + div(h u p_b) - 6 c^2 u.grad(b)                        = c^2 (3 sigma - 6 w)
 * </pre>
 *
 * Here h is the depth, b the elevation of the bottom, g gravity, u the horizontal velocity, w the mean vertical
 * velocity, and sigma how much faster the water rises at the surface than at the bottom. The non-hydrostatic pressure
 * over the density has the depth mean p and the value p_b on the bottom. The pressures relax at the speed c. As c
 * grows, the last two equations become the constraints sigma = -h div(u) and w = sigma / 2 + u.grad(b).
 *
 * <p>In the published scheme, {@link #waveEquations} is the left side and {@link ScalarHsgnRelaxation} the right.
 */
public final class Hsgn extends DispersiveModel {
    public static final List<Field> FIELDS = Closure.Full.FIELDS;

    public Hsgn(Water water, Dispersion dispersion) {
        this(new ShallowWater(water), dispersion);
    }

    /** Builds the model on {@code hydrostatic}, to whose waves the consistent scheme adds the non-hydrostatic terms. */
    public Hsgn(ShallowWater hydrostatic, Dispersion dispersion) {
        this(hydrostatic, dispersion, new Closure.Full());
    }

    private Hsgn(ShallowWater hydrostatic, Dispersion dispersion, Closure closure) {
        super(
                hydrostatic.water(),
                dispersion,
                closure,
                switch (dispersion.treatment().variant()) {
                    case PUBLISHED -> published(hydrostatic.water(), dispersion);
                    case CONSISTENT -> new Consistent(hydrostatic, closure, dispersion.treatment());
                });
    }

    private static Published published(Water water, Dispersion dispersion) {
        return new Published(
                water,
                dispersion.treatment(),
                waveEquations(),
                new ScalarHsgnRelaxation(water.dryTolerance()),
                () -> new VectorHsgnRelaxation(water.dryTolerance()));
    }

    private static Equations waveEquations() {
        // The momentum equation has the term p_b grad(b).
        double bottomFactor = 1;
        // h div(u) = div(h u) - u.grad(eta) + u.grad(b), where eta = h + b.
        double slopeSign = -1;
        boolean widenedVectors = false;
        // sigma, w and the tangential momentum are only advected. So is p_b, apart from the term -6 c^2 u.grad(b).
        List<Equations.Carried> carried = List.of(
                new Equations.Carried(Closure.Full.SIGMA, 0),
                new Equations.Carried(Closure.Full.W, 0),
                new Equations.Carried(Field.momentum(Axis.Y), 0),
                new Equations.Carried(Closure.Full.P_BOTTOM, -6));
        return new Equations(
                FIELDS, Closure.Full.P, Closure.Full.P_BOTTOM, bottomFactor, slopeSign, widenedVectors, carried);
    }

    @Override
    public String name() {
        return "HSGN";
    }
}
