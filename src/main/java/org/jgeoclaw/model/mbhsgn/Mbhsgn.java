package org.jgeoclaw.model.mbhsgn;

import java.util.List;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.dispersive.Dispersion;
import org.jgeoclaw.model.dispersive.DispersiveModel;
import org.jgeoclaw.model.dispersive.Equations;
import org.jgeoclaw.model.dispersive.Relaxation;

/** The hyperbolic approximation of the mild-bottom Serre-Green-Naghdi equations (Escalante and others, 2019). */
public final class Mbhsgn extends DispersiveModel {
    /** The ratio of bottom to mean pressure that gives Serre-Green-Naghdi; 2 gives the Sainte-Marie equations. */
    public static final double SERRE_GAMMA = 1.5;

    public static final List<Field> FIELDS = List.of(Field.H, Field.HU, Field.HV, Field.HW, Field.HP);

    static final int W = 3;
    static final int P = 4;

    private final double gamma;

    public Mbhsgn(Water water, Dispersion dispersion, double gamma) {
        super(
                water,
                dispersion,
                new Equations(
                        FIELDS,
                        P,
                        P,
                        gamma,
                        1,
                        true,
                        List.of(new Equations.Carried(W, 0), new Equations.Carried(2, 0))));
        this.gamma = gamma;
    }

    /** The ratio of bottom to mean pressure. */
    public double gamma() {
        return gamma;
    }

    @Override
    public String name() {
        return "mbHSGN";
    }

    @Override
    protected Relaxation scalarRelaxation() {
        return new ScalarMbhsgnRelaxation(water().dryTolerance(), gamma);
    }

    @Override
    protected Relaxation vectorRelaxation() {
        return new VectorMbhsgnRelaxation(water().dryTolerance(), gamma);
    }
}
