package org.jgeoclaw.tools.ensemble;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jgeoclaw.application.inputs.Sources;
import org.jgeoclaw.application.routines.Executable;
import org.jgeoclaw.application.routines.UserCode;
import org.jgeoclaw.io.text.Companions;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.io.write.OutputFiles;
import org.jgeoclaw.io.write.RunRecord;

/**
 * An ensemble's own copies of its scripts, of its routines, and of the files that the scripts made. Each lies in a
 * folder that is named after its checksum, so members share what is equal, and nothing changes under a running member.
 */
final class InputStore {
    private static final int DIGITS = 16;
    private static final Pattern KEY = Pattern.compile("[0-9a-f]{" + DIGITS + "}");
    private static final Pattern MENTION = Pattern.compile("inputs[/\\\\]+(" + KEY + ")");
    private static final Pattern ANY = Pattern.compile("(?s).*");

    private final Path ensemble;
    private final Path root;

    InputStore(Path ensemble) {
        this.ensemble = ensemble;
        this.root = ensemble.resolve("inputs");
    }

    /** Stores a copy of a file and its side files under the original's name, and returns the copy's path. */
    Path add(Path original, Path contents) {
        if (!Files.isReadable(contents)) {
            throw new InputException(original, "cannot be read");
        }
        Path metadata = original.resolveSibling(original.getFileName() + ".aux.xml");
        List<Path> sides = Files.isRegularFile(metadata) ? List.of(metadata) : Companions.headers(original);
        String checksum = RunRecord.checksum(contents);
        String key = checksum;
        for (Path side : sides) {
            key = RunRecord.checksum(key + RunRecord.checksum(side));
        }
        for (Path side : sides) {
            put(key, side, RunRecord.checksum(side), out -> Files.copy(side, out));
        }
        return put(key, original, checksum, out -> Files.copy(contents, out));
    }

    Path add(Sources.Source source) {
        String checksum = RunRecord.checksum(source.bytes());
        return put(checksum, source.file(), checksum, out -> out.write(source.bytes()));
    }

    /** Stores compiled routines under the checksum of their sources, and returns the executable's path. */
    Path add(UserCode code, String checksum) {
        Path file = folder(checksum).resolve("xgeoclaw");
        Executable.write(file, code);
        return file;
    }

    /** Writes a copy. An existing copy is left alone, unless someone has edited it. */
    private Path put(String key, Path original, String checksum, OutputFiles.Contents contents) {
        Path copy = folder(key).resolve(original.getFileName());
        if (!RunRecord.checksum(copy).equals(checksum)) {
            OutputFiles.replace(copy, contents);
        }
        return copy;
    }

    private Path folder(String checksum) {
        Path folder = root.resolve(checksum.substring(0, DIGITS));
        OutputFiles.createDirectories(folder);
        return folder;
    }

    /** Removes the copies that no member's input or record mentions. */
    void prune() {
        Set<String> used = new HashSet<>();
        for (Path member : OutputDirectory.list(ensemble.resolve("members"), ANY)) {
            for (Path file : Set.of(member.resolve(Manifest.FILE), member.resolve(RunRecord.NAME))) {
                if (Files.exists(file)) {
                    MENTION.matcher(InputFiles.text(file)).results().forEach(found -> used.add(found.group(1)));
                }
            }
        }
        for (Path folder : OutputDirectory.list(root, KEY)) {
            if (!used.contains(String.valueOf(folder.getFileName()))) {
                remove(folder);
            }
        }
    }

    /** Removes a folder of ours with the files in it. */
    static void remove(Path folder) {
        OutputDirectory.list(folder, ANY).forEach(OutputDirectory::delete);
        OutputDirectory.delete(folder);
    }
}
