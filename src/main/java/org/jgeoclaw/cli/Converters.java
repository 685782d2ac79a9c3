package org.jgeoclaw.cli;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jgeoclaw.physics.forcing.Sponge;
import picocli.CommandLine;

/** Converters that parse an option's value and check that it is in range. */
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

    static final class Widths implements CommandLine.ITypeConverter<Sponge> {
        @Override
        public Sponge convert(String text) {
            double[] widths = Stream.of(text.split(",", -1))
                    .mapToDouble(new Finite()::convert)
                    .toArray();
            if ((widths.length != 2 && widths.length != 4)
                    || Arrays.stream(widths).anyMatch(width -> width < 0)) {
                throw new CommandLine.TypeConversionException("'" + text + "' is not two or four widths");
            }
            double[] all = Arrays.copyOf(widths, 4);
            return new Sponge(all[0], all[1], all[2], all[3]);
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
