package org.jgeoclaw.python.runtime.patch;

import org.jspecify.annotations.Nullable;
import org.python.core.PyFunction;
import org.python.core.PyListDerived;
import org.python.core.PyObject;
import org.python.core.PyObjectDerived;
import org.python.core.PySequence;
import org.python.core.PyString;
import org.python.modules._collections.PyDeque;

/**
 * CPython joins or repeats a sequence only after the right operand has declined to do arithmetic with it, while Jython asks
 * the sequence first. The order decides whether {@code corner += numpy.array([360, 0])} adds to a list or appends to it.
 */
public final class SequencePatches {
    private SequencePatches() {}

    /**
     * Lets the right operand of += go first. A subclass of list is exempt, since CPython always appends to one of
     * those.
     */
    @Before(type = PyObject.class, method = "_iadd")
    public static @Nullable PyObject addInPlace(PyObject sequence, PyObject other) {
        return givesWay(sequence, "__iadd__", other) && !(sequence instanceof PyListDerived)
                ? other.__radd__(sequence)
                : null;
    }

    @Before(type = PyObject.class, method = "_mul")
    public static @Nullable PyObject multiply(PyObject sequence, PyObject other) {
        return givesWay(sequence, "__mul__", other) ? other.__rmul__(sequence) : null;
    }

    @Before(type = PyObject.class, method = "_imul")
    public static @Nullable PyObject multiplyInPlace(PyObject sequence, PyObject other) {
        return givesWay(sequence, "__imul__", other) && givesWay(sequence, "__mul__", other)
                ? other.__rmul__(sequence)
                : null;
    }

    /** Whether a sequence lets the right operand go first. A subclass that defines the operator in Python does not. */
    private static boolean givesWay(PyObject left, String operator, PyObject right) {
        boolean sequence = (left instanceof PySequence && !(left instanceof PyString)) || left instanceof PyDeque;
        if (!sequence || !(right instanceof PyObjectDerived)) {
            return false;
        }
        return !(left.getType().lookup(operator) instanceof PyFunction);
    }
}
