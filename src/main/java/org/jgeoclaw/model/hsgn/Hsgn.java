package org.jgeoclaw.model.hsgn;

import java.util.List;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.consistent.Consistent;
import org.jgeoclaw.model.dispersive.Closure;
import org.jgeoclaw.model.dispersive.Dispersion;
import org.jgeoclaw.model.dispersive.DispersiveModel;
import org.jgeoclaw.model.published.Published;
import org.jgeoclaw.model.swe.ShallowWater;

/** The hyperbolic approximation of the full Serre-Green-Naghdi equations (Bassi and others, 2020). */
public final class Hsgn extends DispersiveModel {
    public static final List<Field> FIELDS = Closure.Full.FIELDS;

    public Hsgn(Water water, Dispersion dispersion) {
        this(new ShallowWater(water), dispersion);
    }

    /** The consistent scheme adds to the waves of {@code hydrostatic}. */
    public Hsgn(ShallowWater hydrostatic, Dispersion dispersion) {
        this(hydrostatic, dispersion, new Closure.Full());
    }

    private Hsgn(ShallowWater hydrostatic, Dispersion dispersion, Closure closure) {
        super(
                hydrostatic.water(),
                dispersion,
                closure,
                switch (dispersion.treatment().variant()) {
                    case PUBLISHED -> new Published(hydrostatic.water(), closure, dispersion.treatment());
                    case CONSISTENT -> new Consistent(hydrostatic, closure, dispersion.treatment());
                });
    }

    @Override
    public String name() {
        return "HSGN";
    }
}
