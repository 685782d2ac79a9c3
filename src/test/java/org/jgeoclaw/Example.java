package org.jgeoclaw;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgeoclaw.application.OkadaSource;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.terrain.okada.Fault;

/** The Chile example as .data files that tests can edit, cut down to a few steps. */
public final class Example {
    private final Path directory;

    public Example(Path directory) throws IOException {
        this.directory = directory;
        Files.createDirectories(directory);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of("src/test/resources/chile"))) {
            for (Path file : files) {
                Files.copy(file, directory.resolve(file.getFileName()));
            }
        }
        Files.copy(Path.of("examples/chile2010/etopo5_chile.tt3"), directory.resolve("etopo5_chile.tt3"));
        Fault fault = new Fault(-72.668, -35.826, 35e3, 16, 14, 104, 15, 450e3, 100e3);
        OkadaSource.write(directory.resolve("chile2010.dtt3"), fault, new Rectangle(-77, -67, -40, -30), 0.5, 1);
        set("claw.data", "tfinal", "60").set("claw.data", "num_output_times", "1");
        replace("gauges.data", "-86.392 -17.975", "-73.6 -36.1");
    }

    public Path directory() {
        return directory;
    }

    public Example set(String file, String name, String value) throws IOException {
        String text = Files.readString(directory.resolve(file));
        Matcher line = Pattern.compile("(?m)^.*=: " + name + "$").matcher(text);
        assertTrue(line.find(), name);
        return write(file, line.replaceFirst(Matcher.quoteReplacement(value + " =: " + name)));
    }

    public Example replace(String file, String old, String replacement) throws IOException {
        String text = Files.readString(directory.resolve(file));
        assertTrue(text.contains(old), old);
        return write(file, text.replace(old, replacement));
    }

    public Example write(String file, String text) throws IOException {
        Files.writeString(directory.resolve(file), text);
        return this;
    }
}
