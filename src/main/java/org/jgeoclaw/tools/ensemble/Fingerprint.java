package org.jgeoclaw.tools.ensemble;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jgeoclaw.application.inputs.RoutineFiles;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.write.RunRecord;
import org.jspecify.annotations.Nullable;

/**
 * The checksum of everything that decides a member's results: its .data files, the files that they name, and the
 * routines. A file counts by its name and contents, not by its path, so an ensemble and its application may be moved.
 * Stored ensembles hold these checksums, so any change to how they are computed would make all their members run again.
 */
final class Fingerprint {
    private final Checksums checksums;
    private final String routines;

    Fingerprint(RoutineFiles code, Path application, Checksums checksums) {
        this.checksums = checksums;
        StringBuilder text = new StringBuilder();
        code.files().forEach(file -> text.append(identity(file)).append('\n'));
        code.opened().forEach(file -> text.append(identity(file)).append('\n'));
        code.flags().forEach(flag -> text.append(placeless(flag, application)).append('\n'));
        routines = RunRecord.checksum(text.toString());
    }

    String ofRoutines() {
        return routines;
    }

    /** Returns the checksum for a member's .data files. {@code finder} gives the file that a word names, or null. */
    String of(Map<String, String> files, Path application, Function<String, @Nullable Path> finder) {
        StringBuilder all = new StringBuilder(routines);
        new TreeMap<>(files).forEach((name, text) -> {
            all.append("\n#").append(name);
            InputFiles.replaceNames(text, word -> {
                        Path file = finder.apply(word);
                        return file == null ? null : withAllBehind(file);
                    })
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .forEach(line -> all.append('\n').append(placeless(line, application)));
        });
        return RunRecord.checksum(all.toString());
    }

    private static String placeless(String text, Path application) {
        return text.replace(application.toString(), "<application>");
    }

    private String withAllBehind(Path file) {
        StringBuilder text = new StringBuilder(identity(file));
        InputFiles.behind(file).forEach(other -> text.append(' ').append(identity(other)));
        return text.toString();
    }

    private String identity(Path file) {
        return file.getFileName() + " " + checksums.of(file).sha256();
    }
}
