package org.jgeoclaw.python.runtime;

import org.jgeoclaw.python.runtime.text.Text;
import org.python.core.Py;
import org.python.core.PyException;
import org.python.core.PyObject;
import org.python.core.PyTraceback;

/** Puts an uncaught exception into one message: the user's file, the line and the cause. */
final class Failure {
    private static final String WAY_OUT = "--python python3";

    private Failure() {}

    static String describe(PyException error, String script, Importer importer) {
        error.normalize();
        String place = script;
        for (PyObject at = error.traceback; at instanceof PyTraceback entry; at = entry.tb_next) {
            String file = entry.tb_frame.f_code.co_filename;
            // The line that called eval or exec says more than the line within their string.
            if (!importer.isLibrary(file) && (!file.startsWith("<") || file.equals(script))) {
                place = file + ", line " + entry.tb_lineno;
            }
        }
        if (error.match(Py.SyntaxError) && error.value.__getattr__("lineno").isIndex()) {
            String file = Text.str(error.value.__getattr__("filename"));
            String where = file + ", line " + error.value.__getattr__("lineno");
            return (file.startsWith("<") && !file.equals(script) ? place + ": " : "") + where + ": SyntaxError: "
                    + Text.str(error.value.__getattr__("msg"));
        }
        return place + ": " + cause(error);
    }

    private static String cause(PyException error) {
        if (Sources.isTooLarge(error)) {
            return "a function or a module is too long for the built-in Python; split it, or use " + WAY_OUT;
        }
        if (error.value.__tojava__(Throwable.class) instanceof Throwable java) {
            if (java instanceof OutOfMemoryError) {
                return "the memory is used up; allow more with JGEOCLAW_JAVA_OPTIONS=-Xmx<size>";
            }
            return java.getClass().getName().startsWith("org.jgeoclaw.")
                    ? String.valueOf(java.getMessage())
                    : java.toString().lines().findFirst().orElse("");
        }
        String message = Text.str(error.value).strip();
        String type = Text.str(error.type.__getattr__("__name__"));
        String cause = message.isEmpty() ? type : type + ": " + message;
        return mayBeOurs(error, message) && !message.contains("--python")
                ? cause + " (if your own Python has this, use " + WAY_OUT + ")"
                : cause;
    }

    /** Whether the error is what a module, a function or an option that only Python 3 has would cause. */
    private static boolean mayBeOurs(PyException error, String message) {
        return error.match(Py.ImportError)
                || (error.match(Py.AttributeError)
                        && message.matches(
                                "(module|type object|'(module|str|unicode|int|long|float|list|dict|bytes|\\w*File|\\w*Path|date\\w*)' object) .*"))
                || (error.match(Py.TypeError) && message.matches(".*(unexpected|takes no|invalid) keyword.*"));
    }
}
