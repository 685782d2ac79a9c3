package org.jgeoclaw.application.inputs;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jgeoclaw.io.text.InputException;

/** The contents of a run's scripts and routines at the moment it used them, since their author may go on editing. */
public final class Sources {
    private final Map<Path, Source> files = new TreeMap<>();
    private final List<Path> opened = new ArrayList<>();

    /**
     * A file's contents. {@code isUsed} is false for a script that merely lies beside setrun.py and may not be
     * imported.
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Source(Path file, byte[] bytes, boolean isUsed) {}

    /** Adds the given files, skipping any that do not exist. */
    public void add(Collection<Path> used) {
        used.forEach(file -> add(file, true));
    }

    public void add(RoutineFiles routines) {
        add(routines.files());
        opened.addAll(routines.opened());
    }

    /** The files that the routines read by themselves, so far as their sources show. */
    List<Path> opened() {
        return List.copyOf(opened);
    }

    /** Adds a script, if it exists, with the Python files beside it. */
    public void addScript(Path script) {
        if (Files.isRegularFile(script)) {
            matching(script.toAbsolutePath().resolveSibling(""), "[!.]*.py").forEach(file -> add(file, false));
            add(script, true);
        }
    }

    private void add(Path file, boolean isUsed) {
        Path whole = file.toAbsolutePath().normalize();
        try {
            if (Files.isRegularFile(file) && Files.isReadable(file) && (isUsed || !files.containsKey(whole))) {
                files.put(whole, new Source(whole, Files.readAllBytes(file), isUsed));
            }
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    public List<Source> all() {
        return List.copyOf(files.values());
    }

    /** The files of a directory that match a glob, in order. */
    static List<Path> matching(Path directory, String glob) {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory.toAbsolutePath(), glob)) {
            entries.forEach(found::add);
        } catch (IOException e) {
            throw InputException.unreadable(directory, e);
        }
        return found.stream().filter(Files::isRegularFile).sorted().toList();
    }
}
