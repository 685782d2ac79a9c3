package org.jgeoclaw.tools.ensemble;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.io.write.OutputFiles;
import org.jgeoclaw.io.write.OutputLock;

/** The folder of one member: its .data files, its output, and how far it has come. */
record MemberFolder(Path path) {
    /** The checksum of its input. */
    private static final String INPUT = "input.txt";

    /** "done", or "failed: " and the cause. Absent until a run has ended. */
    private static final String OUTCOME = "outcome.txt";

    private static final String FAILED = "failed: ";

    enum State {
        WAITING,
        RUNNING,
        INTERRUPTED,
        FAILED,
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

    boolean hasInput(String checksum) {
        return read(INPUT).equals(checksum);
    }

    /** Drops what was computed from other input. The checksum comes last, so that this can be cut short. */
    void replaceInput(Map<String, String> files, String checksum) {
        OutputLock lock = OutputLock.take(path, warning -> {})
                .orElseThrow(() -> new InputException(path, "is running, so its input cannot change"));
        try (lock) {
            OutputDirectory.delete(path.resolve(INPUT));
            forgetOutcome();
            OutputDirectory.delete(log());
            OutputDirectory.clear(path);
            OutputDirectory.list(path, Staging.DATA).forEach(OutputDirectory::delete);
            files.forEach(this::write);
            write(INPUT, checksum + "\n");
        }
    }
}
