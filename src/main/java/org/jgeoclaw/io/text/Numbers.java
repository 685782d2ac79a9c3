package org.jgeoclaw.io.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as Fortran's list-directed input spells them. */
public final class Numbers {
    /** No elevation is this large, so such a value in a grid file marks a missing one, however it has been rounded. */
    public static final double MARKER_SIZE = 1e30;

    /** A real number. The exponent's letter may be E, D or Q, and may be left out before a sign. */
    private static final Pattern REAL =
            Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:[eEdDqQ]([+-]?\\d++)|([+-]\\d++))?");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d++,\\d++(?:[eEdD][+-]?\\d++)?,?");
    private static final Pattern REPEAT = Pattern.compile("([1-9]\\d{0,8})\\*(.+)");

    /** A double holds any integer with this many digits exactly. */
    static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Numbers() {}

    /** A word that stands for several copies of another, such as 3*0.5. */
    record Repeat(int count, String word) {
        static Repeat of(String word) {
            Matcher match = word.indexOf('*') > 0 ? REPEAT.matcher(word) : null;
            return match != null && match.matches()
                    ? new Repeat(Integer.parseInt(match.group(1)), match.group(2))
                    : new Repeat(1, word);
        }
    }

    /** The value of a word, which may be infinite or NaN; nothing if it is not a number. */
    public static OptionalDouble parse(String word) {
        double quick = parseShort(word.toCharArray(), 0, word.length());
        if (!Double.isNaN(quick)) {
            return OptionalDouble.of(quick);
        }
        Matcher match = REAL.matcher(word.replace('\u2212', '-')); // the typographer's minus
        if (match.matches()) {
            String exponent = match.group(2) != null ? match.group(2) : match.group(3);
            return OptionalDouble.of(Double.parseDouble(match.group(1) + (exponent == null ? "" : "e" + exponent)));
        }
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "inf", "+inf", "infinity", "+infinity" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "-inf", "-infinity" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
            case "nan", "-nan", "+nan", "-nan(ind)", "1.#qnan", "-1.#qnan", "-1.#ind" -> OptionalDouble.of(Double.NaN);
            default -> OptionalDouble.empty();
        };
    }

    public static boolean isNumber(String word) {
        return parse(word).isPresent();
    }

    /**
     * The value of a number whose digits and power of ten are both exact in a double, so that one operation rounds it
     * correctly (Clinger, 1990). NaN for any other word.
     */
    public static double parseShort(char[] text, int start, int end) {
        int at = start < end && (text[start] == '-' || text[start] == '+') ? start + 1 : start;
        long digits = 0;
        int count = 0;
        int point = -1;
        for (; at < end; at++) {
            char c = text[at];
            if (c >= '0' && c <= '9' && digits < 1L << 53) {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                break;
            }
        }
        int power = point < 0 ? 0 : point - count;
        if (at < end) {
            power += shortExponent(text, at, end);
        }
        if (count == 0 || digits > 1L << 53 || Math.abs(power) >= POWERS_OF_TEN.length) {
            return Double.NaN;
        }
        double size = power < 0 ? digits / POWERS_OF_TEN[-power] : digits * POWERS_OF_TEN[power];
        return text[start] == '-' ? -size : size;
    }

    /** Returns digits / 10^afterPoint, which is correctly rounded if there are at most {@link #EXACT_DIGITS} digits. */
    static double decimal(long digits, int afterPoint) {
        return digits / POWERS_OF_TEN[afterPoint];
    }

    /** The value of a number of any length that has no letter but E. NaN for any other word. */
    static double parseLong(char[] text, int start, int end) {
        for (int at = start; at < end; at++) {
            char c = text[at];
            boolean sign = (c == '-' || c == '+') && (at == start || (text[at - 1] | ' ') == 'e');
            if (!(c >= '0' && c <= '9') && c != '.' && !sign && (c | ' ') != 'e') {
                return Double.NaN;
            }
        }
        try {
            return JavaDoubleParser.parseDouble(text, start, end - start);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Whether a word may be one number with a decimal comma, although it is read as two. */
    public static boolean mayHaveDecimalComma(String word) {
        return word.indexOf(',') > 0 && DECIMAL_COMMA.matcher(word).matches();
    }

    /**
     * Parses an exponent made of E or D, an optional sign and up to three digits. Anything else gives a power that is
     * far too large to use.
     */
    private static int shortExponent(char[] text, int start, int end) {
        int unusable = 1 << 30;
        int at = start + 1 < end && (text[start + 1] == '-' || text[start + 1] == '+') ? start + 2 : start + 1;
        if (((text[start] | ' ') != 'e' && (text[start] | ' ') != 'd') || at == end || end - at > 3) {
            return unusable;
        }
        int exponent = 0;
        for (; at < end; at++) {
            if (text[at] < '0' || text[at] > '9') {
                return unusable;
            }
            exponent = 10 * exponent + (text[at] - '0');
        }
        return text[start + 1] == '-' ? -exponent : exponent;
    }
}
