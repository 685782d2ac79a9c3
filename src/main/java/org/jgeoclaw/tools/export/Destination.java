package org.jgeoclaw.tools.export;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jgeoclaw.io.leftover.ExportRecord;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.io.write.OutputFiles;
import org.jgeoclaw.io.write.RunRecord;

/** The directory that an export writes to. It keeps files from earlier exports from being mistaken for new ones. */
final class Destination implements AutoCloseable {
    private static final int MOST_NAMED = 5;

    private final Path directory;
    private final ExportRecord record;
    private final String source;
    private final Set<Path> written = new HashSet<>();

    Destination(Path directory, Results results) {
        this.directory = directory;
        OutputFiles.createDirectories(directory);
        record = new ExportRecord(directory);
        source = fingerprint(results);
    }

    /** A checksum that changes whenever any file of the results does. */
    private static String fingerprint(Results results) {
        StringBuilder text = new StringBuilder();
        for (Item item : results.items()) {
            for (Path path : results.files(item).stream().sorted().toList()) {
                File file = path.toFile();
                text.append(file.getName() + " " + file.length() + " " + file.lastModified() + "\n");
            }
        }
        return RunRecord.checksum(text.toString()).substring(0, 16);
    }

    /** Notes a file that has just been written. */
    void add(Path file) {
        written.add(file);
        record.add(file, source);
    }

    /** Removes the files that earlier exports wrote for the given parts, unless this export has just rewritten them. */
    void removeEarlier(Set<Export.Part> parts, PrintWriter out, PrintWriter err) {
        List<String> removed = new ArrayList<>();
        List<String> doubtful = new ArrayList<>();
        for (Path file : OutputDirectory.list(directory, ExportRecord.EXPORTED)) {
            if (written.contains(file)) {
                continue;
            }
            String name = String.valueOf(file.getFileName());
            Optional<String> from = record.source(file);
            if (from.isPresent() && parts.contains(Export.Part.of(name))) {
                OutputDirectory.delete(file);
                removed.add(name);
            } else if (!from.equals(Optional.of(source))) {
                doubtful.add(name);
            }
        }
        if (!removed.isEmpty()) {
            out.println("Removed what an earlier export left: " + some(removed));
        }
        if (!doubtful.isEmpty()) {
            err.println(
                    "warning: " + directory + " also holds files that are not known to be an export of these results: "
                            + some(doubtful) + "; remove them if they are out of date");
        }
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    /** Records what has been written, even if the export has failed. */
    @Override
    public void close() {
        record.save();
    }
}
