package org.jgeoclaw.application.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.regex.Pattern;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.io.write.OutputException;
import org.jgeoclaw.io.write.OutputFiles;

/** The folder in an output directory that holds copies of one run's input. A restart gets a folder of its own. */
final class KeptFiles {
    private static final String NAME = "jgeoclaw_input";

    /**
     * The file that lists the copies, one on each line, so that nothing the user adds to the folder is ever removed.
     */
    private static final String CONTENTS = ".contents";

    private final Path folder;

    /** Chooses the first folder name that is not yet in use. */
    KeptFiles(Path output) {
        Path free = output.resolve(NAME);
        for (int n = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); n++) {
            free = output.resolve(NAME + "_" + n);
        }
        folder = free;
    }

    Path folder() {
        return folder;
    }

    /** Writes a copy at a relative path within the folder, and returns the copy's path. */
    Path add(Path place, OutputFiles.Contents contents) {
        Path copy = folder.resolve(place);
        OutputFiles.createDirectories(copy.resolveSibling(""));
        try {
            Files.writeString(
                    folder.resolve(CONTENTS), place + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new OutputException(folder, e);
        }
        OutputFiles.replace(copy, contents);
        return copy;
    }

    /** Removes the copies that earlier runs kept, except for a folder that the new run takes some of its input from. */
    static void clear(Path output, Collection<Path> inputs) {
        for (Path folder : OutputDirectory.list(output, Pattern.compile(NAME + "(_\\d+)?"))) {
            Path contents = folder.resolve(CONTENTS);
            if (Files.isRegularFile(contents) && inputs.stream().noneMatch(input -> input.startsWith(folder))) {
                try {
                    for (String place : Files.readAllLines(contents, UTF_8)) {
                        remove(folder.resolve(place).normalize(), folder);
                    }
                    remove(contents, folder);
                } catch (InvalidPathException e) {
                    // A listed name cannot be encoded in this locale, so the folder stays and the new run takes
                    // another.
                } catch (IOException e) {
                    throw new OutputException(folder, e);
                }
            }
        }
    }

    /** Removes a file, and the folders that this leaves empty, up to and including the top one. */
    private static void remove(Path file, Path top) throws IOException {
        try {
            for (Path path = file; path != null && path.startsWith(top); path = path.getParent()) {
                Files.deleteIfExists(path);
            }
        } catch (DirectoryNotEmptyException e) {
            // The folder holds other files, so it stays.
        }
    }
}
