package org.jgeoclaw.io.raster.netcdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Turns a variable's stored values into what they stand for, by the CF conventions. A missing one becomes NaN. */
final class Decoding implements DoubleUnaryOperator {
    /** What NetCDF leaves where nothing was written, in a variable of either floating-point type. */
    private static final double UNWRITTEN = 9.9692099683868690e+36;

    private final Variable.Type type;
    private final boolean unsigned;
    private final double scale;
    private final double offset;
    private final double[] missing;
    private final double least;
    private final double greatest;

    /** {@code alsoMissing} are stored values that are missing, whatever the file says. */
    Decoding(Variable variable, List<Double> alsoMissing) {
        type = variable.type();
        unsigned = type.integral()
                && (type.unsigned() || variable.text("_Unsigned").equals("true"));
        scale = first(variable.numbers("scale_factor"), 1);
        offset = first(variable.numbers("add_offset"), 0);

        List<Number> marks = new ArrayList<>(alsoMissing);
        for (String attribute : List.of("_FillValue", "missing_value", "no_data_value")) {
            marks.addAll(variable.numbers(attribute));
        }
        if (variable.numbers("_FillValue").isEmpty() && type.bits() > 8) {
            marks.add(!type.integral() ? UNWRITTEN : type.unsigned() ? -1 : 1 - Math.pow(2, type.bits() - 1));
        }
        missing = marks.stream().mapToDouble(mark -> stored(mark.doubleValue())).toArray();

        List<Number> range = variable.numbers("valid_range");
        least = limit(
                range.size() == 2 ? range.subList(0, 1) : variable.numbers("valid_min"), Double.NEGATIVE_INFINITY);
        greatest = limit(
                range.size() == 2 ? range.subList(1, 2) : variable.numbers("valid_max"), Double.POSITIVE_INFINITY);
    }

    private static double first(List<Number> values, double otherwise) {
        return values.isEmpty() ? otherwise : values.get(0).doubleValue();
    }

    /** A limit is of stored values. One in floating point on packed integers is, against the rules, of unpacked ones. */
    private double limit(List<Number> values, double otherwise) {
        boolean usable = !values.isEmpty()
                && !(type.integral() && (values.get(0) instanceof Float || values.get(0) instanceof Double));
        return usable ? stored(values.get(0).doubleValue()) : otherwise;
    }

    /** A value as the variable's type holds it. */
    private double stored(double value) {
        if (!type.integral()) {
            return type.bits() == Float.SIZE ? (float) value : value;
        }
        return unsigned && value < 0 ? value + Math.scalb(1.0, type.bits()) : value;
    }

    @Override
    public double applyAsDouble(double raw) {
        double value = stored(raw);
        for (double mark : missing) {
            if (value == mark) {
                return Double.NaN;
            }
        }
        return value >= least && value <= greatest && Double.isFinite(value) ? value * scale + offset : Double.NaN;
    }
}
