package org.jgeoclaw.io.raster.netcdf;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.TextFile;

/** Turns a variable's stored values into what they stand for, by the CF conventions. A missing one becomes NaN. */
final class Decoding implements DoubleUnaryOperator {
    private static final List<String> MARKS =
            List.of("_FillValue", "missing_value", "no_data_value", "nodata", "nodatavals");

    private final NetcdfInput file;
    private final Variable variable;
    private final Set<String> doubts;
    private final Variable.Type type;
    private final boolean unsigned;
    private final double scale;
    private final double offset;
    private final double[] missing;
    private final double least;
    private final double greatest;

    /**
     * Whether the valid range is in floating point although the values are packed integers. It then probably refers to
     * unpacked values.
     */
    private final boolean limitsMayBeUnpacked;

    private boolean limitsWereDoubted;

    /**
     * Reads the variable's attributes.
     *
     * @param alsoMissing stored values that are missing, whatever the file says
     * @param doubts receives what the user should know, each completing a sentence that starts with the file's name
     */
    Decoding(NetcdfInput file, Variable variable, List<Double> alsoMissing, Set<String> doubts) {
        this.file = file;
        this.variable = variable;
        this.doubts = doubts;
        type = variable.type();
        String declared = variable.text("_Unsigned");
        unsigned = type.integral() && (declared.equals("true") || (type.unsigned() && !declared.equals("false")));
        scale = factor("scale_factor", 1);
        offset = factor("add_offset", 0);
        if (scale == 0) {
            throw file.fault(variable.name() + " has a scale_factor of 0; correct it with ncatted");
        }

        List<Number> marks = new ArrayList<>(alsoMissing);
        MARKS.forEach(attribute -> marks.addAll(numbers(attribute)));
        // Add NetCDF's default fill value, which it leaves where nothing was written. If _Unsigned changes the type's
        // signedness, that would be an ordinary value, so it is not added.
        if (!variable.attributes().containsKey("_FillValue")
                && type.integral()
                && type.bits() > Byte.SIZE
                && unsigned == type.unsigned()) {
            marks.add(unsigned ? -1 : 1 - Math.pow(2, type.bits() - 1));
        }
        missing = marks.stream().mapToDouble(mark -> stored(mark.doubleValue())).toArray();

        List<Number> range = numbers("valid_range");
        List<Number> lower = range.size() == 2 ? range.subList(0, 1) : numbers("valid_min");
        List<Number> upper = range.size() == 2 ? range.subList(1, 2) : numbers("valid_max");
        least = limit(lower, Double.NEGATIVE_INFINITY);
        greatest = limit(upper, Double.POSITIVE_INFINITY);
        limitsMayBeUnpacked =
                type.integral() && (scale != 1 || offset != 0) && (isFloating(lower) || isFloating(upper));
    }

    /** An attribute's numbers, even if they were written as text. There are none if it is absent. */
    private List<Number> numbers(String attribute) {
        if (variable.attribute(attribute).orElse("") instanceof List<?> values) {
            return values.stream().map(Number.class::cast).toList();
        }
        List<Number> numbers = new ArrayList<>();
        String text = variable.text(attribute);
        for (String word : text.split("[\\s,;\\[\\]()]+", -1)) {
            // CDL marks a number's type by a letter after it, as in -9999.f.
            OptionalDouble number = Numbers.parse(word.replaceFirst("(?<=[\\d.]|nan)[fdsbl]$", ""));
            if (number.isPresent()) {
                numbers.add(number.getAsDouble());
            } else if (!word.isEmpty()) {
                doubts.add(describe(attribute) + ", which is not a number and is ignored");
                return List.of();
            }
        }
        return numbers;
    }

    private double factor(String attribute, double otherwise) {
        String spelling = variable.spelling(attribute).orElse("");
        if (spelling.isEmpty()) {
            return otherwise;
        }
        List<Number> values = numbers(attribute);
        if (values.size() != 1 || !Double.isFinite(values.get(0).doubleValue())) {
            throw file.fault(describe(attribute) + ", which must be one finite number; correct it with ncatted");
        }
        if (!spelling.equals(attribute) && values.get(0).doubleValue() != otherwise) {
            doubts.add(describe(attribute) + ", which is taken as " + attribute + "; other programs may ignore it");
        }
        return values.get(0).doubleValue();
    }

    private String describe(String attribute) {
        return "has " + variable.name() + ":" + variable.spelling(attribute).orElse(attribute) + " = "
                + TextFile.quote(String.valueOf(variable.attribute(attribute).orElse("")));
    }

    private static boolean isFloating(List<Number> values) {
        return !values.isEmpty() && (values.get(0) instanceof Float || values.get(0) instanceof Double);
    }

    private double limit(List<Number> values, double otherwise) {
        double limit = values.isEmpty() ? Double.NaN : values.get(0).doubleValue();
        return Double.isNaN(limit) ? otherwise : type.integral() && isFloating(values) ? limit : stored(limit);
    }

    /** A value as the variable's type holds it. */
    private double stored(double value) {
        if (!type.integral()) {
            return type.bits() == Float.SIZE ? (float) value : value;
        }
        double range = Math.scalb(1.0, type.bits());
        if (unsigned) {
            return value < 0 && value >= -range / 2 ? value + range : value;
        }
        return type.unsigned() && value >= range / 2 ? value - range : value;
    }

    @Override
    public double applyAsDouble(double raw) {
        double value = stored(raw);
        for (double mark : missing) {
            if (value == mark) {
                return Double.NaN;
            }
        }
        double unpacked = value * scale + offset;
        return Math.abs(value) < Numbers.MARKER_SIZE && isValid(value, unpacked) ? unpacked : Double.NaN;
    }

    /**
     * Whether a value is in the valid range. If the range could refer to packed or unpacked values, either reading will
     * do.
     */
    private boolean isValid(double value, double unpacked) {
        boolean asStored = value >= least && value <= greatest;
        if (!limitsMayBeUnpacked) {
            return asStored;
        }
        double rounding = Math.abs(scale);
        boolean asUnpacked = unpacked >= least - rounding && unpacked <= greatest + rounding;
        if (asStored && !asUnpacked && !limitsWereDoubted) {
            limitsWereDoubted = true;
            doubts.add(
                    "has values of " + variable.name() + ", such as " + (float) unpacked + ", that are in its valid"
                            + " range only before they are unpacked; they are kept, so mark them with _FillValue if they are holes");
        }
        return asStored || asUnpacked;
    }
}
