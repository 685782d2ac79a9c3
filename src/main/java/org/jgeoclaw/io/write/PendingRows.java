package org.jgeoclaw.io.write;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Rows that are to be added to files. They wait in memory up to a size, so that no file needs to stay open. */
final class PendingRows {
    private static final int MOST_WAITING = 4 << 20;

    /** Extra room for each file, so that even with very many gauges each opening of a file writes several rows. */
    private static final int EACH_FILE = 512;

    private final Path directory;
    private final Map<String, Bytes> waiting = new LinkedHashMap<>();
    private long size;

    PendingRows(Path directory) {
        this.directory = directory;
    }

    void add(String file, Consumer<Bytes> row) {
        Bytes bytes = waiting.computeIfAbsent(file, unused -> new Bytes(128));
        size -= bytes.size();
        row.accept(bytes);
        size += bytes.size();
        if (size > MOST_WAITING + (long) EACH_FILE * waiting.size()) {
            flush();
        }
    }

    /**
     * Writes the waiting rows. Each file's rows are removed before they are written, so a second call after a failure
     * repeats none.
     */
    void flush() {
        size = 0;
        for (String file : List.copyOf(waiting.keySet())) {
            OutputFiles.append(directory.resolve(file), Objects.requireNonNull(waiting.remove(file)));
        }
    }
}
