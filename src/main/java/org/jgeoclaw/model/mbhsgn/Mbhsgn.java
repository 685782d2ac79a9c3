package org.jgeoclaw.model.mbhsgn;

import java.util.List;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.consistent.Consistent;
import org.jgeoclaw.model.dispersive.Closure;
import org.jgeoclaw.model.dispersive.Dispersion;
import org.jgeoclaw.model.dispersive.DispersiveModel;
import org.jgeoclaw.model.published.Published;
import org.jgeoclaw.model.swe.ShallowWater;

/** The hyperbolic approximation of the mild-bottom Serre-Green-Naghdi equations (Escalante and others, 2019). */
public final class Mbhsgn extends DispersiveModel {
    /** The ratio of bottom to mean pressure that gives Serre-Green-Naghdi; 2 gives the Sainte-Marie equations. */
    public static final double SERRE_GAMMA = 1.5;

    public static final List<Field> FIELDS = Closure.MildBottom.FIELDS;

    public Mbhsgn(Water water, Dispersion dispersion, double gamma) {
        this(new ShallowWater(water), dispersion, gamma);
    }

    /** The consistent scheme adds to the waves of {@code hydrostatic}. */
    public Mbhsgn(ShallowWater hydrostatic, Dispersion dispersion, double gamma) {
        this(hydrostatic, dispersion, new Closure.MildBottom(gamma));
    }

    private Mbhsgn(ShallowWater hydrostatic, Dispersion dispersion, Closure closure) {
        super(
                hydrostatic.water(),
                dispersion,
                closure,
                switch (dispersion.treatment().variant()) {
                    case PUBLISHED -> new Published(hydrostatic.water(), closure, dispersion.treatment());
                    case CONSISTENT -> new Consistent(hydrostatic, closure, dispersion.treatment());
                });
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
