package org.jgeoclaw.tools.ensemble;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jgeoclaw.application.inputs.RoutineFiles;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.io.write.RunRecord;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether the results of a member that was stored in format 1 are still valid. That format's checksum covered
 * the .data files and the files that they name, sorted by absolute path, and then the code in the application's top
 * folder.
 *
 * @param before where the application was when the member was stored
 */
record FirstFormat(Path before, Path application, RoutineFiles routines, Fingerprint fingerprint, Checksums checksums) {
    private static final Pattern CODE = Pattern.compile("(?i)[^.].*\\.(java|f|for|f90|f95|f03|f08)|Makefile");

    /** Whether the member was computed from input whose fingerprint is the given one. */
    boolean holds(MemberFolder folder, String wanted) {
        if (folder.input().isEmpty() || Files.exists(folder.path().resolve(Manifest.FILE))) {
            return false;
        }
        Map<String, String> files = Variants.read(folder.path());
        Map<Path, Path> named = new TreeMap<>();
        String found = fingerprint.of(files, before, word -> {
            Path file = find(word);
            if (file != null) {
                named.put(Path.of(word).normalize(), file);
            }
            return file;
        });
        return found.equals(wanted) && isAsSummed(folder, named) && isAsRead(folder, named);
    }

    /**
     * Finds the file that a word names, even if the application has moved. Stored .data files use only absolute paths.
     */
    private @Nullable Path find(String word) {
        if (!new File(word).isAbsolute()) {
            return null;
        }
        Path moved = null;
        try {
            moved = InputFiles.find(
                    application, before.relativize(Path.of(word)).toString());
        } catch (IllegalArgumentException e) {
            // It is on another drive, or is no path at all.
        }
        Path unmoved = InputFiles.find(application, word);
        return unmoved == null || word.startsWith(before + File.separator) ? moved : unmoved;
    }

    private boolean isAsSummed(MemberFolder folder, Map<Path, Path> named) {
        List<Path> code = OutputDirectory.list(application, CODE);
        // The checksum left out routines in other folders and the files that routines open, so those can be judged only
        // by their dates.
        if (Stream.concat(routines.files().stream(), routines.opened().stream())
                .anyMatch(file -> !code.contains(file) && file.toFile().lastModified() > folder.inputTime())) {
            return false;
        }
        // Try the .data files at every position, since their place in the sorted list depended on the name that the
        // ensemble's directory had then.
        for (int place = 0; place <= named.size(); place++) {
            List<Path> files = new ArrayList<>(named.values());
            files.addAll(place, InputFiles.dataFiles(folder.path()));
            files.addAll(code);
            StringBuilder sums = new StringBuilder();
            files.forEach(file ->
                    sums.append(file.getFileName()).append(checksums.of(file).sha256()));
            if (RunRecord.checksum(sums.toString()).equals(folder.input())) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether the member's run record shows the same checksums for its files. It does not if another run overwrote a
     * file while the member was reading it.
     */
    private boolean isAsRead(MemberFolder folder, Map<Path, Path> named) {
        Path record = folder.path().resolve(RunRecord.NAME);
        List<String> lines =
                Files.exists(record) ? InputFiles.text(record).lines().toList() : List.of();
        return named.entrySet().stream()
                .allMatch(file -> lines.stream()
                        .filter(line -> line.endsWith("  " + file.getKey()))
                        .allMatch(line ->
                                line.startsWith(checksums.of(file.getValue()).sha256())));
    }
}
