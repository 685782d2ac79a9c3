package org.jgeoclaw.io.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A format for one number, such as "%15.7e ", with the digits that C and Python give it. */
public final class Printf {
    private static final Pattern FORMAT =
            Pattern.compile("([^%]*)%([-+ 0]*)(\\d{0,3})(?:\\.(\\d{0,3}))?l?([a-zEFG])([^%]*)");

    private final String before;
    private final String after;
    private final String plus;
    private final boolean flushLeft;
    private final boolean zeroFilled;
    private final int width;
    private final int precision;
    private final char style;
    private final boolean capitals;

    /** Throws {@link IllegalArgumentException} if the text does not format exactly one number. */
    public Printf(String format) {
        Matcher parts = FORMAT.matcher(format);
        if (!parts.matches() || !"eEfFgGdisr".contains(parts.group(5))) {
            throw new IllegalArgumentException(
                    "'" + format.strip() + "' is not a format for one number, such as %15.7e");
        }
        String flags = parts.group(2);
        before = parts.group(1);
        plus = flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        flushLeft = flags.contains("-");
        zeroFilled = flags.contains("0") && !flushLeft;
        width = Integer.parseInt("0" + parts.group(3));
        precision = parts.group(4) == null ? 6 : Integer.parseInt("0" + parts.group(4));
        style = Character.toLowerCase(parts.group(5).charAt(0));
        capitals = style != parts.group(5).charAt(0);
        after = parts.group(6);
    }

    /**
     * Appends a formatted value. Throws {@link IllegalArgumentException} if an integer format meets a value that is not
     * finite.
     */
    public void append(StringBuilder text, double value) {
        boolean whole = style == 'd' || style == 'i';
        boolean negative = whole ? value <= -1 : !Double.isNaN(value) && Math.copySign(1, value) < 0;
        String sign = negative ? "-" : plus;
        String digits = unsigned(Math.abs(value), whole);
        int padding = width - sign.length() - digits.length();
        fill(text.append(before), ' ', flushLeft || zeroFilled ? 0 : padding);
        fill(text.append(sign), '0', zeroFilled ? padding : 0);
        fill(text.append(capitals ? digits.toUpperCase(Locale.ROOT) : digits), ' ', flushLeft ? padding : 0);
        text.append(after);
    }

    private static StringBuilder fill(StringBuilder text, char filler, int count) {
        for (int n = 0; n < count; n++) {
            text.append(filler);
        }
        return text;
    }

    private String unsigned(double size, boolean whole) {
        if (!Double.isFinite(size)) {
            if (whole) {
                throw new IllegalArgumentException(size + " cannot be written as a whole number");
            }
            return Double.isNaN(size) ? "nan" : "inf";
        }
        return switch (style) {
            case 'e' -> scientific(size, precision);
            case 'f' -> fixed(size, precision);
            case 'g' -> general(size, Math.max(1, precision));
            case 'd', 'i' -> fixed(Math.floor(size), 0);
            default -> Double.toString(size).replace('E', 'e');
        };
    }

    private static String fixed(double size, int decimals) {
        if (decimals > Decimal.MOST_DIGITS || size * Math.pow(10, decimals) >= 1e17) {
            return new BigDecimal(size)
                    .setScale(decimals, RoundingMode.HALF_EVEN)
                    .toPlainString();
        }
        return withPoint(Long.toString(size < 1e-30 ? 0 : Decimal.scaled(size, decimals)), decimals)
                .toString();
    }

    private static StringBuilder withPoint(String digits, int decimals) {
        StringBuilder text =
                fill(new StringBuilder(), '0', decimals + 1 - digits.length()).append(digits);
        return decimals == 0 ? text : text.insert(text.length() - decimals, '.');
    }

    private static String scientific(double size, int decimals) {
        int exponent = 0;
        String digits = "0";
        if (size > 1e-98 && size < 1e98 && decimals < Decimal.MOST_DIGITS) {
            exponent = (int) Math.floor(Math.getExponent(size) * 0.3010299956639812) - 1; // too small by 1 or 2
            do {
                exponent++;
                digits = Long.toString(Decimal.scaled(size, decimals - exponent));
            } while (digits.length() > decimals + 1);
        } else if (size > 0) {
            BigDecimal rounded = new BigDecimal(size).round(new MathContext(decimals + 1, RoundingMode.HALF_EVEN));
            exponent = rounded.precision() - rounded.scale() - 1;
            digits = rounded.scaleByPowerOfTen(decimals - exponent)
                    .toBigIntegerExact()
                    .toString();
        }
        return withPoint(digits, decimals)
                .append(exponent < 0 ? "e-" : "e+")
                .append(Math.abs(exponent) < 10 ? "0" : "")
                .append(Math.abs(exponent))
                .toString();
    }

    private static String general(double size, int figures) {
        String scientific = scientific(size, figures - 1);
        int letter = scientific.indexOf('e');
        int exponent = Integer.parseInt(scientific.substring(letter + 1));
        return exponent < -4 || exponent >= figures
                ? trimmed(scientific.substring(0, letter)) + scientific.substring(letter)
                : trimmed(fixed(size, figures - 1 - exponent));
    }

    private static String trimmed(String digits) {
        int end = digits.length();
        while (digits.lastIndexOf('.', end - 1) >= 0 && "0.".indexOf(digits.charAt(end - 1)) >= 0) {
            end--;
        }
        return digits.substring(0, end);
    }
}
