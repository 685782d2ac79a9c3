package org.jgeoclaw.io.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that GDAL and other GIS programs keep beside a grid file, with what does not fit into it. */
public final class Companions {
    private Companions() {}

    /** GDAL's file of a grid's scale, offset, units, no-data value and georeferencing. */
    public static Optional<Path> metadata(Path grid) {
        return first(grid, name(grid), ".aux.xml");
    }

    /** The TIFF file that marks a grid's holes. */
    public static Optional<Path> mask(Path grid) {
        return first(grid, name(grid), ".msk");
    }

    /** The world file, which gives the position and the size of a TIFF file's pixels. */
    public static Optional<Path> worldFile(Path grid) {
        return first(grid, name(grid).replaceFirst("\\.[^.]*$", ""), ".tfw", ".tifw", ".tiffw", ".wld");
    }

    /** All the companions that a file has. */
    public static List<Path> of(Path grid) {
        return Stream.of(metadata(grid), mask(grid), worldFile(grid))
                .flatMap(Optional::stream)
                .toList();
    }

    private static String name(Path grid) {
        return String.valueOf(grid.getFileName());
    }

    private static Optional<Path> first(Path grid, String stem, String... endings) {
        for (String ending : endings) {
            for (String spelling : List.of(ending, ending.toUpperCase(Locale.ROOT))) {
                Path companion = grid.resolveSibling(stem + spelling);
                if (Files.isRegularFile(companion)) {
                    return Optional.of(companion);
                }
            }
        }
        return Optional.empty();
    }
}
