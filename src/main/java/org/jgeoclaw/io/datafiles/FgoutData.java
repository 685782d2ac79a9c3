package org.jgeoclaw.io.datafiles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.scenario.FgoutGrid;
import org.jgeoclaw.scenario.OutputPlan;

/**
 * Reads fgout_grids.data. Clawpack 5.9 and 5.10 write tstart, tend and nout after a grid's number; later releases write
 * output_style first, and q_out_vars at the end.
 */
final class FgoutData {
    private static final int MOST_FRAMES = 10_000_000;

    private FgoutData() {}

    static List<FgoutGrid> read(Path path, int fields, List<String> warnings) {
        DataFile file = new DataFile(path);
        Setting count = file.next("num_fgout_grids");
        if (count.atLeast(0) == 0) {
            return List.of();
        }
        List<FgoutGrid> grids = new ArrayList<>();
        Set<Integer> numbers = new HashSet<>();
        while (grids.size() < count.integer()) {
            Setting number = FixedGridData.number(file, numbers);
            FgoutGrid grid = grid(file, number.integer(), fields, warnings);
            if ((grid.columns() == 1 && grid.bounds().width() > 0)
                    || (grid.rows() == 1 && grid.bounds().height() > 0)) {
                warnings.add(number.warning(grid.number()
                        + " has a single column or row, which lies at x1 or y1, as in GeoClaw, and not in the middle"));
            }
            grids.add(grid);
        }
        file.requireEnd(count);
        return grids;
    }

    private static FgoutGrid grid(DataFile file, int number, int fields, List<String> warnings) {
        Setting style = file.next("output_style");
        // The older layout has a time here, which is never written as a whole number.
        boolean older = !style.words().get(0).matches("\\d+");
        List<Double> times;
        if (older) {
            times = evenTimes(style.real(), file.next("tend"), file.next("nout"));
        } else if (style.integer(1, 2) == 1) {
            Setting frames = file.next("nout");
            times = evenTimes(file.next("tstart").real(), file.next("tend"), frames);
        } else {
            times = listedTimes(file, file.next("nout").integer(0, MOST_FRAMES));
        }
        Setting pointStyle = file.next("point_style");
        pointStyle.require(pointStyle.integer() == 2, "be 2");
        OutputPlan.Encoding encoding = file.next("output_format").choice(0, 1, List.of(OutputPlan.Encoding.values()));
        Setting shape = FixedGridData.shape(file, "nx, ny");
        int columns = (int) shape.real(0);
        int rows = (int) shape.real(1);
        Setting lower = file.next("x1, y1", 2);
        Setting upper = file.next("x2, y2", 2);
        Rectangle bounds = new Rectangle(lower.real(0), upper.real(0), lower.real(1), upper.real(1));
        upper.require(
                (columns == 1 ? bounds.width() >= 0 : bounds.width() > 0)
                        && (rows == 1 ? bounds.height() >= 0 : bounds.height() > 0),
                "be above x1, y1");
        List<Integer> variables =
                older ? List.of(0, 1, 2, fields) : variables(file.nextList("q_out_vars"), fields, warnings);
        return new FgoutGrid(number, bounds, columns, rows, times, variables, encoding);
    }

    private static List<Double> evenTimes(double start, Setting end, Setting frames) {
        int count = frames.integer(0, MOST_FRAMES);
        if (count == 1) {
            frames.require(end.real() <= start, "be at least 2 when tend is after tstart");
            return List.of(start);
        }
        end.require(count == 0 || end.real() > start, "be after tstart when nout is above 1");
        double interval = (end.real() - start) / (count - 1);
        return IntStream.range(0, count).mapToObj(n -> start + n * interval).toList();
    }

    private static List<Double> listedTimes(DataFile file, int count) {
        if (count == 0) {
            return List.of();
        }
        Setting setting = file.next("output_times", count);
        List<Double> times = setting.reals();
        setting.require(times.equals(times.stream().sorted().toList()), "be in increasing order");
        return times;
    }

    private static List<Integer> variables(Setting setting, int fields, List<String> warnings) {
        List<Integer> listed = new ArrayList<>();
        for (int n = 0; n < setting.words().size(); n++) {
            listed.add(setting.integer(n, 1, fields + 2) - 1);
        }
        setting.require(!listed.isEmpty(), "name a variable");
        List<Integer> written = List.copyOf(new TreeSet<>(listed));
        if (!written.equals(listed)) {
            warnings.add(setting.warning("are written once each in increasing order, as in GeoClaw,"
                    + " but fgout_tools takes them to be in the order listed"));
        }
        return written;
    }
}
