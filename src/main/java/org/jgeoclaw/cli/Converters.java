package org.jgeoclaw.cli;

import picocli.CommandLine;

/** Option values that must be in a range. */
final class Converters {
    private Converters() {}

    static class Finite implements CommandLine.ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            try {
                double value = Double.parseDouble(text);
                if (Double.isFinite(value)) {
                    return value;
                }
            } catch (NumberFormatException e) {
                // reported below
            }
            throw new CommandLine.TypeConversionException("'" + text + "' is not a finite number");
        }
    }

    static final class Positive extends Finite {
        @Override
        public Double convert(String text) {
            double value = super.convert(text);
            if (value <= 0) {
                throw new CommandLine.TypeConversionException("'" + text + "' is not positive");
            }
            return value;
        }
    }
}
