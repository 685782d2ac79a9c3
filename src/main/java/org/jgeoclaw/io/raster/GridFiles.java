package org.jgeoclaw.io.raster;

import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.TextFile;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;

/** Reads topo and dtopo files for scripts, which want the values as they stand, missing ones included. */
public final class GridFiles {
    private static final int LONGEST_HEADER = 7;

    /**
     * The header of a topo file of type 2 or 3.
     *
     * @param registration "lower", "llcenter" or "llcorner"
     * @param x the origin's x as the file gives it. For "llcorner" this is half a cell west of the lattice
     * @param y the origin's y, given in the same way
     * @param noData NaN if the header gives none
     */
    public record Header(Lattice lattice, String registration, double x, double y, double noData) {}

    private GridFiles() {}

    public static Header topoHeader(Path path) {
        TopoHeader header;
        try (TextFile text = TextFile.open(path)) {
            header = TopoHeader.read(text);
        }
        Lattice lattice = header.lattice();
        OptionalDouble x = headerValue(path, "xllcorner");
        OptionalDouble y = headerValue(path, "yllcorner");
        if (x.isPresent() && y.isPresent()) {
            return new Header(lattice, "llcorner", x.getAsDouble(), y.getAsDouble(), header.noData());
        }
        String registration = headerValue(path, "xllcent").isPresent() ? "llcenter" : "lower";
        return new Header(
                lattice, registration, lattice.bounds().west(), lattice.bounds().south(), header.noData());
    }

    private static OptionalDouble headerValue(Path path, String name) {
        try (TextFile text = TextFile.open(path)) {
            for (int n = 0; n < LONGEST_HEADER; n++, text.nextLine()) {
                String line = text.peekLine().toLowerCase(Locale.ROOT);
                for (String word : line.contains(name) ? line.split("[\\s,=:#]+", -1) : new String[0]) {
                    if (Numbers.isNumber(word)) {
                        return Numbers.parse(word);
                    }
                }
            }
            return OptionalDouble.empty();
        }
    }

    /** A topo file of type 2 or 3. */
    public static Raster topoGrid(Path path) {
        try (TextFile text = TextFile.open(path)) {
            return GridBody.read(text, TopoHeader.read(text).lattice(), 1, value -> value)
                    .get(0);
        }
    }

    /** A topo file of type 1. */
    public static Raster topoPoints(Path path) {
        return TopoFile.readPoints(path, 1, true);
    }

    /** A dtopo file of type 2 or 3. */
    public static Deformation dtopoGrid(Path path) {
        return DtopoFile.readGrid(path);
    }

    /** A dtopo file of type 1. */
    public static Deformation dtopoPoints(Path path) {
        return DtopoFile.readPoints(path);
    }

    /** The value of a word as Fortran would read it; NaN if it has none. */
    public static double number(String word) {
        return Numbers.parse(word).orElse(Double.NaN);
    }
}
