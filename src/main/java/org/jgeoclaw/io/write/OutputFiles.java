package org.jgeoclaw.io.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32C;

/** The ways in which output reaches the disk. */
public final class OutputFiles {
    /**
     * The size and number of the blocks in a stamp. They must not change, since checkpoints and the records of exports
     * hold stamps.
     */
    private static final int STAMP_BLOCK = 4096;

    private static final int STAMP_BLOCKS = 32;

    /** Writes the contents of a file. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private enum Finish {
        NONE,
        SYNCHRONISE,
        MAKE_EXECUTABLE
    }

    private OutputFiles() {}

    /** Writes under another name and then renames, so that a reader never meets half a file. */
    public static void replace(Path file, Contents contents) {
        replace(file, ".partial", Finish.NONE, contents);
    }

    /** Like {@link #replace}, but the old file stays until the new one is on disk and would survive a loss of power. */
    static void replaceDurably(Path file, Contents contents) {
        replace(file, ".partial", Finish.SYNCHRONISE, contents);
    }

    /** As {@link #replace}, for a file that can be run, and which other processes may be writing too. */
    public static void replaceProgram(Path file, Contents contents) {
        replace(file, "." + ProcessHandle.current().pid() + ".partial", Finish.MAKE_EXECUTABLE, contents);
    }

    /** Something that writes a file by its name. */
    @FunctionalInterface
    public interface Writer {
        void write(Path file) throws IOException;
    }

    /** As {@link #replace}, for a library that opens the file itself. */
    public static void replaceThrough(Path file, Writer writer) {
        replaceThrough(file, ".partial", writer);
    }

    private static void replaceThrough(Path file, String suffix, Writer writer) {
        Path partial = file.resolveSibling("." + file.getFileName() + suffix);
        try {
            try {
                writer.write(partial);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }

    public static void createDirectories(Path directory) {
        try {
            Files.createDirectories(directory.toAbsolutePath());
        } catch (IOException e) {
            throw new OutputException(directory, e);
        }
    }

    private static void replace(Path file, String suffix, Finish finish, Contents contents) {
        replaceThrough(file, suffix, partial -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16)) {
                contents.writeTo(out);
            }
            if (finish == Finish.SYNCHRONISE) {
                try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
            }
            if (finish == Finish.MAKE_EXECUTABLE && !partial.toFile().setExecutable(true, false)) {
                throw new IOException("it cannot be made executable");
            }
        });
    }

    /** Tells files apart without reading all of a large one: its length, and a checksum of evenly spread blocks. */
    public static String stamp(Path file) {
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r")) {
            long length = bytes.length();
            byte[] block = new byte[(int) Math.min(length, STAMP_BLOCK)];
            long blocks = Math.min(STAMP_BLOCKS, length / STAMP_BLOCK + 1);
            CRC32C checksum = new CRC32C();
            for (int n = 0; n < blocks; n++) {
                bytes.seek((length - block.length) * n / Math.max(1, blocks - 1));
                bytes.readFully(block);
                checksum.update(block);
            }
            return length + ":" + Long.toHexString(checksum.getValue());
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }

    /** Appends to a file. If not all the bytes can be written, as on a full disk, the file is left as it was. */
    static void append(Path file, Bytes bytes) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            long length = channel.size();
            try {
                bytes.writeTo(Channels.newOutputStream(channel));
            } catch (IOException e) {
                channel.truncate(length);
                throw e;
            }
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }
}
