package org.jgeoclaw.application;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgeoclaw.application.script.Scripts;
import org.jgeoclaw.io.text.InputException;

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
     * Calls that of the directory, or else the one that $B4RUN names, if there is one.
     *
     * @return whether it has changed the copies of the .data files, which are then the ones to run
     * @throws InputException if it fails. Clawpack only warns, but the run might then lack what it was to provide
     */
    public static boolean call(
            Path directory, Path outputDirectory, Scripts scripts, PrintWriter out, PrintWriter err) {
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
        Map<Path, String> before = dataFiles(outputDirectory);
        scripts.run(
                directory,
                List.of("-c", CALL, absolute(script), absolute(directory), absolute(outputDirectory)),
                out,
                err);
        return !before.equals(dataFiles(outputDirectory));
    }

    private static String absolute(Path path) {
        return path.toAbsolutePath().normalize().toString();
    }

    private static Map<Path, String> dataFiles(Path directory) {
        Map<Path, String> contents = new HashMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(directory.toAbsolutePath(), "*.data")) {
            for (Path file : files) {
                contents.put(
                        file, Files.isRegularFile(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "");
            }
        } catch (IOException e) {
            throw InputException.unreadable(directory, e);
        }
        return contents;
    }
}
