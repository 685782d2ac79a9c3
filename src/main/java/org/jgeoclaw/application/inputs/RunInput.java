package org.jgeoclaw.application.inputs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jgeoclaw.application.script.ApplicationLock;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.write.RunRecord;

/**
 * The files that one run reads. This object is created before they are read, and until it is closed no other command's
 * script can change them.
 */
public final class RunInput implements AutoCloseable {
    /** A file that no script made is copied to the output up to this size, enough for a storm track or a point list. */
    private static final long LONGEST_KEPT = 256 << 10;

    /** A file that a script made is copied to the output up to this size. The script can make a longer one again. */
    private static final long LONGEST_KEPT_IF_MADE = 64 << 20;

    private final Path application;
    private final Path directory;
    private final ApplicationLock lock;
    private final Sources sources;
    private final boolean isScripted;
    private final Map<Path, String> stamps = new TreeMap<>();

    /**
     * Notes the state of the .data files in a directory, and of the files that they name.
     *
     * @param isScripted whether the application has a script that writes its .data files, even if it was not run
     */
    public RunInput(Path application, Path directory, ApplicationLock lock, Sources sources, boolean isScripted) {
        this.application = application.toAbsolutePath().normalize();
        this.directory = directory;
        this.lock = lock;
        this.sources = sources;
        this.isScripted = isScripted;
        InputFiles.in(directory).forEach(file -> stamps.put(file, FileStamp.of(file)));
        sources.opened().forEach(file -> stamps.put(file, FileStamp.of(file)));
    }

    /** The input of a run that has a directory of .data files to itself. */
    public static RunInput of(Path directory, Sources sources) {
        return new RunInput(directory, directory, ApplicationLock.none(directory), sources, false);
    }

    /** Returns the same application's input, read from copies of its .data files that a script has changed. */
    public RunInput changedIn(Path other) {
        return new RunInput(application, other, lock, sources, true);
    }

    /** Where the .data files are. */
    public Path directory() {
        return directory;
    }

    public Sources sources() {
        return sources;
    }

    /** The .data files and the files that they name. */
    public List<Path> files() {
        return List.copyOf(stamps.keySet());
    }

    /** Whether this command's scripts wrote a file. If so, the next command's scripts may write it differently. */
    public boolean isMade(Path file) {
        return lock.isFresh(file);
    }

    /** Refuses input that an editor, or a script that was started by hand, has changed while it was being read. */
    public void requireUnchanged() {
        for (Path file : stamps.keySet()) {
            // Files that the routines open are exempt, since another run's routines may be writing them.
            if (hasChanged(file) && !sources.opened().contains(file)) {
                throw new InputException(file, "changed while the input was being read; give the command again");
            }
        }
    }

    private boolean hasChanged(Path file) {
        return !FileStamp.of(file).equals(stamps.get(file));
    }

    /**
     * Copies the scripts, the routines and the smaller input files to the output directory, unless the run reads its
     * input in that very directory. Returns a supplier of the files' entries for the run's record. It may be called
     * after this input is closed, since the checksums of large files take a while.
     *
     * @param goesOn whether this is a restart, which leaves the earlier runs' copies in place
     * @param facts receives the application's path and the name of the folder of copies
     */
    public Supplier<List<RunRecord.Entry>> keep(Path output, boolean goesOn, Map<String, String> facts) {
        Path whole = output.toAbsolutePath().normalize();
        if (!goesOn) {
            KeptFiles.clear(whole, stamps.keySet());
        }
        boolean copies = isScripted || !whole.equals(application);
        KeptFiles kept = new KeptFiles(whole);
        facts.put("application", application.toString());
        if (copies) {
            facts.put("input", String.valueOf(kept.folder().getFileName()));
        }
        Map<Path, Supplier<RunRecord.Entry>> entries = new LinkedHashMap<>();
        for (Sources.Source source : sources.all()) {
            Path file = source.file();
            Path copy = copies ? kept.add(place(file, whole), out -> out.write(source.bytes())) : file;
            entries.put(
                    file, () -> new RunRecord.Entry(source.isUsed() ? file : copy, RunRecord.checksum(source.bytes())));
        }
        Path data = directory.toAbsolutePath().normalize();
        for (Path file : stamps.keySet()) {
            boolean isData = data.equals(file.getParent()) && file.toString().endsWith(".data");
            boolean passes = isMade(file) || (isData && isScripted);
            if (copies
                    && Files.isReadable(file)
                    && file.toFile().length() <= (passes || isData ? LONGEST_KEPT_IF_MADE : LONGEST_KEPT)) {
                Path copy = kept.add(place(file, whole), out -> Files.copy(file, out));
                boolean same = !hasChanged(file);
                entries.put(
                        file, () -> new RunRecord.Entry(passes ? copy : file, same ? RunRecord.checksum(copy) : null));
            } else if (passes) {
                RunRecord.Entry now = sum(file);
                entries.put(file, () -> now);
            } else {
                entries.put(file, () -> sum(file));
            }
        }
        List<Supplier<RunRecord.Entry>> all = new ArrayList<>(entries.values());
        return () -> all.stream().map(Supplier::get).toList();
    }

    private RunRecord.Entry sum(Path file) {
        String checksum = RunRecord.checksum(file);
        return new RunRecord.Entry(file, hasChanged(file) ? null : checksum);
    }

    /**
     * Returns the path of a file's copy within the folder of copies. It is the file's path within the application, or
     * its whole path under _elsewhere if the file lies outside.
     */
    private Path place(Path file, Path output) {
        if (output.equals(file.getParent())) {
            return output.relativize(file);
        }
        return file.startsWith(application)
                ? application.relativize(file)
                : Path.of("_elsewhere").resolve(file.subpath(0, file.getNameCount()));
    }

    /** Releases the application's lock, so that other commands can go on. It may be called more than once. */
    @Override
    public void close() {
        lock.close();
    }
}
