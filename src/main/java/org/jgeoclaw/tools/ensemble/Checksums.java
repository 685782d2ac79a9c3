package org.jgeoclaw.tools.ensemble;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jgeoclaw.application.inputs.FileStamp;
import org.jgeoclaw.io.write.RunRecord;

/** Caches the checksums of files, so that a file is read once for all members, and again only after it is written. */
final class Checksums {
    private final Map<String, String> known = new ConcurrentHashMap<>();

    /** The state of a file. It is stored as JSON, so the names of its components are part of the format. */
    record Sum(String path, String stamp, String sha256) {}

    Sum of(Path file) {
        String stamp = FileStamp.of(file);
        return new Sum(file.toString(), stamp, known.computeIfAbsent(stamp + file, key -> RunRecord.checksum(file)));
    }

    /**
     * Whether a file's contents have changed. A missing file counts as unchanged, since results may be examined on a
     * machine that lacks their input.
     */
    boolean hasChanged(Sum earlier) {
        Path file = Path.of(earlier.path);
        String stamp = FileStamp.of(file);
        return !stamp.isEmpty()
                && !stamp.equals(earlier.stamp)
                && !of(file).sha256.equals(earlier.sha256);
    }
}
