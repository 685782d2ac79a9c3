package org.jgeoclaw.application.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jgeoclaw.io.text.InputException;

/**
 * The interpreter for a script, chosen before anything of the script has run.
 *
 * @param notice the line that tells the user of the choice, or empty if the user made it
 */
record Choice(Interpreter interpreter, String notice) {
    static Choice of(String python, Invocation invocation) {
        if (python.equals("jython")) {
            return new Choice(new Jython(), "");
        }
        if (python.equals("auto")) {
            return automatic(CPython.onPath("python3"), invocation);
        }
        Optional<Path> executable =
                python.contains("/") ? Optional.of(Path.of(python).toAbsolutePath()) : CPython.onPath(python);
        return executable
                .flatMap(path -> CPython.probe(path, invocation.directory(), List.of()))
                .map(found -> new Choice(found, ""))
                .orElseThrow(
                        () -> new InputException("--python " + python + ": not auto, jython or a working Python 3"));
    }

    static Choice automatic(Optional<Path> python3, Invocation invocation) {
        Jython jython = new Jython();
        if (python3.isEmpty()) {
            return announced(jython, invocation, "");
        }
        Needs needs = new Needs(invocation);
        Optional<CPython> found = needs.isPython2()
                ? Optional.empty()
                : CPython.probe(python3.get(), invocation.directory(), needs.modules());
        if (found.isEmpty()) {
            return announced(jython, invocation, "");
        }
        CPython own = found.get();
        if (own.hasClawpack()) {
            return announced(own, invocation, "");
        }
        // A python3 without numpy is no help to a script that also needs numpy.
        boolean lacksNumpy = needs.modules().contains("numpy") && !own.modules().contains("numpy");
        String reason = needs.newSyntax();
        for (String module : own.modules()) {
            boolean plots = module.matches("(matplotlib|pylab|mpl_toolkits)(\\..*)?");
            if (reason.isEmpty() && (plots ? needs.computesWithPlots() : !jython.has(module))) {
                reason = module;
            }
        }
        // The missing name may be in code that never runs, so switch to python3 only if it has every needed module that
        // Jython has.
        if (reason.isEmpty()
                && !needs.missingName().isEmpty()
                && needs.modules().stream()
                        .allMatch(module -> own.modules().contains(module)
                                || module.startsWith("clawpack")
                                || !jython.has(module))) {
            reason = needs.missingName();
        }
        return reason.isEmpty() || lacksNumpy
                ? announced(jython, invocation, "")
                : announced(own, invocation, ", since it needs " + reason);
    }

    private static Choice announced(Interpreter interpreter, Invocation invocation, String reason) {
        return new Choice(interpreter, "Running " + invocation.name() + " with " + interpreter.description() + reason);
    }
}
