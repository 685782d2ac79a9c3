package org.jgeoclaw.io.datafiles;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgeoclaw.io.raster.GridBody;
import org.jgeoclaw.io.raster.GridFiles;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Limits;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.io.text.TextFile;
import org.jgeoclaw.io.text.Values;
import org.jgeoclaw.scenario.FgmaxGrid;
import org.jgeoclaw.scenario.Points;
import org.jgeoclaw.terrain.Raster;

/**
 * Reads fgmax_grids.data, which has had one layout since Clawpack 5.7.0, and the files of points that it names.
 *
 * <p>Earlier releases wrote fgmax.data, where each grid is only the name of a file with its settings, and is numbered by
 * its place in the list. Either file may have entries of that kind.
 */
final class FgmaxData {
    private static final String RETIRED_NAME = "fgmax.data";

    private FgmaxData() {}

    /** The file to read, if it exists. An fgmax.data beside its successor is left from an earlier release. */
    static Path fileIn(Path directory) {
        Path current = directory.resolve("fgmax_grids.data");
        return Files.exists(current) ? current : directory.resolve(RETIRED_NAME);
    }

    static List<FgmaxGrid> read(Path path, List<String> warnings) {
        DataFile file = new DataFile(path);
        Setting quantities = file.next("num_fgmax_val");
        Setting count = file.next("num_fgmax_grids");
        if (count.atLeast(0) == 0) {
            return List.of();
        }
        quantities.require(List.of(1, 2, 5).contains(quantities.integer()), "be 1, 2 or 5");
        List<FgmaxGrid> grids = new ArrayList<>();
        Set<Integer> numbers = new HashSet<>();
        while (grids.size() < count.integer()) {
            Setting entry;
            FgmaxGrid grid;
            if (namesFile(file)) {
                entry = file.next("fgmax file");
                grid = inOwnFile(entry.existingFile(), grids.size() + 1, quantities.integer());
                entry.require(numbers.add(grid.number()), "be the only grid with the number " + grid.number());
            } else {
                entry = FixedGridData.number(file, numbers);
                grid = grid(file, entry.integer(), quantities.integer(), false);
            }
            grids.add(grid);
        }
        file.requireEnd(count);
        if (path.endsWith(RETIRED_NAME)) {
            warnings.add(
                    count.warning("lists fgmax files, as before Clawpack 5.7; their results are written as in 5.14,"
                            + " to fgmax0001.txt and so on, and not to fort.FG1.valuemax"));
        }
        return grids;
    }

    private static boolean namesFile(DataFile file) {
        return file.peek()
                .filter(line -> line.name().isEmpty() && !line.words().isEmpty())
                .filter(line -> !Numbers.isNumber(line.words().get(0)))
                .isPresent();
    }

    /** Reads one of the files of Clawpack 5.6 and earlier, which has a grid's settings without fgno or interp_method. */
    private static FgmaxGrid inOwnFile(Path path, int number, int quantities) {
        DataFile file = new DataFile(path);
        FgmaxGrid grid = grid(file, number, quantities, true);
        if (file.hasNext()) {
            throw new InputException(
                    path,
                    file.peek().orElseThrow().line(),
                    "there is more here than the grid's " + grid.points().count() + " points need");
        }
        return grid;
    }

    private static FgmaxGrid grid(DataFile file, int number, int quantities, boolean inOwnFile) {
        double start = file.next("tstart_max").bound(0);
        double end = file.next("tend_max").bound(0);
        double interval = file.next("dt_check").real();
        int level = file.next("min_level_check").integer();
        double arrivalHeight = file.next("arrival_tol").real();
        boolean bilinear = !inOwnFile && file.next("interp_method").integer(0, 1) == 1;
        Points points = inOwnFile && lacksStyle(file.all())
                ? listed(file, file.next("npts").integer(1, Values.LIMIT))
                : points(file);
        return new FgmaxGrid(
                number, points, quantities, start, end, interval, Math.max(1, level), arrivalHeight, bilinear);
    }

    /**
     * Whether a file is of the oldest kind, with no point_style. Its sixth line then counts the points, which fill the
     * rest of the file.
     */
    private static boolean lacksStyle(List<Setting> lines) {
        return lines.size() > 6
                && lines.get(5).words().indexOf(Integer.toString(lines.size() - 6)) == 0
                && startsWithNumbers(lines.get(6), 2);
    }

    private static boolean startsWithNumbers(Setting line, int count) {
        return line.words().size() >= count
                && line.words().subList(0, count).stream().allMatch(Numbers::isNumber);
    }

    private static Points points(DataFile file) {
        return switch (file.next("point_style").integer(0, 4)) {
            case 0 -> {
                int count = file.next("npts").integer(0, Values.LIMIT);
                yield count == 0 ? pointFile(file.next("xy_fname").existingFile()) : listed(file, count);
            }
            case 1 -> {
                Setting points = file.next("npts");
                int count = points.integer(1, Values.LIMIT);
                Limits.requireMemory((double) count * FixedGridData.POINT_BYTES, points::fault);
                Points ends = corners(file, 2);
                yield Points.transect(count, ends.x(0), ends.y(0), ends.x(1), ends.y(1));
            }
            case 2 -> {
                Setting shape = FixedGridData.shape(file, "nx, ny");
                Points ends = corners(file, 2);
                yield Points.lattice(
                        (int) shape.real(0), (int) shape.real(1), ends.x(0), ends.y(0), ends.x(1), ends.y(1));
            }
            case 3 -> {
                Setting shape = FixedGridData.shape(file, "n12, n23");
                yield Points.quadrilateral((int) shape.real(0), (int) shape.real(1), corners(file, 4));
            }
            default -> mask(file.next("xy_fname").existingFile());
        };
    }

    private static Points corners(DataFile file, int count) {
        double[] x = new double[count];
        double[] y = new double[count];
        for (int n = 0; n < count; n++) {
            Setting corner = file.next("x" + (n + 1) + ", y" + (n + 1), 2);
            x[n] = corner.real(0);
            y[n] = corner.real(1);
        }
        return new Points(x, y);
    }

    private static Points listed(DataFile file, int count) {
        Values x = new Values(count);
        Values y = new Values(count);
        while (x.size() < count) {
            // Further numbers, such as the elevation, are not used.
            boolean hasMore =
                    file.peek().filter(line -> startsWithNumbers(line, 3)).isPresent();
            Setting point = hasMore ? file.nextAtLeast("x, y", 2) : file.next("x, y", 2);
            x.add(point.real(0));
            y.add(point.real(1));
        }
        return new Points(x.toArray(), y.toArray());
    }

    /**
     * Reads a file that has the number of points, and then a line for each. Anything after x and y, often the
     * elevation, is not used.
     */
    private static Points pointFile(Path path) {
        try (TextFile text = TextFile.open(path)) {
            String first = text.nextLine();
            List<String> words =
                    first == null ? List.of() : DataFile.split(text, first).words();
            if (words.isEmpty() || (words.size() > 1 && Numbers.isNumber(words.get(1)))) {
                throw text.fault("the file must start with the number of points, on a line of its own");
            }
            int count = new Setting(path, text.line(), "npts", words).integer(1, Values.LIMIT);
            Values x = new Values(count);
            Values y = new Values(count);
            int firstWidth = 0;
            for (boolean more = text.nextNumber(); more; ) {
                if (x.size() == count) {
                    throw text.fault("there is more here than the " + count + " points that the file announces");
                }
                long line = text.line();
                int width = 0;
                for (; more && text.line() == line && width <= Limits.MOST_COLUMNS; more = text.nextNumber(), width++) {
                    if (width < 2) {
                        (width == 0 ? x : y).add(GridBody.finite(text, text.number()));
                    }
                }
                firstWidth = firstWidth == 0 ? width : firstWidth;
                // Decimal commas would split two numbers into four.
                boolean doubtful = width > 3 && text.hasCommaSince(line);
                if (width < 2 || width != firstWidth || doubtful || width > Limits.MOST_COLUMNS) {
                    throw new InputException(
                            path,
                            line,
                            "has " + width + " numbers where x y belong"
                                    + (doubtful ? " (a decimal comma splits a number in two)" : ""));
                }
            }
            if (x.size() < count) {
                throw text.fault("the file has " + x.size() + " points where it announces " + count);
            }
            return new Points(x.toArray(), y.toArray());
        }
    }

    private static Points mask(Path path) {
        Raster mask = GridFiles.topoGrid(path);
        int count = 0;
        for (int row = 0; row < mask.lattice().rows(); row++) {
            for (int column = 0; column < mask.lattice().columns(); column++) {
                count += mask.value(column, row) > 0 ? 1 : 0;
            }
        }
        if (count == 0) {
            throw new InputException(path, "selects no fgmax point: none of its values is positive");
        }
        return Points.selected(mask, count);
    }
}
