package org.jgeoclaw.cli;

import org.jgeoclaw.application.script.Scripts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of interpreter, for every command that may run a script. */
final class PythonOptions {
    @Option(
            names = "--python",
            paramLabel = "auto|jython|PATH",
            description = "The Python that runs scripts. auto takes python3 if it has Clawpack or a package that the"
                    + " script needs, and otherwise the built-in Jython. Default: $JGEOCLAW_PYTHON, or auto.")
    private @Nullable String python;

    Scripts scripts() {
        String choice = python != null ? python : System.getenv("JGEOCLAW_PYTHON");
        return new Scripts(choice == null || choice.isEmpty() ? "auto" : choice);
    }
}
