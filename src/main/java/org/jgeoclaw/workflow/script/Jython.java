package org.jgeoclaw.workflow.script;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The built-in Python, in a JVM of its own. */
final class Jython implements Interpreter {
    @Override
    public String description() {
        return "the built-in Jython";
    }

    @Override
    public void configure(ProcessBuilder process, Invocation invocation, Path report) {
        Path lib = Installation.lib();
        List<String> command = new ArrayList<>(List.of(
                Installation.java().toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dpython.cachedir.skip=true",
                "-Dpython.path=" + lib.resolve("python") + File.pathSeparator + lib.resolve("jython"),
                "-cp",
                Installation.jar() + File.pathSeparator + lib.resolve("interpreter/jython.jar"),
                "org.python.util.jython",
                "-B",
                "-S",
                "-Qnew"));
        command.addAll(invocation.words());
        process.command(command);
    }
}
