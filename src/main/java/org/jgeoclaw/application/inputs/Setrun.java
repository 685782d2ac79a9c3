package org.jgeoclaw.application.inputs;

import java.io.File;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jgeoclaw.application.script.ApplicationLock;
import org.jgeoclaw.application.script.Scripts;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.text.OptionsFile;

/** Runs an application's setrun file as Clawpack's Makefiles do, and finds the .data files that it wrote. */
public final class Setrun {
    /** How many folders down the .data files are looked for. */
    private static final int DEEPEST = 3;

    /** Matches the errors that Python, numpy, netCDF4 and scripts' own checks give for a missing file. */
    private static final String LACKS_A_FILE = "(?is).*(no such file|FileNotFoundError|(IO|OS)Error|not found"
            + "|not exist|\\bmissing\\b(?! \\d+ required)|make (topo|input)|maketopo).*";

    private final Path application;
    private final String script;
    private final Scripts scripts;
    private final ApplicationLock lock;
    private boolean lackedFile;

    public Setrun(Path application, String script, Scripts scripts, ApplicationLock lock) {
        this.application = application;
        this.script = script;
        this.scripts = scripts;
        this.lock = lock;
    }

    /**
     * Runs the script, and returns the folder in which it wrote claw.data.
     *
     * @throws InputException if the script fails, or writes no claw.data
     */
    public Path run(PrintWriter out, PrintWriter err) {
        LastLine errors = new LastLine(err);
        lackedFile = false;
        try {
            scripts.run(application, List.of(script, "geoclaw"), out, new PrintWriter(errors, true));
        } catch (InputException e) {
            lackedFile = Files.exists(application.resolve(script))
                    && (errors.last + "\n" + e.getMessage()).matches(LACKS_A_FILE);
            throw e;
        }
        List<Path> folders = new ArrayList<>();
        find(application, 0, folders);
        if (folders.isEmpty()) {
            throw new InputException(
                    application.resolve(script),
                    "ran, but wrote no claw.data in its directory or below it; it should end with"
                            + " \"if __name__ == '__main__': setrun().write()\". If it writes the .data files"
                            + " elsewhere, run the directory that they are in");
        }
        if (folders.size() > 1) {
            throw new InputException(
                    application.resolve(script),
                    "wrote .data files in several folders ("
                            + folders.stream().map(Path::toString).collect(Collectors.joining(", "))
                            + "); choose one, and give it to 'jgeoclaw run' as the directory");
        }
        return folders.get(0);
    }

    /** Whether the last run of the script seems to have failed for want of a file. */
    public boolean lackedFile() {
        return lackedFile;
    }

    private void find(Path folder, int depth, List<Path> found) {
        if (lock.isFresh(folder.resolve("claw.data"))) {
            found.add(folder);
        } else if (depth < DEEPEST) {
            File[] entries = Objects.requireNonNullElse(
                    folder.toAbsolutePath().toFile().listFiles(File::isDirectory), new File[0]);
            for (File entry : List.of(entries).stream().sorted().toList()) {
                // Other commands may be at work in an ensemble, or in an application within this one.
                if (!entry.getName().startsWith(".")
                        && !new File(entry, "ensemble.json").exists()
                        && !new File(entry, ApplicationLock.NAME).exists()) {
                    find(folder.resolve(entry.getName()), depth + 1, found);
                }
            }
        }
    }

    /**
     * Refuses a bouss.data or jgeoclaw.data that an earlier version of the script left behind, since those files choose
     * the model just by being there.
     */
    public void refuseLeftovers(Path folder) {
        for (String name : List.of("bouss.data", OptionsFile.NAME)) {
            Path file = folder.resolve(name);
            if (Files.exists(file)
                    && !lock.isFresh(file)
                    && InputFiles.text(file).startsWith("####")) {
                throw new InputException(
                        file, "is left from an earlier " + script + ", which no longer writes it; remove it");
            }
        }
    }

    /** Passes text on, and remembers its last line that is not blank. */
    private static final class LastLine extends Writer {
        private static final int LONGEST = 2000;

        private final PrintWriter to;
        private final StringBuilder last = new StringBuilder();
        private boolean ended;

        LastLine(PrintWriter to) {
            this.to = to;
        }

        @Override
        public void write(char[] text, int start, int count) {
            to.write(text, start, count);
            for (int at = start; at < start + count; at++) {
                if (ended && !Character.isWhitespace(text[at])) {
                    last.setLength(0);
                    ended = false;
                }
                ended |= text[at] == '\n';
                if (last.length() < LONGEST) {
                    last.append(text[at]);
                }
            }
        }

        @Override
        public void flush() {
            to.flush();
        }

        @Override
        public void close() {
            to.flush();
        }
    }
}
