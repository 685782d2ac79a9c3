package org.jgeoclaw.application.script;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.OutputException;
import org.jspecify.annotations.Nullable;

/**
 * Makes the commands of one application take turns with the files that its scripts write. A script may write anywhere,
 * so it cannot be given a folder of its own. Instead, a command holds this lock from before its script starts until it
 * has read or copied what the script wrote. The operating system releases the lock however the process ends.
 */
public final class ApplicationLock implements AutoCloseable {
    public static final String NAME = ".jgeoclaw.input.lock";

    /**
     * The environment variable that tells a script which directory is locked on its behalf, so that a command which the
     * script starts does not wait for that lock.
     */
    static final String HELD = "JGEOCLAW_LOCKED";

    private static final long POLL_MILLIS = 50;

    /** The coarsest clock of a file system, which is FAT's, ticks every two seconds. */
    private static final long LONGEST_TICK_NANOS = 2_500_000_000L;

    private final Path file;
    private @Nullable FileChannel channel;

    /** When the turn began, by the file system's clock. A turn that only reads has no such time. */
    private @Nullable FileTime start;

    private ApplicationLock(Path directory) {
        file = directory.resolve(NAME);
    }

    /** Returns a lock that locks nothing, for a directory that no script writes in. */
    public static ApplicationLock none(Path directory) {
        return new ApplicationLock(directory);
    }

    /** Waits until no script is writing, and creates no file. Any number of commands may read at once. */
    public static ApplicationLock toRead(Path directory, PrintWriter notices) {
        ApplicationLock lock = new ApplicationLock(directory);
        if (Files.exists(lock.file)) {
            try {
                lock.await(FileChannel.open(lock.file, StandardOpenOption.READ), true, notices);
            } catch (IOException e) {
                // Go on without the lock. The reader still finds out if a file changes while it is being read.
                lock.close();
            }
        }
        return lock;
    }

    /** Waits until no other command is reading or writing. */
    public static ApplicationLock toWrite(Path directory, PrintWriter notices, PrintWriter warnings) {
        ApplicationLock lock = new ApplicationLock(directory);
        try {
            FileChannel channel = FileChannel.open(lock.file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                lock.await(channel, false, notices);
            } finally {
                lock.start = nextTick(lock.file, channel);
            }
        } catch (IOException e) {
            if (lock.start == null) {
                lock.start = FileTime.from(Instant.now().minusNanos(LONGEST_TICK_NANOS));
            }
            if (Files.isWritable(directory.toAbsolutePath())) {
                warnings.println("warning: " + lock.file + " cannot be locked, so another run of this application that"
                        + " starts at the same time could exchange its settings with this one");
            }
        }
        return lock;
    }

    private void await(FileChannel opened, boolean shared, PrintWriter notices) throws IOException {
        channel = opened;
        Path directory = file.toAbsolutePath().resolveSibling("");
        if (label(directory).equals(System.getenv(HELD))) {
            return;
        }
        for (boolean first = true; !tryLock(opened, shared); first = false) {
            if (first) {
                notices.println("Waiting for another command to finish reading its input in " + directory.normalize());
                notices.flush();
            }
            pause(POLL_MILLIS);
        }
    }

    private static boolean tryLock(FileChannel channel, boolean shared) throws IOException {
        try {
            return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (OverlappingFileLockException e) {
            return false; // another thread of this process has it
        }
    }

    /** The value that the variable {@link #HELD} has when a directory is locked. */
    static String label(Path directory) {
        try {
            return directory.toRealPath().toString();
        } catch (IOException e) {
            throw InputException.unreadable(directory, e);
        }
    }

    /**
     * Waits for the file system's clock to tick, and returns its time. Every file written so far is older than that
     * time, and no file written from now on is.
     */
    private static FileTime nextTick(Path file, FileChannel channel) throws IOException {
        FileTime first = touch(file, channel);
        FileTime now = touch(file, channel);
        for (long since = System.nanoTime();
                now.equals(first) && System.nanoTime() - since < LONGEST_TICK_NANOS;
                now = touch(file, channel)) {
            pause(1);
        }
        return now;
    }

    private static FileTime touch(Path file, FileChannel channel) throws IOException {
        channel.write(ByteBuffer.wrap(new byte[] {'\n'}), 0);
        return Files.getLastModifiedTime(file);
    }

    private static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException("the wait for the application's files was interrupted");
        }
    }

    /** Whether a file has been written, moved into place or linked since this turn began. */
    public boolean isFresh(Path other) {
        try {
            // A copy may keep the modification time of its original, but not the time when its status changed.
            String time = other.getFileSystem().supportedFileAttributeViews().contains("unix")
                    ? "unix:ctime"
                    : "lastModifiedTime";
            return start != null
                    && (start.compareTo((FileTime) Files.getAttribute(other, time)) <= 0
                            || start.compareTo((FileTime) Files.getAttribute(other, time, LinkOption.NOFOLLOW_LINKS))
                                    <= 0);
        } catch (IOException e) {
            return false;
        }
    }

    /** Ends the turn. It may be called more than once. */
    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }
}
