package org.jgeoclaw.python.runtime;

import static org.jgeoclaw.python.runtime.Primitive.define;

import java.nio.file.Path;
import java.util.Arrays;
import org.jgeoclaw.python.runtime.patch.Dialect;
import org.jgeoclaw.python.runtime.patch.TimePatches;
import org.jgeoclaw.python.runtime.text.FloatText;
import org.jgeoclaw.python.runtime.text.Template;
import org.jgeoclaw.python.runtime.text.Text;
import org.python.core.ArgParser;
import org.python.core.Py;
import org.python.core.PyCell;
import org.python.core.PyCode;
import org.python.core.PyException;
import org.python.core.PyList;
import org.python.core.PyModule;
import org.python.core.PyObject;
import org.python.core.PyString;
import org.python.core.PySystemState;
import org.python.core.PyTuple;
import org.python.core.imp;

/** The module {@code _jgeoclaw}: what the package {@code _python3} cannot do in Python. */
final class Primitives {
    private Primitives() {}

    static void install(Importer importer) {
        PyModule module = imp.addModule("_jgeoclaw");
        module.__setattr__("main_is_python3", Py.newBoolean(Dialect.mainIsPython3()));
        defineText(module);
        defineCode(module, importer);
        define(module, "round", given -> Py.newFloat(FloatText.round(given[0].asDouble(), given[1].asInt())));
        define(module, "time_fields", given -> TimePatches.fields(given[0].asDouble(), given[1].__nonzero__()));
        define(module, "set_cell", given -> {
            ((PyCell) given[0]).ob_ref = given.length > 1 ? given[1] : null;
            return Py.None;
        });
        define(module, "replace_exception", given -> {
            PyException current = Py.getThreadState().exception;
            current.value = given[0];
            current.type = given[0].getType();
            return Py.None;
        });
        for (String name : new String[] {"min", "max"}) {
            PyObject original = PySystemState.getDefaultBuiltins().__finditem__(name);
            module.__setattr__(name, new Primitive(name, (given, keywords) -> extreme(original, given, keywords)));
        }
    }

    /**
     * Makes open() write without buffering. Scripts rely on CPython closing a file as soon as nothing refers to it,
     * which a JVM does not do.
     */
    static void writeUnbuffered(PyObject builtins) {
        PyObject open = builtins.__finditem__("open");
        builtins.__setitem__("open", new Primitive("open", (given, keywords) -> {
            ArgParser parser = new ArgParser("open", given, keywords, new String[] {"name", "mode", "buffering"}, 1);
            String mode = parser.getString(1, "r");
            return open.__call__(parser.getPyObject(0), Text.of(mode), Py.newInteger(mode.matches("[rUbt]*") ? -1 : 0));
        }));
    }

    private static void defineText(PyModule module) {
        define(module, "str", given -> Text.of(Text.str(given[0])));
        define(module, "repr", given -> Text.of(Text.repr(given[0])));
        define(
                module,
                "text",
                given -> given[0] instanceof PyString text && !Text.isBytes(text)
                        ? Text.of(Text.decoded(text))
                        : given[0]);
        define(module, "field", given -> Text.of(Text.field(given[0], given[1].toString(), Text.str(given[2]))));
        define(module, "fill", given -> Text.of(Template.fill(Text.str(given[0]), (PyTuple) given[1], given[2])));
        define(module, "join", given -> {
            StringBuilder joined = new StringBuilder();
            for (PyObject part : given[0].asIterable()) {
                joined.append(Text.str(part));
            }
            return Text.of(joined.toString());
        });
    }

    private static void defineCode(PyModule module, Importer importer) {
        module.__setattr__("compile", new Primitive("compile", (given, keywords) -> {
            String[] names = {"source", "filename", "mode", "flags", "dont_inherit", "optimize"};
            ArgParser parser = new ArgParser("compile", given, keywords, names, 3);
            return compile(
                    parser.getPyObject(0),
                    Text.str(parser.getPyObject(1)),
                    parser.getString(2).equals("eval"));
        }));
        for (String name : new String[] {"exec", "eval"}) {
            module.__setattr__(name, new Primitive(name, (given, keywords) -> {
                ArgParser parser =
                        new ArgParser(name, given, keywords, new String[] {"source", "globals", "locals"}, 1);
                PyCode code = compile(parser.getPyObject(0), "<string>", name.equals("eval"));
                return Py.runCode(code, parser.getPyObject(2, Py.None), parser.getPyObject(1, Py.None));
            }));
        }
        // Jython's own Java code also imports through the current frame's __import__, but passes no globals. Such
        // imports bypass the hook.
        PyObject python2Import = PySystemState.getDefaultBuiltins().__finditem__("__import__");
        define(
                module,
                "unless_from_java",
                hook -> new Primitive(
                        "__import__",
                        (given, keywords) -> (given.length > 1 && given[1] == null ? python2Import : hook[0])
                                .__call__(given, keywords)));
        define(module, "compile_file", given -> compileFile(importer, given[0]));
        define(module, "has_python3_form", given -> Py.newBoolean(importer.hasPython3Form(given[0].toString())));
        define(module, "is_library", given -> Py.newBoolean(importer.isLibrary(Text.str(given[0]))));
        define(module, "locate", given -> {
            Importer.Found found = importer.find(given[0].toString(), given[1]);
            return found == null ? Py.None : Text.of(String.valueOf(found.file() == null ? "" : found.file()));
        });
        // Libraries load the user's files with load_source, so it must go through our compiler too.
        define(
                imp.importName("_imp", true),
                "load_source",
                given -> Importer.run(
                        given[0].toString(),
                        compileFile(importer, given[1]),
                        absolute(given[1]).toString()));
    }

    private static Path absolute(PyObject path) {
        return Path.of(Py.getSystemState().getCurrentWorkingDir()).resolve(Py.fileSystemDecode(path));
    }

    private static PyCode compileFile(Importer importer, PyObject path) {
        return importer.code("__main__", absolute(path));
    }

    private static PyCode compile(PyObject source, String file, boolean expression) {
        if (source instanceof PyCode code) {
            return code;
        }
        if (!(source instanceof PyString text)) {
            throw Py.TypeError("the source must be a string, bytes or a code object");
        }
        return Text.isBytes(text) && !expression
                ? Sources.python3(text.toBytes(), file)
                : Sources.python3(Text.decoded(text), file, expression);
    }

    /** Python 2's min or max, with Python 3's keywords. */
    private static PyObject extreme(PyObject original, PyObject[] given, String[] keywords) {
        if (keywords.length == 0) {
            return original.__call__(given);
        }
        int positional = given.length - keywords.length;
        PyObject[] named = Arrays.copyOfRange(given, positional, given.length);
        ArgParser parser = new ArgParser("min or max", named, keywords, new String[] {"key", "default"});
        PyList values = new PyList(positional == 1 ? given[0] : new PyTuple(Arrays.copyOf(given, positional)));
        PyObject key = parser.getPyObject(0, Py.None);
        PyObject fallback = parser.getPyObject(1, null);
        if (values.isEmpty() && fallback != null) {
            return fallback;
        }
        return key.equals(Py.None)
                ? original.__call__(values)
                : original.__call__(new PyObject[] {values, key}, new String[] {"key"});
    }
}
