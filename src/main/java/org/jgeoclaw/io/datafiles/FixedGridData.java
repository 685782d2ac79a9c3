package org.jgeoclaw.io.datafiles;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Limits;
import org.jgeoclaw.io.text.Problems;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.io.text.Values;
import org.jgeoclaw.scenario.FixedGrids;

/** Reads fgmax_grids.data and fgout_grids.data. A file that is absent asks for nothing. */
final class FixedGridData {
    /** The least memory that a point of an fgmax or fgout grid takes, in bytes. */
    static final int POINT_BYTES = 40;

    private static final String FGOUT = "fgout_grids.data";

    private FixedGridData() {}

    /** Reads both files. {@code fields} is the number of fields that the model has. */
    static FixedGrids read(Path directory, int fields, boolean mapped, List<String> warnings, Problems problems) {
        Path fgmax = FgmaxData.fileIn(directory);
        Path fgout = directory.resolve(FGOUT);
        FixedGrids grids = new FixedGrids(
                Files.exists(fgmax)
                        ? problems.attempt(() -> FgmaxData.read(fgmax, warnings))
                                .orElse(List.of())
                        : List.of(),
                Files.exists(fgout)
                        ? problems.attempt(() -> FgoutData.read(fgout, fields, warnings))
                                .orElse(List.of())
                        : List.of());
        if (mapped && !grids.isEmpty()) {
            warnings.add("on a mapped grid, the x and y of fgmax and fgout grids are computational coordinates");
        }
        return grids;
    }

    static void refuseInOneDimension(Path directory) {
        for (String kind : List.of("fgmax", "fgout")) {
            Path path = directory.resolve(kind + "_grids.data");
            if (Files.exists(path)) {
                Setting count = new DataFile(path).find("num_" + kind + "_grids");
                count.require(count.integer() == 0, "be 0 in one dimension, which has no " + kind + " grids");
            }
        }
    }

    /** Reads a grid's number, which must be unique because it names the grid's output files. */
    static Setting number(DataFile file, Set<Integer> taken) {
        Setting number = file.next("fgno");
        if (!taken.add(number.atLeast(0))) {
            throw number.fault(number.integer() + " is listed twice");
        }
        return number;
    }

    /** Reads two counts of points, and checks that their product fits in an array and in memory. */
    static Setting shape(DataFile file, String name) {
        Setting shape = file.next(name, 2);
        long size = (long) shape.integer(0, 1, Values.LIMIT) * shape.integer(1, 1, Values.LIMIT);
        shape.require(size < Values.LIMIT, "give fewer than " + Values.LIMIT + " points");
        Limits.requireMemory((double) size * POINT_BYTES, shape::fault);
        return shape;
    }
}
