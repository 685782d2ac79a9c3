package org.jgeoclaw.python.runtime.patch;

import org.jgeoclaw.python.runtime.text.FloatText;
import org.jgeoclaw.python.runtime.text.FormatSpec;
import org.jgeoclaw.python.runtime.text.Text;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;
import org.python.core.PyFloat;
import org.python.core.PyInteger;
import org.python.core.PyLong;
import org.python.core.PyNewWrapper;
import org.python.core.PyObject;
import org.python.core.PyString;
import org.python.core.PyTuple;
import org.python.core.PyType;

/** Numbers are read, written and divided as in CPython. */
public final class NumberPatches {
    private NumberPatches() {}

    @Before(type = PyFloat.class, method = "float___repr__")
    public static PyString repr(PyFloat number) {
        return new PyString(FloatText.repr(number.getValue()));
    }

    @Before(type = PyFloat.class, method = "float___str__")
    public static @Nullable PyString str(PyFloat number) {
        return Dialect.printsAsPython3() ? repr(number) : null;
    }

    @Before(type = PyLong.class, method = "long_toString")
    public static @Nullable String withoutL(PyLong number) {
        return Dialect.printsAsPython3() ? number.getValue().toString() : null;
    }

    @Before(type = PyFloat.class, method = "float___format__")
    public static @Nullable PyObject formatFloat(PyFloat number, PyObject spec) {
        return format(number, spec);
    }

    @Before(type = PyInteger.class, method = "int___format__")
    public static @Nullable PyObject formatInt(PyInteger number, PyObject spec) {
        return format(number, spec);
    }

    @Before(type = PyLong.class, method = "long___format__")
    public static @Nullable PyObject formatLong(PyLong number, PyObject spec) {
        return format(number, spec);
    }

    private static @Nullable PyObject format(PyObject number, PyObject spec) {
        if (!Dialect.printsAsPython3() || !(spec instanceof PyString text)) {
            return null;
        }
        if (text.getString().isEmpty()) {
            return number.__str__();
        }
        try {
            FormatSpec parsed = FormatSpec.parse(Text.decoded(text));
            return Text.of(
                    number instanceof PyFloat real
                            ? parsed.format(real.getValue())
                            : parsed.format(((PyLong) number.__long__()).getValue()));
        } catch (IllegalArgumentException e) {
            throw Py.ValueError(e.getMessage());
        }
    }

    @Before(type = PyFloat.class, method = "float_new")
    public static @Nullable PyObject parseFloat(
            PyNewWrapper wrapper, boolean init, PyType type, PyObject[] arguments, String[] keywords) {
        dropUnderscores(arguments);
        return null;
    }

    @Before(type = PyInteger.class, method = "int_new")
    public static @Nullable PyObject parseInt(
            PyNewWrapper wrapper, boolean init, PyType type, PyObject[] arguments, String[] keywords) {
        dropUnderscores(arguments);
        return null;
    }

    private static void dropUnderscores(PyObject[] arguments) {
        if (arguments.length > 0
                && arguments[0] instanceof PyString text
                && text.getString().contains("_")
                && Dialect.inTranslatedCode()) {
            arguments[0] = Text.of(Text.decoded(text).replaceAll("(?<=\\d)_(?=\\d)", ""));
        }
    }

    /** Jython floors the rounded quotient, so that 1 // 0.1 is 10 where CPython has 9. */
    @Before(type = PyFloat.class, method = "float___floordiv__")
    public static @Nullable PyObject floorDivide(PyFloat dividend, PyObject divisor) {
        return divisible(dividend, divisor) ? floorQuotient(value(dividend), value(divisor)) : null;
    }

    @Before(type = PyFloat.class, method = "float___rfloordiv__")
    public static @Nullable PyObject floorDivideReflected(PyFloat divisor, PyObject dividend) {
        return divisible(dividend, divisor) ? floorQuotient(value(dividend), value(divisor)) : null;
    }

    @Before(type = PyFloat.class, method = "float___divmod__")
    public static @Nullable PyObject divmod(PyFloat dividend, PyObject divisor) {
        return quotientAndRemainder(dividend, divisor);
    }

    @Before(type = PyFloat.class, method = "__rdivmod__")
    public static @Nullable PyObject divmodReflected(PyFloat divisor, PyObject dividend) {
        return quotientAndRemainder(dividend, divisor);
    }

    private static @Nullable PyObject quotientAndRemainder(PyObject dividend, PyObject divisor) {
        if (!divisible(dividend, divisor)) {
            return null;
        }
        double x = value(dividend);
        double y = value(divisor);
        return new PyTuple(floorQuotient(x, y), new PyFloat(x).__mod__(new PyFloat(y)));
    }

    @Before(type = PyFloat.class, method = "_pow")
    public static @Nullable PyFloat refuseOverflow(double base, double exponent) {
        boolean finite = base != 0 && Double.isFinite(base) && Double.isFinite(exponent);
        if (finite && Double.isInfinite(Math.pow(base, exponent)) && Dialect.inTranslatedCode()) {
            throw Py.OverflowError("Numerical result out of range");
        }
        return null;
    }

    static boolean isReal(PyObject value) {
        return value instanceof PyFloat || value instanceof PyInteger || value instanceof PyLong;
    }

    private static boolean divisible(PyObject dividend, PyObject divisor) {
        return isReal(dividend) && isReal(divisor) && value(divisor) != 0;
    }

    private static double value(PyObject number) {
        return number instanceof PyFloat real ? real.getValue() : number.asDouble();
    }

    private static PyFloat floorQuotient(double x, double y) {
        double remainder = x % y;
        double quotient = Math.rint((x - remainder) / y) - (remainder != 0 && (remainder < 0) != (y < 0) ? 1 : 0);
        return new PyFloat(quotient == 0 ? Math.copySign(0, x / y) : quotient);
    }
}
