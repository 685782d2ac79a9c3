package org.jgeoclaw.python.runtime.text;

import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Python 3's format specification. A part that is not given is empty, 0 or, for the precision, negative. A
 * specification that does not suit its value causes an {@link IllegalArgumentException}.
 */
public record FormatSpec(
        String fill,
        String align,
        String sign,
        boolean positiveZero,
        boolean alternate,
        boolean zeros,
        int width,
        String separator,
        int precision,
        char type) {

    private static final Pattern SYNTAX =
            Pattern.compile("(?s)(?:(.)?([<>=^]))?([-+ ]?)(z?)(#?)(0?)(\\d{0,8})([,_]?)(?:\\.(\\d{1,8}))?([a-zA-Z%]?)");

    public static FormatSpec parse(String text) {
        Matcher parts = SYNTAX.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("Invalid format specifier '" + text + "'");
        }
        boolean zeros = !parts.group(6).isEmpty();
        return new FormatSpec(
                parts.group(1) != null ? parts.group(1) : zeros ? "0" : " ",
                parts.group(2) != null ? parts.group(2) : "",
                parts.group(3),
                !parts.group(4).isEmpty(),
                !parts.group(5).isEmpty(),
                zeros,
                Integer.parseInt("0" + parts.group(7)),
                parts.group(8),
                parts.group(9) != null ? Integer.parseInt(parts.group(9)) : -1,
                parts.group(10).isEmpty() ? 0 : parts.group(10).charAt(0));
    }

    public String format(double value) {
        char style =
                switch (type) {
                    case 0, 'e', 'f', 'g', 'E', 'F', 'G' -> Character.toLowerCase(type);
                    case 'n' -> 'g';
                    case '%' -> 'f';
                    default -> throw unsuited("float");
                };
        String digits = FloatText.magnitude(Math.abs(type == '%' ? 100 * value : value), style, precision, alternate);
        boolean negative = FloatText.isNegative(value) && !(positiveZero && digits.matches("[0.]+(e.*)?"));
        int whole = 0;
        while (whole < digits.length() && Character.isDigit(digits.charAt(whole))) {
            whole++;
        }
        return number(negative, "", digits.substring(0, whole), digits.substring(whole) + (type == '%' ? "%" : ""), 3);
    }

    public String format(BigInteger value) {
        if ("efgEFG%".indexOf(type) >= 0) {
            return format(value.doubleValue());
        }
        int radix =
                switch (type) {
                    case 0, 'd', 'n', 'c' -> 10;
                    case 'b' -> 2;
                    case 'o' -> 8;
                    case 'x', 'X' -> 16;
                    default -> throw unsuited("int");
                };
        if (precision >= 0) {
            throw new IllegalArgumentException("Precision not allowed in integer format specifier");
        }
        if (type == 'c') {
            return number(false, "", "", Character.toString(value.intValue()), 3);
        }
        String prefix = alternate && radix != 10 ? "0" + type : "";
        return number(value.signum() < 0, prefix, value.abs().toString(radix), "", radix == 10 ? 3 : 4);
    }

    public String format(String value) {
        if ((type != 0 && type != 's') || !(sign + separator).isEmpty() || alternate || align.equals("=")) {
            throw unsuited("str");
        }
        boolean cut = precision >= 0 && precision < length(value);
        return pad("", cut ? value.substring(0, value.offsetByCodePoints(0, precision)) : value, "<");
    }

    private IllegalArgumentException unsuited(String kind) {
        return new IllegalArgumentException(
                "Unknown format code '" + (type == 0 ? 's' : type) + "' for object of type '" + kind + "'");
    }

    private String number(boolean negative, String prefix, String whole, String rest, int group) {
        String lead = (negative ? "-" : sign.replace("-", "")) + prefix;
        String usual = zeros ? "=" : ">";
        // Zeros that pad a number are grouped like its digits.
        boolean padded = fill.equals("0") && (align.isEmpty() ? usual : align).equals("=") && !whole.isEmpty();
        int least = padded ? width - lead.length() - rest.length() : 0;
        StringBuilder reversed = new StringBuilder();
        for (int n = 0; n < whole.length() || reversed.length() < least; n++) {
            reversed.append(n > 0 && n % group == 0 ? separator : "");
            reversed.append(n < whole.length() ? whole.charAt(whole.length() - 1 - n) : '0');
        }
        String body = reversed.reverse() + rest;
        return pad(lead, Character.isUpperCase(type) ? body.toUpperCase(Locale.ROOT) : body, usual);
    }

    private String pad(String lead, String body, String usual) {
        int missing = Math.max(0, width - lead.length() - length(body));
        return switch (align.isEmpty() ? usual : align) {
            case "<" -> lead + body + fill.repeat(missing);
            case ">" -> fill.repeat(missing) + lead + body;
            case "=" -> lead + fill.repeat(missing) + body;
            default -> fill.repeat(missing / 2) + lead + body + fill.repeat(missing - missing / 2);
        };
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
