package org.jgeoclaw.io.raster;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.Setting;

/**
 * What topo.data or dtopo.data says of one file, in the layout of any release.
 *
 * @param type the line whose first value is the file's type. Up to Clawpack 5.7.1 refinement levels follow, and for a
 *     topo file times too
 * @param edits absent except in files from Clawpack's development version
 * @param descriptor the lines of key = value in which the development version describes a NetCDF file
 */
public record GridEntry(Setting name, Setting type, Optional<GridEdits> edits, Map<String, Setting> descriptor) {
    /** {@code kind} is "topo" or "dtopo". */
    public static GridEntry read(DataFile file, String kind) {
        Setting name = file.next(kind + " file");
        Setting line = file.nextList(kind + "_type");
        List<String> numbers =
                line.words().stream().takeWhile(Numbers::isNumber).toList();
        int withLevels = kind.equals("topo") ? 5 : 3;
        line.require(
                numbers.size() == 1 || numbers.size() == withLevels,
                "be one number, or " + withLevels + " as in Clawpack 5.7");
        Setting type = new Setting(line.file(), line.line(), line.name(), numbers);
        if (!GridEdits.comeNext(file)) {
            return new GridEntry(name, type, Optional.empty(), Map.of());
        }
        GridEdits edits = GridEdits.read(file);
        return new GridEntry(
                name, type, Optional.of(edits), Math.abs(type.integer()) == 4 ? readDescriptor(file) : Map.of());
    }

    private static Map<String, Setting> readDescriptor(DataFile file) {
        Map<String, Setting> descriptor = new LinkedHashMap<>();
        while (file.peek().filter(GridEntry::isKeyAndValue).isPresent()) {
            Setting line = file.nextList("descriptor");
            String[] sides =
                    String.join(" ", line.words()).replaceFirst("!.*", "").split("=", 2);
            String key = sides[0].strip();
            descriptor.put(
                    key,
                    new Setting(
                            line.file(),
                            line.line(),
                            key,
                            List.of(sides[1].strip().split(" ", -1))));
        }
        return descriptor;
    }

    /**
     * Whether a line has the form key = value. The next entry's path is a single word, so it is never mistaken for one.
     */
    private static boolean isKeyAndValue(Setting line) {
        return line.name().isEmpty()
                && line.words().size() > 1
                && String.join(" ", line.words()).matches("\\w+ ?=.*");
    }

    /** Reads an entry of a one-dimensional application, whose file must be of type 1 and is taken as it is. */
    public static Path readPlain(DataFile file, String kind) {
        GridEntry entry = read(file, kind);
        entry.type.integer(1, 1);
        if (entry.edited().changesAnything()) {
            throw entry.name.unsupported("cropping, coarsening, shifting or negating in one dimension");
        }
        return entry.name.existingFile();
    }

    public boolean isGeoTiff() {
        return Math.abs(type.integer()) == 5;
    }

    public GridEdits edited() {
        return edits.orElse(GridEdits.NONE);
    }

    /** Refuses any key of the descriptor that is not a known one. */
    void requireKeys(Set<String> known) {
        for (Setting setting : descriptor.values()) {
            if (!known.contains(setting.name())) {
                throw setting.fault("is not a key of a NetCDF descriptor that jgeoclaw knows");
            }
        }
    }

    Optional<Setting> described(String key) {
        return Optional.ofNullable(descriptor.get(key));
    }
}
