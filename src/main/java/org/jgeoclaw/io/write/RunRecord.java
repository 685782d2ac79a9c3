package org.jgeoclaw.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes down what made an output directory: the program, its options, and a checksum of each input file. */
public final class RunRecord {
    public static final String NAME = "jgeoclaw_run.txt";

    private static final int FORMAT = 1;

    /**
     * An input file, with the checksum of what the run read. The checksum is null if the file changed before it was
     * computed.
     */
    public record Entry(Path file, @Nullable String checksum) {}

    private RunRecord() {}

    /** The program's name and release. The release is known only when the program runs from a jar. */
    public static String version() {
        return "jgeoclaw "
                + Objects.requireNonNullElse(RunRecord.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    /**
     * Writes the record. If {@code goesOn} is true the run is a restart, and the earlier runs' records are kept before
     * it.
     */
    public static void write(Path directory, Map<String, String> facts, List<Entry> inputs, boolean goesOn) {
        StringBuilder text = new StringBuilder("# format = " + FORMAT + "\n# program = " + version() + "\n");
        text.append("# java = ").append(System.getProperty("java.version")).append('\n');
        facts.forEach((name, value) -> text.append("# " + name + " = " + value.replaceAll("\\R", " ") + "\n"));
        // Files inside the directory get relative paths, so that the directory may be renamed.
        Path whole = directory.toAbsolutePath().normalize();
        for (Entry input : inputs) {
            text.append(Objects.requireNonNullElse(input.checksum, "# changed after it was read:"));
            text.append("  ")
                    .append(input.file.startsWith(whole) ? whole.relativize(input.file) : input.file)
                    .append('\n');
        }
        Path file = directory.resolve(NAME);
        OutputFiles.replace(file, out -> {
            if (goesOn && Files.exists(file)) {
                Files.copy(file, out);
            }
            out.write(text.toString().getBytes(UTF_8));
        });
    }

    /** The lines of a directory's record that are not checksums; none if it has no record. */
    public static List<String> facts(Path directory) {
        try {
            return Files.readAllLines(directory.resolve(NAME)).stream()
                    .filter(line -> line.matches("# (?!format)\\w+ = .*"))
                    .map(line -> line.substring(2))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    public static String checksum(String text) {
        return checksum(text.getBytes(UTF_8));
    }

    public static String checksum(byte[] bytes) {
        return HexFormat.of().formatHex(sha256().digest(bytes));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A file's SHA-256, or the start of a comment line if the file cannot be read. */
    public static String checksum(Path file) {
        try {
            MessageDigest digest = sha256();
            Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            return "# unreadable:";
        }
    }
}
