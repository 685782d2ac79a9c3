package org.jgeoclaw.io.results;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jgeoclaw.io.text.Numbers;

/**
 * A number as it was read from a file.
 *
 * @param rounding how far it may be from the number that was computed
 */
public record Rounded(double value, double rounding) {
    /** A number with fewer decimals was probably written in its shortest exact form. */
    private static final int FEWEST_ROUNDED_DECIMALS = 4;

    /** Whether the two computed numbers may have been within a margin of each other. */
    public boolean matches(Rounded other, double margin) {
        return Math.abs(value - other.value) <= rounding + other.rounding + margin;
    }

    static Optional<Rounded> parse(String word) {
        OptionalDouble value = Numbers.parse(word);
        return value.isEmpty()
                ? Optional.empty()
                : Optional.of(new Rounded(
                        value.getAsDouble(), ofText(word.toCharArray(), word.length(), value.getAsDouble())));
    }

    /** Half a unit in the last place of a word that is known to be a number. */
    static double ofText(char[] word, int length, double value) {
        int point = 0;
        while (point < length && word[point] != '.') {
            point++;
        }
        int end = point + 1;
        while (end < length && Character.isDigit(word[end])) {
            end++;
        }
        int decimals = end - point - 1;
        if (decimals < FEWEST_ROUNDED_DECIMALS || !Double.isFinite(value) || (value == 0 && end < length)) {
            return 0;
        }
        double exponent = 0;
        int sign = 1;
        for (int at = end; at < length; at++) {
            if (word[at] == '-') {
                sign = -1;
            } else if (Character.isDigit(word[at])) {
                exponent = 10 * exponent + (word[at] - '0');
            }
        }
        return 0.5 * Math.pow(10, sign * exponent - decimals) + Math.ulp(value);
    }
}
