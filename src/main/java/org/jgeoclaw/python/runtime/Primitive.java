package org.jgeoclaw.python.runtime;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.python.core.Py;
import org.python.core.PyBuiltinFunction;
import org.python.core.PyObject;

/** A Python function written in Java. It has no frame, so it sees its caller's. */
@SuppressWarnings("serial")
final class Primitive extends PyBuiltinFunction {
    /**
     * The function's code. It takes all the arguments, and the keywords of those at the end that were passed by
     * keyword.
     */
    private final BiFunction<PyObject[], String[], PyObject> body;

    Primitive(String name, BiFunction<PyObject[], String[], PyObject> body) {
        super(name, "");
        this.body = body;
    }

    static void define(PyObject module, String name, Function<PyObject[], PyObject> body) {
        module.__setattr__(name, new Primitive(name, (arguments, keywords) -> {
            if (keywords.length > 0) {
                throw Py.TypeError(name + "() takes no keyword arguments");
            }
            return body.apply(arguments);
        }));
    }

    @Override
    public PyObject __call__(PyObject[] arguments, String[] keywords) {
        return body.apply(arguments, keywords);
    }
}
