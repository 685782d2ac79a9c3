package org.jgeoclaw.python.runtime.patch;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.python.core.CodeFlag;
import org.python.core.CompilerFlags;
import org.python.core.Py;
import org.python.core.PyBaseCode;
import org.python.core.PyFrame;
import org.python.core.PyStringMap;

/**
 * Tells whether the rules of Python 2 or Python 3 apply. Translated Python 3 code runs among libraries that are Python
 * 2.
 */
public final class Dialect {
    /** A system property, to be set before Jython starts if the main script is Python 3. */
    public static final String PROPERTY = "jgeoclaw.python3";

    private static final boolean MAIN_IS_PYTHON_3 = Boolean.getBoolean(PROPERTY);

    /** The files of translated code. A code object has no room for a mark of ours, so it is recognised by its file. */
    private static final Set<String> TRANSLATED_FILES = ConcurrentHashMap.newKeySet();

    private Dialect() {}

    /** A separate class, so that the map is created only after Jython has started. */
    private static final class Builtins {
        static final PyStringMap NAMES = new PyStringMap();
    }

    /** The built-in names that translated code sees. */
    public static PyStringMap builtins() {
        return Builtins.NAMES;
    }

    /** Notes that this file is Python 3, and gives the flags to compile its translation with. */
    public static CompilerFlags adopt(String file) {
        TRANSLATED_FILES.add(file);
        return new CompilerFlags(CodeFlag.CO_FUTURE_DIVISION.flag | CodeFlag.CO_FUTURE_ABSOLUTE_IMPORT.flag);
    }

    public static boolean mainIsPython3() {
        return MAIN_IS_PYTHON_3;
    }

    /** Whether values are printed as in Python 3. If the main script is Python 3, that holds inside libraries too. */
    static boolean printsAsPython3() {
        return MAIN_IS_PYTHON_3 || (Py.defaultSystemState != null && inTranslatedCode());
    }

    static boolean inTranslatedCode() {
        PyFrame frame = Py.getFrame();
        return frame != null && frame.f_code != null && isTranslated(frame.f_code);
    }

    /**
     * Whether code is translated Python 3. The division flag tells a script's code from code that a library has
     * compiled from a string.
     */
    static boolean isTranslated(PyBaseCode code) {
        return TRANSLATED_FILES.contains(code.co_filename) && code.co_flags.isFlagSet(CodeFlag.CO_FUTURE_DIVISION);
    }
}
