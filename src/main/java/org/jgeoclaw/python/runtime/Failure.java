package org.jgeoclaw.python.runtime;

import org.jgeoclaw.python.runtime.text.Text;
import org.python.core.Py;
import org.python.core.PyException;
import org.python.core.PyObject;
import org.python.core.PyTraceback;

/** Puts an uncaught exception into one message: the user's file, the line and the cause. */
final class Failure {
    private static final String WAY_OUT = "--python python3";

    private static final String MISSING_ATTRIBUTE = "(module|type object|'(module|str|unicode|int|long|float|list|tuple"
            + "|dict|bytes|bytearray|\\w*File|\\w*IO|\\w*Path|date\\w*|time\\w*|\\w+\\.[\\w.]+)' object) .*";
    private static final String MISSING_OPTION = ".*((unexpected|takes no|invalid) keyword|can't be coerced"
            + "|unsupported format character|bad directive|buffer|typecode must be|fractional power|pow\\(\\) ).*";

    private Failure() {}

    static String describe(PyException error, String script, Importer importer) {
        error.normalize();
        String place = script;
        String origin = script;
        for (PyObject at = error.traceback; at instanceof PyTraceback entry; at = entry.tb_next) {
            String file = entry.tb_frame.f_code.co_filename;
            origin = file;
            // Report the line that called eval or exec, which is more use than a line within their string.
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
        return place + ": " + cause(error, importer.isStandard(origin));
    }

    private static String cause(PyException error, boolean inStandardModule) {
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
        boolean lacking = mayBeOurs(error, message) || (inStandardModule && mayBeOlder(error, type));
        return lacking && !message.contains("--python")
                ? cause + " (if your own Python has this, use " + WAY_OUT + ")"
                : cause;
    }

    /** Whether the error could come from using a module, a function or an option that only Python 3 has. */
    private static boolean mayBeOurs(PyException error, String message) {
        return error.match(Py.ImportError)
                || (error.match(Py.AttributeError) && message.matches(MISSING_ATTRIBUTE))
                || ((error.match(Py.TypeError) || error.match(Py.ValueError)) && message.matches(MISSING_OPTION));
    }

    /**
     * Whether a standard module may have raised the error only because it is Python 2.7's version. The modules re and
     * struct name their exceptions "error".
     */
    private static boolean mayBeOlder(PyException error, String type) {
        return error.match(Py.TypeError)
                || error.match(Py.AttributeError)
                || error.match(Py.NotImplementedError)
                || type.equals("error");
    }
}
