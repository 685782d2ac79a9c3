package org.jgeoclaw.workflow.script;

import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.input.InputException;

/**
 * The interpreter for a script, chosen before anything of the script has run.
 *
 * @param notice the line that tells the user, or nothing if they chose
 */
record Choice(Interpreter interpreter, String notice) {
    static Choice of(String python, Invocation invocation) {
        if (python.equals("jython")) {
            return new Choice(new Jython(), "");
        }
        if (!python.equals("auto")) {
            Path executable = python.contains("/")
                    ? Path.of(python).toAbsolutePath()
                    : CPython.onPath(python).orElse(Path.of(python).toAbsolutePath());
            return new Choice(
                    CPython.probe(executable, invocation.directory(), List.of())
                            .orElseThrow(() -> new InputException(
                                    "--python " + python + ": not auto, jython or a working Python 3")),
                    "");
        }
        Interpreter chosen = CPython.onPath("python3")
                .flatMap(found -> CPython.probe(found, invocation.directory(), List.of()))
                .filter(CPython::hasClawpack)
                .map(Interpreter.class::cast)
                .orElseGet(Jython::new);
        return new Choice(chosen, "Running " + invocation.name() + " with " + chosen.description());
    }
}
