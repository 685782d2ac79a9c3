package org.jgeoclaw.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jgeoclaw.application.ApplicationDirectory;
import org.jgeoclaw.application.ModelRequest;
import org.jgeoclaw.application.script.Scripts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which application to read, and how. */
final class ApplicationOptions {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "Default: the working directory.")
    private Path directory = Path.of("");

    @Option(names = "--no-setrun", description = "Take the .data files as they are, although there is a setrun.py.")
    private boolean withoutSetrun;

    @Mixin
    private PythonOptions python = new PythonOptions();

    @Mixin
    private RoutineOptions routines = new RoutineOptions();

    @Mixin
    private ModelOptions model = new ModelOptions();

    Path directory() {
        return directory;
    }

    Scripts scripts() {
        return python.scripts();
    }

    ModelRequest request() {
        return model.request();
    }

    /** Reads the application and releases its lock at once, so that other commands need not wait. */
    ApplicationDirectory.Loaded load(PrintWriter out, PrintWriter err) {
        ApplicationDirectory.Loaded loaded = hold(out, err);
        loaded.input().close();
        return loaded;
    }

    /** Reads the application and keeps its lock. Other commands on it wait until the caller closes the input. */
    ApplicationDirectory.Loaded hold(PrintWriter out, PrintWriter err) {
        return new ApplicationDirectory(directory, out, err)
                .load(withoutSetrun ? null : scripts(), routines.files(), request());
    }
}
