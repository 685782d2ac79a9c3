package org.jgeoclaw.io.write;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.jgeoclaw.snapshot.Snapshot;
import org.jgeoclaw.snapshot.SnapshotException;

/**
 * The files that a run adds rows to. A checkpoint notes where each ends, and a restart cuts it back to there, so that no
 * row is repeated.
 */
public final class GrowingFiles {
    /** A file is known again by this many bytes before its end. */
    private static final int TAIL = 256;

    private static final Pattern NAMES = Pattern.compile("gauge\\d{5,}\\.(txt|bin)|fort\\.(gauge|track)|timing\\.csv");

    /** Users give the names of one dimension's monitors to files of their own too, so those count only if noted. */
    private static final Pattern NOTED = Pattern.compile(NAMES + "|runup\\.txt|total_zeta_mass\\.txt");

    private GrowingFiles() {}

    static void save(Path directory, Snapshot snapshot) {
        for (Path file : OutputDirectory.list(directory, NAMES)) {
            note(file, file.toFile().length(), snapshot);
        }
    }

    /** Notes that a file ended after some bytes at the time of a snapshot. */
    public static void note(Path file, long length, Snapshot snapshot) {
        try (FileChannel channel = FileChannel.open(file)) {
            snapshot.part("files").put(name(file), (double) length, tail(channel, length));
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }

    /** Throws a {@link SnapshotException} if a file is not the one that the checkpointed run was writing. */
    public static void check(Path directory, Snapshot snapshot) {
        forEachSaved(directory, snapshot, (file, channel, length, tail) -> {
            if (channel.size() < length || tail(channel, length) != tail) {
                throw new SnapshotException(file + " does not hold the rows that it held at this checkpoint, and so is"
                        + " another run's; restart into another directory, or from a checkpoint of that run");
            }
        });
    }

    /** Those in a directory that were, or were not, there at a checkpoint. */
    public static List<Path> list(Path directory, Snapshot snapshot, boolean saved) {
        return OutputDirectory.list(directory, NAMES).stream()
                .filter(file -> snapshot.part("files").has(name(file)) == saved)
                .toList();
    }

    /** Returns the names of the files that go on. */
    static Set<String> cutBack(Path directory, Snapshot snapshot) {
        Set<String> kept = new HashSet<>();
        forEachSaved(directory, snapshot, (file, channel, length, tail) -> {
            channel.truncate(length);
            kept.add(name(file));
        });
        return kept;
    }

    private interface Action {
        void on(Path file, FileChannel channel, long length, double tail) throws IOException;
    }

    private static void forEachSaved(Path directory, Snapshot snapshot, Action action) {
        Snapshot saved = snapshot.part("files");
        for (Path file : OutputDirectory.list(directory, NOTED)) {
            if (saved.has(name(file))) {
                double[] end = saved.numbers(name(file));
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                    action.on(file, channel, (long) end[0], end[1]);
                } catch (IOException e) {
                    throw new OutputException(file, e);
                }
            }
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static double tail(FileChannel channel, long end) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(TAIL, end));
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, end - bytes.remaining()) < 0) {
                throw new EOFException();
            }
        }
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.array());
        return (double) checksum.getValue();
    }
}
