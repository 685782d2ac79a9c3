package org.jgeoclaw.physics.dispersive;

import java.util.List;
import org.jgeoclaw.model.Field;

/** The non-hydrostatic fields of a system, and how they give the pressure on the bottom. */
public sealed interface Closure {
    List<Field> fields();

    /** The index of the field hp. */
    int pressure();

    /** The index of the field that, multiplied by {@link #bottomFactor}, gives h times the pressure on the bottom. */
    int bottomPressure();

    double bottomFactor();

    /** The closure of mbHSGN, in which the pressure on the bottom is gamma times the mean pressure. */
    record MildBottom(double gamma) implements Closure {
        public static final List<Field> FIELDS = List.of(Field.H, Field.HU, Field.HV, Field.HW, Field.HP);
        public static final int W = 3;
        public static final int P = 4;

        @Override
        public List<Field> fields() {
            return FIELDS;
        }

        @Override
        public int pressure() {
            return P;
        }

        @Override
        public int bottomPressure() {
            return P;
        }

        @Override
        public double bottomFactor() {
            return gamma;
        }
    }

    /** The closure of HSGN, in which the pressure on the bottom is a field of its own. */
    record Full() implements Closure {
        public static final List<Field> FIELDS =
                List.of(Field.H, Field.HU, Field.HV, Field.HW, Field.H_SIGMA, Field.HP, Field.HP_BOTTOM);
        public static final int W = 3;
        public static final int SIGMA = 4;
        public static final int P = 5;
        public static final int P_BOTTOM = 6;

        @Override
        public List<Field> fields() {
            return FIELDS;
        }

        @Override
        public int pressure() {
            return P;
        }

        @Override
        public int bottomPressure() {
            return P_BOTTOM;
        }

        @Override
        public double bottomFactor() {
            return 1;
        }
    }
}
