package org.jgeoclaw.tools.ensemble;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.io.write.OutputFiles;
import org.jgeoclaw.io.write.OutputLock;
import org.jgeoclaw.io.write.RunRecord;

/** The folder of one member: its .data files, its output, and how far it has come. */
record MemberFolder(Path path) {
    /** The file that holds the checksum of the member's input. */
    private static final String INPUT = "input.txt";

    /** The file that holds "done", or "failed: " and the cause. It is absent until a run has ended. */
    private static final String OUTCOME = "outcome.txt";

    private static final String FAILED = "failed: ";

    private static final int TRIES = 5;
    private static final long PAUSE_NANOS = 50_000_000;

    enum State {
        WAITING,
        RUNNING,
        INTERRUPTED,
        FAILED,
        /** Its input has changed since it was computed, or since it was prepared. */
        STALE,
        DONE;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static MemberFolder of(Path ensemble, Member member) {
        return new MemberFolder(ensemble.resolve("members").resolve(member.name()));
    }

    Path log() {
        return path.resolve("run.log");
    }

    private String read(String name) {
        return Files.exists(path.resolve(name))
                ? InputFiles.text(path.resolve(name)).strip()
                : "";
    }

    private void write(String name, String text) {
        OutputFiles.replace(path.resolve(name), out -> out.write(text.getBytes(UTF_8)));
    }

    boolean isDone() {
        return read(OUTCOME).equals("done");
    }

    /** How far the member has come, without checking whether its input has changed since. */
    State state() {
        if (!read(OUTCOME).isEmpty()) {
            return isDone() ? State.DONE : State.FAILED;
        }
        if (!Files.exists(log())) {
            return State.WAITING;
        }
        Optional<OutputLock> lock = OutputLock.take(path, warning -> {});
        lock.ifPresent(OutputLock::close);
        return lock.isPresent() ? State.INTERRUPTED : State.RUNNING;
    }

    String cause() {
        return read(OUTCOME).startsWith(FAILED) ? read(OUTCOME).substring(FAILED.length()) : "";
    }

    void markDone() {
        write(OUTCOME, "done\n");
    }

    void markFailed(String cause) {
        write(OUTCOME, FAILED + cause.replaceAll("\\s*\\R\\s*", " ") + "\n");
    }

    void forgetOutcome() {
        OutputDirectory.delete(path.resolve(OUTCOME));
    }

    /** The checksum of the member's input, or an empty string if it has no input yet. */
    String input() {
        return read(INPUT);
    }

    /** When it was given its input, in milliseconds from 1970. */
    long inputTime() {
        return path.resolve(INPUT).toFile().lastModified();
    }

    /**
     * Locks the folder. It tries several times, since a command that only asks for the state holds the lock briefly.
     */
    Optional<OutputLock> take(Consumer<String> warn) {
        Optional<OutputLock> lock = OutputLock.take(path, warn);
        for (int n = 1; lock.isEmpty() && n < TRIES; n++) {
            LockSupport.parkNanos(PAUSE_NANOS);
            lock = OutputLock.take(path, warn);
        }
        return lock;
    }

    private OutputLock takeToChange() {
        return take(warning -> {})
                .orElseThrow(() -> new InputException(path, "is running, so its input cannot change"));
    }

    void requireIdle() {
        if (Files.exists(log())) {
            takeToChange().close();
        }
    }

    /**
     * Replaces the input and discards the old results. The checksum is written last, so an interruption does no harm.
     */
    void replaceInput(Map<String, String> files, Manifest manifest, String checksum) {
        OutputLock lock = takeToChange();
        try (lock) {
            OutputDirectory.delete(path.resolve(INPUT));
            forgetOutcome();
            OutputDirectory.delete(log());
            OutputDirectory.clear(path);
            InputFiles.dataFiles(path).forEach(OutputDirectory::delete);
            writeInput(files, manifest, checksum);
        }
    }

    /** Writes the input and keeps the results. Even unchanged input may have to name its files by new paths. */
    void writeInput(Map<String, String> files, Manifest manifest, String checksum) {
        files.forEach(this::update);
        update(Manifest.FILE, manifest.text());
        update(INPUT, checksum + "\n");
    }

    private void update(String name, String text) {
        if (!RunRecord.checksum(path.resolve(name)).equals(RunRecord.checksum(text))) {
            write(name, text);
        }
    }
}
