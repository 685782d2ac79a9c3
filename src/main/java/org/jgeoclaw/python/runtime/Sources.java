package org.jgeoclaw.python.runtime;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import jnr.constants.platform.Errno;
import org.jgeoclaw.python.runtime.patch.Dialect;
import org.jgeoclaw.python.runtime.syntax.Node;
import org.jgeoclaw.python.runtime.syntax.Parser;
import org.jgeoclaw.python.runtime.syntax.SourceText;
import org.jgeoclaw.python.runtime.syntax.SyntaxFault;
import org.jgeoclaw.python.runtime.text.Text;
import org.jgeoclaw.python.runtime.translation.Splitter;
import org.jgeoclaw.python.runtime.translation.Translator;
import org.python.antlr.base.mod;
import org.python.core.CompileMode;
import org.python.core.CompilerFlags;
import org.python.core.Py;
import org.python.core.PyCode;
import org.python.core.PyException;
import org.python.core.PySyntaxError;
import org.python.core.imp;

/** Compiles the user's code, in the Python that it is written in. */
final class Sources {
    private Sources() {}

    static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw Py.IOError(Errno.ENOENT, Text.of(file.toString()));
        } catch (IOException e) {
            throw Py.IOError(e);
        }
    }

    /** Compiles a module. A file that is valid in both Pythons is compiled in the same Python as the main script. */
    static PyCode module(byte[] source, String file) {
        if (Dialect.mainIsPython3()) {
            return python3(source, file);
        }
        try {
            return python2(source, file);
        } catch (PyException asPython2) {
            try {
                return python3(source, file);
            } catch (PyException asPython3) {
                throw further(asPython3, asPython2);
            }
        }
    }

    /**
     * Chooses which error to report for a file that is valid in neither Python. The parse that got further is more
     * likely to be the right one.
     */
    static PyException further(PyException asPython3, PyException asPython2) {
        return line(asPython2) > line(asPython3) ? asPython2 : asPython3;
    }

    private static int line(PyException error) {
        error.normalize();
        return error.match(Py.SyntaxError) ? error.value.__getattr__("lineno").asInt() : Integer.MAX_VALUE;
    }

    static PyCode python2(byte[] source, String file) {
        return Py.compile_flags(new ByteArrayInputStream(source), file, CompileMode.exec, new CompilerFlags());
    }

    static PyCode python3(byte[] source, String file) {
        try {
            return python3(SourceText.decode(source), file, false);
        } catch (SyntaxFault fault) {
            throw error(fault, file);
        }
    }

    static PyCode python3(String source, String file, boolean expression) {
        try {
            return expression
                    ? compile(Translator.expression(Parser.expression(source)), file)
                    : python3(Parser.module(source), file);
        } catch (SyntaxFault fault) {
            throw error(fault, file);
        }
    }

    static PyCode python3(Node statements, String file) {
        try {
            try {
                return compile(Translator.module(statements, file), file);
            } catch (PyException e) {
                if (!isTooLarge(e)) {
                    throw e;
                }
                return compile(Translator.module(Splitter.split(statements), file), file);
            }
        } catch (SyntaxFault fault) {
            throw error(fault, file);
        }
    }

    /** Whether Jython has met the JVM's limit on the size of a method. */
    static boolean isTooLarge(PyException error) {
        return error.value.__tojava__(Throwable.class) instanceof Throwable cause
                && String.valueOf(cause.getMessage()).contains("too large");
    }

    private static PyCode compile(mod tree, String file) {
        if (Dialect.builtins().__len__() == 0) {
            imp.importName("_python3.builtins", false).invoke("install", Dialect.builtins());
        }
        return Py.compile_flags(tree, file, CompileMode.exec, Dialect.adopt(file));
    }

    static PyException error(SyntaxFault fault, String file) {
        return new PySyntaxError(
                Text.encoded(String.valueOf(fault.getMessage())).getString(), fault.line(), 0, "", file);
    }
}
