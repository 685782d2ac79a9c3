package org.jgeoclaw.python.runtime.syntax;

import java.math.BigInteger;
import org.jgeoclaw.python.runtime.syntax.Token.Form;

/** Reads numbers, and the escapes in strings. */
final class Literals {
    private static final String ESCAPES = "\\'\"abfnrtv";
    private static final String ESCAPED = "\\'\"\007\b\f\n\r\t\013";

    private Literals() {}

    static boolean isDigit(char c, int radix) {
        return c < 128 && Character.digit(c, radix) >= 0;
    }

    static Token number(Cursor source) {
        int radix = source.peek(0) != '0'
                ? 10
                : switch (Character.toLowerCase(source.peek(1))) {
                    case 'x' -> 16;
                    case 'o' -> 8;
                    case 'b' -> 2;
                    default -> 10;
                };
        if (radix != 10) {
            source.take();
            source.take();
            source.accept("_");
            String digits = digits(source, radix);
            if (digits.isEmpty()) {
                throw source.fault("invalid number");
            }
            return new Token(Form.INTEGER, new BigInteger(digits, radix).toString(), source.line());
        }
        String whole = digits(source, 10);
        String text = source.accept(".") ? whole + "." + digits(source, 10) : whole;
        boolean signed = source.peek(1) == '+' || source.peek(1) == '-';
        if (Character.toLowerCase(source.peek(0)) == 'e' && isDigit(source.peek(signed ? 2 : 1), 10)) {
            text += source.take() + (signed ? String.valueOf(source.take()) : "") + digits(source, 10);
        }
        if (source.accept("j") || source.accept("J")) {
            return new Token(Form.IMAGINARY, text, source.line());
        }
        if (!text.equals(whole)) {
            return new Token(Form.FLOAT, text, source.line());
        }
        BigInteger value = new BigInteger(whole);
        if (whole.startsWith("0") && value.signum() != 0) {
            throw source.fault("an integer may not start with 0");
        }
        return new Token(Form.INTEGER, value.toString(), source.line());
    }

    private static String digits(Cursor source, int radix) {
        StringBuilder digits = new StringBuilder();
        while (isDigit(source.peek(0), radix)) {
            digits.append(source.take());
            if (source.peek(0) == '_' && isDigit(source.peek(1), radix)) {
                source.take();
            }
        }
        return digits.toString();
    }

    /** Appends the meaning of what follows a backslash. */
    static void escape(Cursor source, boolean bytes, StringBuilder value) {
        int simple = ESCAPES.indexOf(source.peek(0));
        if (simple >= 0) {
            source.take();
            value.append(ESCAPED.charAt(simple));
        } else if (isDigit(source.peek(0), 8)) {
            int code = 0;
            for (int n = 0; n < 3 && isDigit(source.peek(0), 8); n++) {
                code = 8 * code + source.take() - '0';
            }
            value.appendCodePoint(bytes ? code & 0xff : code);
        } else if (source.accept("x")) {
            value.appendCodePoint(hexadecimal(source, 2));
        } else if (!bytes && (source.sees("u") || source.sees("U"))) {
            value.appendCodePoint(hexadecimal(source, source.take() == 'u' ? 4 : 8));
        } else if (!bytes && source.accept("N{")) {
            value.appendCodePoint(named(source));
        } else if (!source.accept("\n")) {
            value.append('\\');
        }
    }

    private static int hexadecimal(Cursor source, int count) {
        long code = 0;
        for (int n = 0; n < count; n++) {
            if (!isDigit(source.peek(0), 16)) {
                throw source.fault("this escape needs " + count + " hexadecimal digits");
            }
            code = 16 * code + Character.digit(source.take(), 16);
        }
        if (code > Character.MAX_CODE_POINT) {
            throw source.fault("no character has this code");
        }
        return (int) code;
    }

    private static int named(Cursor source) {
        StringBuilder name = new StringBuilder();
        while (!source.atEnd() && !source.accept("}")) {
            name.append(source.take());
        }
        try {
            return Character.codePointOf(name.toString());
        } catch (IllegalArgumentException e) {
            throw source.fault("no character has this name");
        }
    }
}
