package org.jgeoclaw.application.script;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A class-data-sharing archive in the user's cache, which halves the time that Jython takes to start. It is made in the
 * background after the first script. Its name depends on the JVM and on the jars' paths, dates and sizes, and it gets
 * that name only once it is complete. Without it a script merely starts more slowly, so no failure here is reported.
 */
final class ClassArchive {
    private static final int KEPT = 6;
    private static final Duration BETWEEN_ATTEMPTS = Duration.ofHours(1);

    private final Path file;

    ClassArchive(Path cache, List<Path> jars) {
        StringBuilder identity = new StringBuilder(Installation.java() + " " + Runtime.version());
        for (Path jar : jars) {
            identity.append(jar)
                    .append(jar.toFile().lastModified())
                    .append(' ')
                    .append(jar.toFile().length());
        }
        file = cache.resolve("jython-" + Integer.toHexString(identity.toString().hashCode()) + ".jsa");
    }

    List<String> options() {
        return Files.exists(file) ? List.of("-XX:SharedArchiveFile=" + file) : List.of();
    }

    /**
     * Starts to make the archive if it is missing. {@code training} turns JVM options into the command for a typical
     * run.
     */
    void makeIfMissing(UnaryOperator<List<String>> training) {
        Path claim = Path.of(file + ".attempt");
        if (Files.exists(file)
                || System.currentTimeMillis() - claim.toFile().lastModified() < BETWEEN_ATTEMPTS.toMillis()) {
            return;
        }
        String partial = file + "." + ProcessHandle.current().pid();
        String script =
                "partial=$1 whole=$2; shift 2; nice \"$@\" && mv -f \"$partial\" \"$whole\"; rm -f \"$partial\"";
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", script, "sh", partial, file.toString()));
        // -Xbatch keeps the compiler's queue empty. Java 17 never compiles a method that was in that queue when it was
        // archived.
        command.addAll(training.apply(List.of("-XX:ArchiveClassesAtExit=" + partial, "-Xbatch")));
        try {
            Files.deleteIfExists(claim);
            Files.createFile(claim);
            removeOldOnes();
            new ProcessBuilder(command)
                    .directory(new File("/"))
                    .redirectInput(new File("/dev/null"))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            // Another run has just made the claim, or the cache is full.
        }
    }

    private void removeOldOnes() throws IOException {
        File[] files = file.resolveSibling("").toFile().listFiles((folder, name) -> name.startsWith("jython-"));
        if (files != null) {
            Arrays.sort(files, Comparator.comparingLong(File::lastModified).reversed());
            // Each archive has an .attempt file beside it, so two files are kept for each.
            for (int n = 2 * KEPT; n < files.length; n++) {
                Files.deleteIfExists(files[n].toPath());
            }
        }
    }
}
