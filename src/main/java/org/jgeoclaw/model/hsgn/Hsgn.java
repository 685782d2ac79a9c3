package org.jgeoclaw.model.hsgn;

import java.util.List;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.dispersive.Dispersion;
import org.jgeoclaw.model.dispersive.DispersiveModel;
import org.jgeoclaw.model.dispersive.Equations;
import org.jgeoclaw.model.dispersive.Relaxation;

/** The hyperbolic approximation of the full Serre-Green-Naghdi equations (Bassi and others, 2020). */
public final class Hsgn extends DispersiveModel {
    public static final List<Field> FIELDS =
            List.of(Field.H, Field.HU, Field.HV, Field.HW, Field.H_SIGMA, Field.HP, Field.HP_BOTTOM);

    static final int W = 3;
    static final int SIGMA = 4;
    static final int P = 5;
    static final int P_BOTTOM = 6;

    private static final Equations EQUATIONS = new Equations(
            FIELDS,
            P,
            P_BOTTOM,
            1,
            -1,
            false,
            List.of(
                    new Equations.Carried(SIGMA, 0),
                    new Equations.Carried(W, 0),
                    new Equations.Carried(2, 0),
                    new Equations.Carried(P_BOTTOM, -6)));

    public Hsgn(Water water, Dispersion dispersion) {
        super(water, dispersion, EQUATIONS);
    }

    @Override
    public String name() {
        return "HSGN";
    }

    @Override
    protected Relaxation scalarRelaxation() {
        return new ScalarHsgnRelaxation(water().dryTolerance());
    }

    @Override
    protected Relaxation vectorRelaxation() {
        return new VectorHsgnRelaxation(water().dryTolerance());
    }
}
