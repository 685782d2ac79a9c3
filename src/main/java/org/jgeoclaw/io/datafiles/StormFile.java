package org.jgeoclaw.io.datafiles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.io.text.TextFile;
import org.jgeoclaw.physics.storm.Air;
import org.jgeoclaw.physics.storm.Fix;
import org.jgeoclaw.physics.storm.Ground;
import org.jgeoclaw.physics.storm.Track;
import org.jgeoclaw.physics.storm.WindModel;

/** GeoClaw's storm file: the number of fixes, two lines that are not used, and a line of seven numbers for each fix. */
final class StormFile {
    private static final List<String> COLUMNS =
            List.of("time", "x", "y", "max_wind_speed", "max_wind_radius", "central_pressure", "storm_radius");

    /** A run may start this many seconds before the track. */
    private static final double TIME_TOLERANCE = 1e-10;

    /** The Coriolis parameter at 0.4 degrees from the equator. */
    private static final double LEAST_ROTATION = 1e-6;

    private final Path path;
    private final List<Setting> rows = new ArrayList<>();
    private final List<Fix> fixes = new ArrayList<>();

    StormFile(Path path) {
        this.path = path;
        try (TextFile text = TextFile.open(path)) {
            Setting count = readCount(text);
            for (String line = text.nextLine(); line != null; line = text.nextLine()) {
                Setting row = DataFile.split(text, line);
                // The two lines after the count are a header: the time of landfall, in any form or none, and then a
                // blank line.
                boolean header = rows.isEmpty() && row.line() <= count.line() + 2 && numbers(row) < COLUMNS.size();
                if (!header && !row.words().isEmpty()) {
                    add(row);
                }
            }
            count.require(count.integer() == rows.size(), "be that of the rows, " + rows.size());
        }
    }

    private static Setting readCount(TextFile text) {
        String line = text.nextLine();
        Setting first = DataFile.split(text, line == null ? "" : line);
        if (numbers(first) != 1) {
            throw text.fault("GeoClaw's storm file starts with the number of fixes; for another kind of track, read it"
                    + " with Storm and write it with file_format='geoclaw'");
        }
        Setting count = new Setting(first.file(), first.line(), "the number of fixes", first.words());
        count.atLeast(2);
        return count;
    }

    /** How many numbers a line starts with. Words after them are a remark. */
    private static long numbers(Setting row) {
        return row.words().stream().takeWhile(Numbers::isNumber).count();
    }

    private void add(Setting row) {
        if (numbers(row) != COLUMNS.size()) {
            throw new InputException(
                    path,
                    row.line(),
                    "a fix has 7 numbers (" + String.join(", ", COLUMNS) + "), but this line starts with "
                            + numbers(row) + (numbers(row) > 7 ? " (a decimal comma splits a number in two)" : ""));
        }
        double[] v = new double[COLUMNS.size()];
        Arrays.setAll(v, n -> Numbers.parse(row.words().get(n)).orElseThrow());
        column(row, 0)
                .require(
                        Double.isFinite(v[0])
                                && (fixes.isEmpty()
                                        || v[0] > fixes.get(fixes.size() - 1).time()),
                        "be finite, and later than that of the fix before");
        rows.add(row);
        fixes.add(new Fix(v[0], column(row, 1).real(), column(row, 2).real(), v[3], v[4], v[5], v[6]));
    }

    private static Setting column(Setting row, int n) {
        return new Setting(
                row.file(), row.line(), COLUMNS.get(n), List.of(row.words().get(n)));
    }

    /**
     * Returns the track for a run from {@code start} to {@code end}. Only the fixes that the run uses are checked,
     * since best tracks often have gaps that do no harm at other times.
     */
    Track track(double start, double end, WindModel model, Air air, Ground ground) {
        column(rows.get(0), 0)
                .require(
                        fixes.get(0).time() <= start + TIME_TOLERANCE,
                        "not be after the start of the run, " + start + ", in the first fix");
        // These two models use the change in pressure over the next leg too.
        int reach = model == WindModel.HOLLAND_2008 || model == WindModel.HOLLAND_2010 ? 2 : 1;
        for (int n = 0; n < rows.size(); n++) {
            boolean past = n + 1 < rows.size() && fixes.get(n + 1).time() <= start;
            boolean ahead = n >= reach && fixes.get(n - reach).time() > end;
            if (!past && !ahead) {
                check(rows.get(n), fixes.get(n), model, air, ground);
            }
        }
        return new Track(fixes, ground);
    }

    double lastTime() {
        return fixes.get(fixes.size() - 1).time();
    }

    private static void check(Setting row, Fix fix, WindModel model, Air air, Ground ground) {
        column(row, 2)
                .require(
                        !(ground.surface() instanceof Surface.Sphere) || Math.abs(fix.y()) < 90,
                        "be a latitude, between -90 and 90");
        column(row, 3).nonNegative();
        column(row, 4).positive();
        column(row, 5).require(column(row, 5).real() > air.pressure() / 2, "be in Pa, and over half ambient_pressure");
        column(row, 6).positive();
        if (model == WindModel.HOLLAND_2010 || model == WindModel.CHAVAS_LIN_EMANUEL) {
            column(row, 3).require(fix.maxWind() > 0, "be positive for " + model.label());
        }
        if (model == WindModel.HOLLAND_2010) {
            column(row, 4).require(fix.maxWindRadius() < WindModel.OUTER_RADIUS, "be under 500 km for Holland 2010");
        }
        if (model == WindModel.CHAVAS_LIN_EMANUEL) {
            column(row, 2)
                    .require(
                            ground.rotationRate(fix.y()) > LEAST_ROTATION,
                            "be away from the equator, since " + model.label() + " needs the Earth's rotation");
        }
    }
}
