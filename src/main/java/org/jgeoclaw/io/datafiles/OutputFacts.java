package org.jgeoclaw.io.datafiles;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgeoclaw.io.results.FrameFile;
import org.jgeoclaw.io.text.LabelledData;

/**
 * What the copies of the .data files in an output directory say about how to read its results. Without those copies,
 * GeoClaw's defaults are assumed.
 *
 * @param degrees whether x and y are longitude and latitude. If the units are unknown, this and {@code metres} are both
 *     false
 * @param centres the cell centres of a one-dimensional grid with unequal cells; otherwise empty
 */
public record OutputFacts(boolean degrees, boolean metres, double seaLevel, double dryTolerance, List<Double> centres) {
    public static OutputFacts of(Path directory) {
        double system = number(directory.resolve("geoclaw.data"), "coordinate_system", 0);
        List<Double> centres = new ArrayList<>();
        boolean uneven = number(directory.resolve("grid.data"), "grid_type", 0) == 2;
        if (uneven) {
            String name = LabelledData.text(directory.resolve("grid.data"), "fname_celledges");
            int cells = (int) number(directory.resolve("claw.data"), "num_cells", 0);
            Stream.of(directory.resolve(name), directory.resolve("..").resolve(name))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .map(file -> LineFiles.readEdges(file, cells))
                    .ifPresent(edges ->
                            IntStream.range(0, cells).forEach(n -> centres.add((edges[n] + edges[n + 1]) / 2)));
        }
        boolean known = system != 0 && uneven != centres.isEmpty();
        return new OutputFacts(
                known && system == 2,
                known && system != 2,
                number(directory.resolve("geoclaw.data"), "sea_level", 0),
                number(directory.resolve("geoclaw.data"), "dry_tolerance", 1e-3),
                centres);
    }

    private static double number(Path file, String name, double otherwise) {
        return Files.exists(file) && LabelledData.has(file, name)
                ? LabelledData.numbers(file, name).get(0)
                : otherwise;
    }

    /** The centre of a cell of a frame. */
    public double x(FrameFile.Layer level, int i) {
        return i < centres.size() ? centres.get(i) : level.x(i);
    }
}
