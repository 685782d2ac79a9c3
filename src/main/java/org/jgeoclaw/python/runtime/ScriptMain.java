package org.jgeoclaw.python.runtime;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.jgeoclaw.python.runtime.patch.Dialect;
import org.jgeoclaw.python.runtime.syntax.Node;
import org.jgeoclaw.python.runtime.syntax.Parser;
import org.jgeoclaw.python.runtime.syntax.SourceText;
import org.jgeoclaw.python.runtime.syntax.SyntaxFault;
import org.jgeoclaw.python.runtime.text.Text;
import org.python.core.Py;
import org.python.core.PyCode;
import org.python.core.PyException;
import org.python.core.PyList;
import org.python.core.PyModule;
import org.python.core.PyObject;
import org.python.core.PySystemState;
import org.python.core.imp;

/** The process in which Jython runs one script. */
public final class ScriptMain {
    private static final int FAILED = 2;
    private static final String RUN_MODULE = "import runpy, sys; runpy.run_module(sys.argv[0], None, '__main__', True)";

    private final Library library;
    private final Importer importer;
    private final Path report;

    private ScriptMain(Library library, Path report) throws IOException {
        this.library = library;
        this.report = report;
        importer = new Importer(library);
    }

    /** Takes the lib folder, a file for the cause of a failure, and then Python's own command line. */
    public static void main(String[] arguments) throws IOException {
        ScriptMain main = new ScriptMain(new Library(Path.of(arguments[0])), Path.of(arguments[1]));
        System.exit(main.run(List.of(arguments).subList(2, arguments.length)));
    }

    private int run(List<String> words) throws IOException {
        boolean isFile = !words.get(0).equals("-c") && !words.get(0).equals("-m");
        Path file = Path.of(words.get(0)).toAbsolutePath();
        String name = isFile ? file.toString() : "<string>";
        byte[] source;
        try {
            source = isFile
                    ? Files.readAllBytes(file)
                    : (words.get(0).equals("-c") ? words.get(1) : RUN_MODULE).getBytes(StandardCharsets.UTF_8);
        } catch (IOException e) {
            return fail(name + ": cannot be read");
        }
        Node statements = Node.NONE;
        SyntaxFault notPython3 = null;
        try {
            statements = Parser.module(SourceText.decode(source));
        } catch (SyntaxFault fault) {
            notPython3 = fault;
        }
        System.setProperty(Dialect.PROPERTY, String.valueOf(notPython3 == null));
        PySystemState sys =
                start(isFile ? file.toRealPath().resolve("..").normalize().toString() : "");
        sys.argv = new PyList();
        sys.argv.append(Text.of(words.get(words.get(0).equals("-m") ? 1 : 0)));
        words.subList(isFile ? 1 : 2, words.size()).forEach(word -> sys.argv.append(Text.of(word)));
        try {
            PyModule main = imp.addModule("__main__");
            if (isFile) {
                main.__setattr__("__file__", Text.of(name));
            }
            PyCode code = notPython3 == null ? Sources.python3(statements, name) : python2(source, name, notPython3);
            Py.runCode(code, main.__dict__, main.__dict__);
            return 0;
        } catch (PyException e) {
            return e.match(Py.SystemExit) ? exitStatus(e) : fail(Failure.describe(e, name, importer));
        } finally {
            sys.callExitFunc();
            sys.__stdout__.invoke("flush");
            sys.cleanup();
        }
    }

    private PySystemState start(String scriptFolder) {
        Properties settings = new Properties();
        settings.setProperty("python.home", library.jython().resolveSibling("").toString());
        settings.setProperty(
                "python.executable", library.jython().resolveSibling("python").toString());
        settings.setProperty("python.cachedir.skip", "true");
        settings.setProperty("python.console.encoding", "UTF-8");
        settings.setProperty("python.io.encoding", "utf-8");
        // Keeps Jython from reading the settings of another Jython of the user's.
        settings.setProperty("user.home", library.folder().toString());
        PySystemState.initialize(settings, new Properties());
        PySystemState sys = Py.getSystemState();
        sys.dont_write_bytecode = true;
        importer.install(sys, scriptFolder);
        Primitives.install(importer);
        if (!Dialect.mainIsPython3()) {
            Primitives.writeUnbuffered(sys.builtins);
        }
        for (String name : List.of("exit", "quit")) {
            sys.builtins.__setitem__(name, sys.__getattr__("exit"));
        }
        return sys;
    }

    private static PyCode python2(byte[] source, String name, SyntaxFault notPython3) {
        try {
            PyCode code = Sources.python2(source, name);
            System.err.println("note: " + name + " runs as Python 2, in which 1/3 is 0, since line " + notPython3.line()
                    + " is not Python 3");
            return code;
        } catch (PyException asPython2) {
            throw Sources.further(Sources.error(notPython3, name), asPython2);
        }
    }

    private static int exitStatus(PyException exit) {
        PyObject code = exit.value.__getattr__("code");
        if (code.equals(Py.None) || code.isIndex()) {
            return code.equals(Py.None) ? 0 : code.asInt();
        }
        Py.getSystemState().stderr.invoke("write", Text.of(Text.str(code) + "\n"));
        return 1;
    }

    private int fail(String message) throws IOException {
        Files.write(report, message.getBytes(StandardCharsets.UTF_8));
        return FAILED;
    }
}
