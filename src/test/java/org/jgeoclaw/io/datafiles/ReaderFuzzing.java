package org.jgeoclaw.io.datafiles;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.RichExample;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.OptionsFile;

/** What {@code make fuzz} gives to Jazzer. The first byte chooses a file of an application, and the rest replaces it. */
public final class ReaderFuzzing {
    private static Path directory;
    private static List<Path> files;

    private ReaderFuzzing() {}

    /** Takes a directory for the application, and one that gets its files as the first inputs. */
    public static void fuzzerInitialize(String[] args) throws IOException {
        directory = RichExample.in(Files.createTempDirectory(Files.createDirectories(Path.of(args[0])), "application"))
                .directory();
        files = RichExample.files(directory);
        for (int n = 0; n < files.size(); n++) {
            try (OutputStream seed = Files.newOutputStream(
                    Files.createDirectories(Path.of(args[1])).resolve("seed" + n))) {
                seed.write(n);
                Files.copy(files.get(n), seed);
            }
        }
        // The other libraries' readers would take most of the time.
        Files.writeString(
                directory.resolve("topo.data"),
                "99999.\n0\n3\nT\n'float.tif'\n5\n'sea floor.tt3'\n3\n'shelf.xyz'\n-1\n");
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length == 0) {
            return;
        }
        Path file = files.get((input[0] & 0xFF) % files.size());
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOfRange(input, 1, input.length));
        try {
            ApplicationReader.read(directory, false, false);
            new OptionsFile(directory);
        } catch (InputException e) {
            // That is the right end for bad input.
        } finally {
            Files.write(file, whole);
        }
    }
}
