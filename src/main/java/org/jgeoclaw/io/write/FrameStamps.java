package org.jgeoclaw.io.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jgeoclaw.snapshot.Snapshot;

/** Lets a checkpoint recognise the frames of its own run, by the stamps of the first and last file of each series. */
public final class FrameStamps {
    private static final Pattern NAMES = Pattern.compile("(fort|fgout\\d{4,9})\\.[qb]\\d{4,9}");
    private static final String PART = "frames";

    private FrameStamps() {}

    static void save(Path directory, Snapshot snapshot) {
        Map<String, List<Path>> series = new TreeMap<>();
        for (Path file : OutputDirectory.list(directory, NAMES)) {
            String name = name(file);
            series.computeIfAbsent(name.substring(0, name.indexOf('.') + 2), unused -> new ArrayList<>())
                    .add(file);
        }
        for (List<Path> files : series.values()) {
            for (Path file : List.of(files.get(0), files.get(files.size() - 1))) {
                snapshot.part(PART).put(name(file), OutputFiles.stamp(file));
            }
        }
    }

    /** Finds a frame file that differs from the one that the snapshot's run wrote under the same name. */
    public static Optional<Path> stranger(Path directory, Snapshot snapshot) {
        Snapshot stamps = snapshot.part(PART);
        return OutputDirectory.list(directory, NAMES).stream()
                .filter(file ->
                        stamps.has(name(file)) && !stamps.text(name(file)).equals(OutputFiles.stamp(file)))
                .findFirst();
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
