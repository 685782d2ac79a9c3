package org.jgeoclaw.tools.ensemble;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jgeoclaw.application.Console;
import org.jgeoclaw.application.inputs.RunInput;
import org.jgeoclaw.application.script.ApplicationLock;
import org.jgeoclaw.application.script.Installation;
import org.jgeoclaw.application.script.Scripts;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.io.write.OutputException;
import org.jgeoclaw.io.write.OutputFiles;

/**
 * The files that setrun.py writes for each set of values that the members give to attributes of its rundata. They are
 * all copied out while the application is locked, and the application's own files are then restored.
 */
final class Variants {
    /** The clock of a file system may lag by this many seconds. */
    private static final int SLACK = 2;

    private final RunInput input;
    private final InputStore store;
    private final Variant usual;
    private final Map<Map<String, String>, Variant> others = new HashMap<>();

    /**
     * One outcome of setrun.py.
     *
     * @param files the texts of the .data files, by name
     * @param made for each other file that the script wrote, the ensemble's copy
     */
    record Variant(Map<String, String> files, Map<Path, Path> made) {}

    /**
     * The instructions that are passed to vary.py.
     *
     * @param directory where the script writes the .data files
     * @param usual the input files of the unchanged application
     * @param made the input files that the script wrote, each with its copy
     * @param since the time, in seconds from 1970, after which any other file counts as written by the script
     * @param variants for each variant, a folder to fill and its settings
     */
    @SuppressWarnings("UnusedVariable")
    private record Order(
            String script,
            String directory,
            List<String> usual,
            Map<String, String> made,
            long since,
            List<List<Object>> variants) {}

    /** Copies the unchanged application's files as the usual variant. The input must still be open. */
    Variants(RunInput input, InputStore store) {
        this.input = input;
        this.store = store;
        List<Path> named = InputFiles.namedBy(input.directory());
        Map<Path, Path> made = new HashMap<>();
        named.stream().filter(input::isMade).forEach(file -> made.put(file, store.add(file, file)));
        usual = new Variant(read(input.directory()), made);
        input.requireUnchanged();
    }

    static Map<String, String> read(Path folder) {
        Map<String, String> files = new TreeMap<>();
        InputFiles.dataFiles(folder)
                .forEach(file -> files.put(file.getFileName().toString(), InputFiles.text(file)));
        return files;
    }

    private static Map<String, String> attributes(Member member) {
        Map<String, String> attributes = new TreeMap<>(member.settings());
        attributes.keySet().removeIf(column -> !column.contains("."));
        return attributes;
    }

    Variant of(Member member) {
        return others.getOrDefault(attributes(member), usual);
    }

    /** Makes the other variants, all in one process of Python. {@code scratch} is a folder to work in. */
    void make(List<Member> members, Path application, String script, Scripts scripts, Path scratch, Console console) {
        Map<Map<String, String>, Path> folders = new LinkedHashMap<>();
        for (Member member : members) {
            if (!attributes(member).isEmpty()) {
                folders.putIfAbsent(attributes(member), scratch.resolve(member.name()));
            }
        }
        if (folders.isEmpty()) {
            return;
        }
        if (!Files.exists(application.resolve(script))) {
            throw new InputException("a column with a dot in its name needs " + application.resolve(script));
        }
        Path order = scratch.resolve("_variants.json");
        Map<Path, byte[]> originals = new HashMap<>();
        try {
            for (Path file : InputFiles.dataFiles(input.directory())) {
                originals.put(file, Files.readAllBytes(file));
            }
            Files.writeString(order, new Gson().toJson(order(application, script, folders)), UTF_8);
            String vary = Installation.root().resolve("share/ensemble/vary.py").toString();
            scripts.runInPlaceOf(script, application, List.of(vary, order.toString()), console.out(), console.err());
            folders.forEach((attributes, folder) -> others.put(attributes, collect(folder)));
        } catch (InputException e) {
            throw Scripts.isPython2(application, script)
                    ? new InputException(
                            application.resolve(script),
                            "must be Python 3 for a column with a dot in its name; convert it, or name the column"
                                    + " after its line in the .data files, as in sea_level")
                    : e;
        } catch (IOException e) {
            throw new OutputException(order, e);
        } finally {
            restore(originals);
            folders.values().forEach(InputStore::remove);
            OutputDirectory.delete(order);
        }
    }

    private Order order(Path application, String script, Map<Map<String, String>, Path> folders) {
        List<List<Object>> variants = new ArrayList<>();
        folders.forEach((attributes, folder) -> {
            InputStore.remove(folder);
            OutputFiles.createDirectories(folder);
            variants.add(List.of(folder.toString(), attributes));
        });
        Map<String, String> made = new TreeMap<>();
        usual.made.forEach((file, copy) -> made.put(file.toString(), copy.toString()));
        return new Order(
                script,
                input.directory().toAbsolutePath().normalize().toString(),
                input.files().stream().map(Path::toString).toList(),
                made,
                application.resolve(ApplicationLock.NAME).toFile().lastModified() / 1000 - SLACK,
                variants);
    }

    /**
     * Reads a variant from its folder. Besides the .data files, the folder has copies of the files that made.json
     * lists, named 0, 1 and so on.
     */
    private Variant collect(Path folder) {
        Map<Path, Path> made = new HashMap<>(usual.made);
        String[] files = Objects.requireNonNull(
                new Gson().fromJson(InputFiles.text(folder.resolve("made.json")), String[].class));
        for (int n = 0; n < files.length; n++) {
            made.put(Path.of(files[n]), store.add(Path.of(files[n]), folder.resolve(Integer.toString(n))));
        }
        return new Variant(read(folder), made);
    }

    private void restore(Map<Path, byte[]> originals) {
        try {
            for (Map.Entry<Path, Path> made : usual.made.entrySet()) {
                if (!Files.exists(made.getKey()) || Files.mismatch(made.getKey(), made.getValue()) >= 0) {
                    OutputFiles.replace(made.getKey(), out -> Files.copy(made.getValue(), out));
                }
            }
            for (Map.Entry<Path, byte[]> data : originals.entrySet()) {
                if (!Files.exists(data.getKey())
                        || !Arrays.equals(Files.readAllBytes(data.getKey()), data.getValue())) {
                    Files.write(data.getKey(), data.getValue());
                }
            }
        } catch (IOException e) {
            throw new OutputException(input.directory(), e);
        }
    }
}
