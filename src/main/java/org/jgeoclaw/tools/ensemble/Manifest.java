package org.jgeoclaw.tools.ensemble;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jspecify.annotations.Nullable;

/**
 * What a member needs besides its .data files. It is stored as JSON, so the names of its components are part of the
 * format.
 *
 * @param files the files that the .data files name, as they were when the member was prepared
 * @param sources the copies of the scripts and of the routines' sources, relative to the ensemble's directory
 * @param routines the compiled routines, relative to the same directory, or null if there are none
 */
record Manifest(
        List<Checksums.Sum> files,
        List<String> sources,
        @Nullable String routines) {
    static final String FILE = "input.json";

    /** Reads the manifest in a member's folder. A member of format 1 has none. */
    static Optional<Manifest> in(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            Manifest manifest = new Gson().fromJson(InputFiles.text(file), Manifest.class);
            if (manifest == null || manifest.files == null || manifest.sources == null) {
                throw new JsonParseException("incomplete");
            }
            return Optional.of(manifest);
        } catch (JsonParseException e) {
            throw new InputException(file, "is damaged; give the ensemble command again");
        }
    }

    String text() {
        return new GsonBuilder().setPrettyPrinting().create().toJson(this) + "\n";
    }
}
