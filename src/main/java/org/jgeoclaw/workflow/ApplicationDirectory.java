package org.jgeoclaw.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jgeoclaw.input.ApplicationReader;
import org.jgeoclaw.input.InputException;
import org.jgeoclaw.scenario.Application;

/** Loads the application in a user's directory, making sure that its .data files tell the whole story. */
public final class ApplicationDirectory {
    /** The routines that an application can replace, and whose absence would change its answer. */
    private static final Pattern USER_ROUTINE = Pattern.compile(
            "(qinit|setaux|setprob|b4step2|src2|src1d|bc2amr|flag2refine2?|set_eta_init|rpn2|rpt2)[\\w-]*\\.f(90)?",
            Pattern.CASE_INSENSITIVE);

    /** A checkout or a copy gives files times this far apart without any having been edited. */
    private static final long SAME_TIME_MILLIS = 5000;

    private ApplicationDirectory() {}

    /**
     * Reads it.
     *
     * @throws InputException if it cannot be run as its author meant
     */
    public static Application load(Path directory, ModelRequest request) {
        if (!Files.isDirectory(directory)) {
            throw new InputException(directory, "no such directory");
        }
        try {
            refuseStaleData(directory);
            refuseUserRoutines(directory);
        } catch (IOException e) {
            throw new InputException(directory, "cannot be read: " + e.getMessage());
        }
        return request.applyTo(ApplicationReader.read(directory));
    }

    private static void refuseStaleData(Path directory) throws IOException {
        Path script = directory.resolve("setrun.py");
        Path data = directory.resolve("claw.data");
        if (Files.exists(script)
                && (!Files.exists(data)
                        || Files.getLastModifiedTime(script).toMillis()
                                > Files.getLastModifiedTime(data).toMillis() + SAME_TIME_MILLIS)) {
            throw new InputException(
                    script,
                    "jgeoclaw does not run setrun.py yet, and the .data files are "
                            + (Files.exists(data) ? "older than it" : "missing")
                            + "; write them with Clawpack's 'make data'");
        }
    }

    private static void refuseUserRoutines(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory.toAbsolutePath())) {
            Optional<Path> routine = files.map(Path::getFileName)
                    .filter(name -> USER_ROUTINE.matcher(name.toString()).matches())
                    .min(Comparator.naturalOrder());
            if (routine.isPresent()) {
                throw new InputException(
                        directory.resolve(routine.get()),
                        "jgeoclaw does not run users' Fortran routines yet; move it away if the application does not use it");
            }
        }
    }
}
