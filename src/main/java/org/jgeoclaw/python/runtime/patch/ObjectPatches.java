package org.jgeoclaw.python.runtime.patch;

import org.jspecify.annotations.Nullable;
import org.python.core.AbstractDict;
import org.python.core.Py;
import org.python.core.PyDictionary;
import org.python.core.PyFrame;
import org.python.core.PyInstance;
import org.python.core.PyObject;
import org.python.core.PyObjectDerived;
import org.python.core.PyString;
import org.python.core.PyTableCode;
import org.python.core.PyTuple;
import org.python.core.ThreadState;

/** Frames, comparisons, dicts and paths follow Python 3 where translated code uses them. */
public final class ObjectPatches {
    private ObjectPatches() {}

    /** A frame would otherwise take its caller's built-in names, which may be those of the other Python. */
    @Before(type = PyTableCode.class, method = "call")
    public static @Nullable PyObject chooseBuiltins(
            PyTableCode code, ThreadState state, PyFrame frame, PyObject closure) {
        frame.f_builtins = Dialect.isTranslated(code) ? Dialect.builtins() : Py.defaultSystemState.builtins;
        return null;
    }

    @Before(type = PyObject.class, method = "_lt")
    public static @Nullable PyObject less(PyObject a, PyObject b) {
        return isStrict(a, b) ? orReflected(a.__lt__(b), a, "<", b) : null;
    }

    @Before(type = PyObject.class, method = "_le")
    public static @Nullable PyObject lessOrEqual(PyObject a, PyObject b) {
        return isStrict(a, b) ? orReflected(a.__le__(b), a, "<=", b) : null;
    }

    @Before(type = PyObject.class, method = "_gt")
    public static @Nullable PyObject greater(PyObject a, PyObject b) {
        return isStrict(a, b) ? orReflected(a.__gt__(b), a, ">", b) : null;
    }

    @Before(type = PyObject.class, method = "_ge")
    public static @Nullable PyObject greaterOrEqual(PyObject a, PyObject b) {
        return isStrict(a, b) ? orReflected(a.__ge__(b), a, ">=", b) : null;
    }

    private static boolean isStrict(PyObject a, PyObject b) {
        boolean alike = (NumberPatches.isReal(a) && NumberPatches.isReal(b))
                || (a instanceof PyString && b instanceof PyString);
        return !alike && Dialect.inTranslatedCode();
    }

    /**
     * Finishes a comparison by Python 3's rules: tries the reflected operator, and then raises TypeError. Python 2
     * would order any two values, if need be by the names of their types.
     */
    private static @Nullable PyObject orReflected(@Nullable PyObject direct, PyObject a, String operator, PyObject b) {
        PyObject result = direct != null
                ? direct
                : switch (operator) {
                    case "<" -> b.__gt__(a);
                    case "<=" -> b.__ge__(a);
                    case ">" -> b.__lt__(a);
                    default -> b.__le__(a);
                };
        if (a instanceof AbstractDict || (result == null && !hasCmp(a) && !hasCmp(b))) {
            throw Py.TypeError("'" + operator + "' not supported between instances of '"
                    + a.getType().fastGetName() + "' and '" + b.getType().fastGetName() + "'");
        }
        return result;
    }

    /**
     * Whether a value defines __cmp__. Some classes of Python 2's library, such as Decimal, are ordered by that method
     * alone.
     */
    private static boolean hasCmp(PyObject value) {
        return (value instanceof PyObjectDerived || value instanceof PyInstance)
                && value.__findattr__("__cmp__") != null;
    }

    @Before(type = PyObject.class, method = "_basic_or")
    public static @Nullable PyObject union(PyObject a, PyObject b) {
        return a instanceof AbstractDict && b instanceof AbstractDict ? update(a.invoke("copy"), b) : null;
    }

    @Before(type = PyObject.class, method = "_basic_ior")
    public static @Nullable PyObject update(PyObject a, PyObject b) {
        if (!(a instanceof AbstractDict)) {
            return null;
        }
        a.invoke("update", b);
        return a;
    }

    @Before(type = PyDictionary.class, method = "dict_popitem")
    public static @Nullable PyObject popLast(PyDictionary dict) {
        if (dict.getMap().isEmpty()) {
            return null;
        }
        PyObject key = dict.keys().__getitem__(-1);
        return new PyTuple(key, dict.getMap().remove(key));
    }

    @Before(type = Py.class, method = "fileSystemDecode")
    public static @Nullable String path(PyObject path) {
        PyObject conversion = path instanceof PyString ? null : path.__findattr__("__fspath__");
        return conversion == null ? null : Py.fileSystemDecode(conversion.__call__());
    }

    /** Drops the warnings that are about Jython, not about the script. */
    @Before(type = Py.class, method = "warning")
    public static boolean isNoise(PyObject category, String message) {
        return category.equals(Py.ImportWarning) || message.startsWith("PyTableCode.call caught");
    }
}
