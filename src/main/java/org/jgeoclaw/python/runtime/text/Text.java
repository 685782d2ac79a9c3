package org.jgeoclaw.python.runtime.text;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.python.core.Py;
import org.python.core.PyByteArray;
import org.python.core.PyFloat;
import org.python.core.PyInteger;
import org.python.core.PyLong;
import org.python.core.PyNone;
import org.python.core.PyObject;
import org.python.core.PyString;
import org.python.core.PyStringDerived;
import org.python.core.PyUnicode;

/**
 * Represents Python 3's one type of text with Python 2's two. Text is a {@code str} while it is ASCII, as every library
 * expects, and {@code unicode} otherwise. A {@code str} from a library that is not ASCII is taken for UTF-8. Python 3's
 * bytes are a subclass of {@code str}.
 */
public final class Text {
    private Text() {}

    public static PyString of(String text) {
        return isAscii(text) ? new PyString(text) : new PyUnicode(text);
    }

    private static boolean isAscii(String text) {
        for (int n = 0; n < text.length(); n++) {
            if (text.charAt(n) > 127) {
                return false;
            }
        }
        return true;
    }

    /** Encodes text as UTF-8, for the places where Jython takes only a {@code str}. */
    public static PyString encoded(String text) {
        return new PyString(new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    }

    public static String decoded(PyString text) {
        String characters = text.getString();
        if (text instanceof PyUnicode || isAscii(characters)) {
            return characters;
        }
        String decoded = new String(characters.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        // What is not UTF-8, such as '%c' % 233, is Latin-1.
        return decoded.indexOf('\uFFFD') < 0 ? decoded : characters;
    }

    public static boolean isBytes(PyObject value) {
        return value instanceof PyStringDerived && value.getType().fastGetName().equals("bytes");
    }

    public static String str(PyObject value) {
        if (value.getClass() == PyUnicode.class) {
            return ((PyUnicode) value).getString();
        }
        return isBytes(value) || value instanceof PyByteArray ? repr(value) : decoded(value.__str__());
    }

    public static String repr(PyObject value) {
        return decoded(value.__repr__());
    }

    /** A field of an f-string, whose conversion is "", "r", "s" or "a". */
    public static String field(PyObject value, String conversion, String spec) {
        return switch (conversion) {
            case "" -> format(value, spec);
            case "r" -> format(of(repr(value)), spec);
            case "s" -> format(of(str(value)), spec);
            case "a" -> format(of(escape(repr(value), true)), spec);
            default -> throw Py.ValueError("Unknown conversion specifier " + conversion);
        };
    }

    public static String format(PyObject value, String spec) {
        PyObject[] owner = new PyObject[1];
        value.getType().lookup_where("__format__", owner);
        boolean plain = value instanceof PyNone || PyObject.TYPE.equals(owner[0]) || isBytes(value);
        boolean number = value instanceof PyFloat || value instanceof PyInteger || value instanceof PyLong;
        if (spec.isEmpty() && (plain || (number && value.getType().fastGetName().equals("bool")))) {
            return str(value);
        }
        if (plain) {
            throw Py.TypeError(
                    "unsupported format string passed to " + value.getType().fastGetName() + ".__format__");
        }
        if (value instanceof PyString text && (PyString.TYPE.equals(owner[0]) || PyUnicode.TYPE.equals(owner[0]))) {
            try {
                return spec.isEmpty() ? str(text) : FormatSpec.parse(spec).format(decoded(text));
            } catch (IllegalArgumentException e) {
                throw Py.ValueError(e.getMessage());
            }
        }
        return str(value.__format__(of(spec)));
    }

    /** Python 3's repr of a string. */
    public static String quoted(String text) {
        String quote = text.contains("'") && !text.contains("\"") ? "\"" : "'";
        String body = text.replace("\\", "\\\\")
                .replace(quote, "\\" + quote)
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t");
        return quote + escape(body, false) + quote;
    }

    private static String escape(String text, boolean toAscii) {
        StringBuilder escaped = new StringBuilder();
        for (int c : text.codePoints().toArray()) {
            if (toAscii ? c < 128 : isPrintable(c)) {
                escaped.appendCodePoint(c);
            } else {
                escaped.append(String.format(Locale.ROOT, c < 256 ? "\\x%02x" : c < 65536 ? "\\u%04x" : "\\U%08x", c));
            }
        }
        return escaped.toString();
    }

    private static boolean isPrintable(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.PRIVATE_USE,
                    Character.SURROGATE,
                    Character.UNASSIGNED -> false;
            default -> c == ' ' || !Character.isSpaceChar(c);
        };
    }
}
