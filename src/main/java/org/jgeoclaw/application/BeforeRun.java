package org.jgeoclaw.application;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgeoclaw.application.inputs.FileStamp;
import org.jgeoclaw.application.inputs.RunInput;
import org.jgeoclaw.application.script.Scripts;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.write.RunRecord;

/** Calls the function in an application's b4run.py, as Clawpack does once the output directory is ready. */
public final class BeforeRun {
    private static final String CALL =
            "import runpy, sys; runpy.run_path(sys.argv[1])['b4run'](sys.argv[2], sys.argv[3])";

    private BeforeRun() {}

    public static boolean isWanted(Path directory) {
        return Files.exists(directory.resolve("b4run.py"))
                || !System.getenv().getOrDefault("B4RUN", "").isEmpty();
    }

    /**
     * Calls the directory's own b4run.py, or else the script that $B4RUN names, if there is one.
     *
     * @return whether the script changed the copies of the .data files, or a file that they name, in which case the run
     *     must read those copies
     * @throws InputException if the script fails. Clawpack only warns, but the run might then lack something that the
     *     script should have provided
     */
    public static boolean call(
            Path directory, RunInput input, Path outputDirectory, Scripts scripts, PrintWriter out, PrintWriter err) {
        Path own = directory.resolve("b4run.py");
        String named = System.getenv().getOrDefault("B4RUN", "");
        if (!isWanted(directory)) {
            return false;
        }
        Path script = Files.exists(own) ? own : directory.resolve(named);
        if (!Files.isRegularFile(script)) {
            Summary.warn(err, "B4RUN names " + script + ", which does not exist");
            return false;
        }
        input.sources().add(List.of(script));
        Map<Path, String> before = state(outputDirectory);
        scripts.run(
                directory,
                List.of("-c", CALL, absolute(script), absolute(input.directory()), absolute(outputDirectory)),
                out,
                err);
        return !before.equals(state(outputDirectory));
    }

    private static String absolute(Path path) {
        return path.toAbsolutePath().normalize().toString();
    }

    /** The contents of the .data files, and the stamps of the files that they name outside their directory. */
    private static Map<Path, String> state(Path directory) {
        Map<Path, String> state = new HashMap<>();
        for (Path file : InputFiles.in(directory)) {
            if (!file.startsWith(absolute(directory))) {
                state.put(file, FileStamp.of(file));
            }
        }
        InputFiles.dataFiles(directory).forEach(file -> state.put(file, RunRecord.checksum(file)));
        return state;
    }
}
