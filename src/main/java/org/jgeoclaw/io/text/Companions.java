package org.jgeoclaw.io.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the side files that go with a file: those that GIS programs keep beside a grid, and the headers that GeoClaw
 * keeps beside a binary frame.
 */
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

    /** The two files of headers that go with a binary frame such as fort.b0001. */
    public static List<Path> headers(Path frame) {
        String name = name(frame);
        int letter = name.lastIndexOf(".b") + 1;
        if (letter == 0 || !name.substring(letter).matches("b\\d+")) {
            return List.of();
        }
        return Stream.of("q", "t")
                .map(kind -> frame.resolveSibling(name.substring(0, letter) + kind + name.substring(letter + 1)))
                .filter(Files::isRegularFile)
                .toList();
    }

    /** All the companions that a file has. */
    public static List<Path> of(Path grid) {
        return Stream.concat(
                        Stream.of(metadata(grid), mask(grid), worldFile(grid)).flatMap(Optional::stream),
                        headers(grid).stream())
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
