package org.jgeoclaw.io.leftover;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.io.write.OutputException;
import org.jgeoclaw.io.write.OutputFiles;

/**
 * Lists the files that exports have written to a directory. They can then be removed once they are out of date, while a
 * file that the user has added or edited is never removed.
 */
public final class ExportRecord {
    /** Where an export goes within the output directory, unless the user names another place. */
    public static final String DEFAULT_DIRECTORY = "export";

    /** The names that an export gives its files. */
    public static final Pattern EXPORTED = Pattern.compile(
            "frames\\.(nc|pvd)|frame\\d{4,}\\.vtu|fgout\\d{4,}\\.nc|fgmax(\\d{4,})?\\.nc|gauge\\d{5,}\\.csv");

    private static final String NAME = ".jgeoclaw_export";
    private static final String FORMAT = "# format = 1";

    private final Path directory;
    private final Map<String, Entry> entries = new TreeMap<>();

    /** A file's stamp when it was written, and a fingerprint of the results that it was made from. */
    private record Entry(String stamp, String source) {}

    /** Reads a directory's record. A line that cannot be understood is ignored, so its file is not taken for ours. */
    public ExportRecord(Path directory) {
        this.directory = directory;
        Path file = directory.resolve(NAME);
        try {
            List<String> lines = Files.isRegularFile(file) ? Files.readAllLines(file, ISO_8859_1) : List.of();
            for (String line : !lines.isEmpty() && lines.get(0).strip().endsWith(FORMAT) ? lines : List.<String>of()) {
                String[] words = line.strip().split("\\s+", -1);
                if (words.length == 3 && EXPORTED.matcher(words[0]).matches()) {
                    entries.put(words[0], new Entry(words[1], words[2]));
                }
            }
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }

    /** Removes what has been exported to the usual place in an output directory whose results are about to change. */
    public static void clearDefault(Path output) {
        Path directory = output.resolve(DEFAULT_DIRECTORY);
        if (!Files.exists(directory.resolve(NAME))) {
            return;
        }
        ExportRecord record = new ExportRecord(directory);
        for (Path file : OutputDirectory.list(directory, EXPORTED)) {
            if (record.source(file).isPresent()) {
                OutputDirectory.delete(file);
            }
        }
        OutputDirectory.delete(directory.resolve(NAME));
        if (Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS)
                && OutputDirectory.list(directory, Pattern.compile("(?s).*")).isEmpty()) {
            OutputDirectory.delete(directory);
        }
    }

    /**
     * The fingerprint of the results that a file was made from; empty unless an export wrote it and it has not changed.
     */
    public Optional<String> source(Path file) {
        return Optional.ofNullable(entries.get(String.valueOf(file.getFileName())))
                .filter(entry -> Files.isRegularFile(file) && entry.stamp.equals(OutputFiles.stamp(file)))
                .map(Entry::source);
    }

    /** Notes a file that has just been written. */
    public void add(Path file, String source) {
        entries.put(String.valueOf(file.getFileName()), new Entry(OutputFiles.stamp(file), source));
    }

    /** Writes the record, without the files that have gone. */
    public void save() {
        StringBuilder text = new StringBuilder(FORMAT + "\n");
        entries.forEach((name, entry) -> {
            if (Files.exists(directory.resolve(name))) {
                text.append(name + " " + entry.stamp + " " + entry.source + "\n");
            }
        });
        OutputFiles.replace(
                directory.resolve(NAME), out -> out.write(text.toString().getBytes(ISO_8859_1)));
    }
}
