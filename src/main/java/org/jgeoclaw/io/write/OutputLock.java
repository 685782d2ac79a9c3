package org.jgeoclaw.io.write;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Consumer;

/** Keeps a second run out of an output directory. The operating system releases the lock however the process ends. */
public final class OutputLock implements AutoCloseable {
    private static final String NAME = ".jgeoclaw.lock";

    private final Path file;
    private final FileChannel channel;

    private OutputLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Locks a directory, creating it if need be. Returns empty if another run holds the lock. */
    public static Optional<OutputLock> take(Path directory, Consumer<String> warn) {
        Path file = directory.resolve(NAME);
        OutputLock lock;
        try {
            Files.createDirectories(directory.toAbsolutePath());
            lock = new OutputLock(file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        } catch (IOException e) {
            throw new OutputException(directory, e);
        }
        try {
            if (lock.channel.tryLock() != null) {
                return Optional.of(lock);
            }
        } catch (OverlappingFileLockException e) {
            // A run in this process has it.
        } catch (IOException e) {
            warn.accept("the file system of " + directory + " has no locks, so nothing keeps a second run out of it");
            return Optional.of(lock);
        }
        lock.close();
        return Optional.empty();
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }
}
