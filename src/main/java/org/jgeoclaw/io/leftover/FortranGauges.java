package org.jgeoclaw.io.leftover;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.io.leftover.FortranCheckpoint.LastRow;
import org.jgeoclaw.io.write.GrowingFiles;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.OutputPlan.Encoding;
import org.jgeoclaw.scenario.OutputPlan.GaugeFile;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.Times;
import org.jgeoclaw.simulation.restart.FixedSettings;
import org.jgeoclaw.snapshot.Snapshot;
import org.jgeoclaw.snapshot.SnapshotException;

/** Takes over the gauges of a Fortran checkpoint, and the rows that its run has left in a directory. */
record FortranGauges(FortranCheckpoint saved, Scenario scenario, OutputPlan plan, Path directory) {
    private static final Pattern FILE = Pattern.compile("gauge(\\d{5,9})\\.(txt|bin)");
    private static final String NUMBER = "\\s*(-?\\d*\\.\\d+E[-+]\\d\\d)";
    private static final Pattern PLACE = Pattern.compile("location=\\(" + NUMBER + NUMBER);
    private static final Pattern COUNT = Pattern.compile("num_var=\\s*(\\d{1,3})");

    /** Rows are missing if the last is more than this many steps of level 1 before the checkpoint. */
    private static final int STEPS_IN_A_GAP = 3;

    /** A gauge's two files, as far as they go before the checkpoint. The columns are 0 if nothing shows them. */
    private record Series(KeptRows text, KeptRows rows, Encoding encoding, int columns) {}

    void copyTo(Snapshot snapshot, Consumer<String> warnings) throws IOException {
        List<Integer> unfinished = new ArrayList<>();
        for (int n = 0; n < scenario.gauges().size(); n++) {
            Gauge gauge = scenario.gauges().get(n);
            GaugeFile file = plan.gauges().get(n);
            Series series = read(gauge.number(), file.encoding(), columns(file));
            List<Double> row = series.rows.last();
            if (!row.isEmpty()) {
                check(gauge, file, series);
                keep(gauge.number(), series, snapshot);
                if (isLongAgo(row.get(1), gauge)) {
                    unfinished.add(gauge.number());
                }
            }
            LastRow last = saved.gauges.get(gauge.number());
            if (gauge.drifts() && last != null) {
                placeParticle(gauge, last, row, snapshot, warnings);
            }
        }
        if (!unfinished.isEmpty()) {
            warnings.accept("the rows of gauge " + unfinished.get(0)
                    + (unfinished.size() > 1 ? " and of " + (unfinished.size() - 1) + " more" : "")
                    + " end well before the checkpoint at t = " + Times.text(saved.time) + ", so there will be a gap."
                    + " GeoClaw loses the rows that it holds in memory when a STOP file ends its run");
        }
        for (Path file : OutputDirectory.list(directory, FILE)) {
            Matcher name = FILE.matcher(String.valueOf(file.getFileName()));
            int number = name.matches() ? Integer.parseInt(name.group(1)) : -1;
            if (scenario.gauges().stream().noneMatch(gauge -> gauge.number() == number)) {
                keep(number, read(number, Encoding.ASCII, 0), snapshot);
                FixedSettings.noteGauge(snapshot, number);
            }
        }
    }

    /** The level, the time and the surface come with those that were asked for. */
    private static int columns(GaugeFile file) {
        return 3 + file.fields().size() + file.auxiliaries().size();
    }

    private Path path(int number, String extension) {
        return directory.resolve(String.format(Locale.ROOT, "gauge%05d.%s", number, extension));
    }

    /** A file that GeoClaw began on a restart has no header, and is taken to have the encoding and columns given. */
    private Series read(int number, Encoding expected, int expectedColumns) throws IOException {
        Path textFile = path(number, "txt");
        Path binary = path(number, "bin");
        KeptRows text = Files.exists(textFile)
                ? KeptRows.ofText(textFile, 1, saved.time, false)
                : new KeptRows(0, "", List.of());
        if (!text.last().isEmpty() || !Files.exists(binary)) {
            return new Series(text, text, Encoding.ASCII, text.last().size());
        }
        Encoding encoding = expected;
        for (Encoding named : Encoding.values()) {
            encoding = text.header().contains("format " + named.label()) ? named : encoding;
        }
        Matcher count = COUNT.matcher(text.header());
        int columns = count.find() ? 2 + Integer.parseInt(count.group(1)) : expectedColumns;
        KeptRows rows = encoding == Encoding.ASCII || columns == 0
                ? new KeptRows(Files.size(binary), "", List.of())
                : KeptRows.ofBinary(binary, columns, encoding == Encoding.BINARY32 ? 4 : 8, saved.time);
        return new Series(text, rows, encoding, columns);
    }

    private void check(Gauge gauge, GaugeFile file, Series series) {
        String header = series.text.header();
        Matcher place = PLACE.matcher(header);
        Mesh mesh = scenario.mesh();
        String change = "";
        if (series.encoding != file.encoding()) {
            change = "the file_format";
        } else if (series.columns != columns(file)) {
            change = "the columns";
        } else if (header.contains(gauge.drifts() ? "Stationary" : "Lagrangian")) {
            change = "the type";
        } else if (place.find()
                && (isApart(FortranMaxima.eastOf(Double.parseDouble(place.group(1)), gauge.x(), mesh), gauge.x(), mesh)
                        || isApart(Double.parseDouble(place.group(2)) - gauge.y(), gauge.y(), mesh))) {
            change = "the place";
        }
        if (!change.isEmpty()) {
            throw new SnapshotException("a restart cannot change " + change + " of gauge " + gauge.number()
                    + ", whose earlier rows are in the output directory; give it a new number, or move its file away");
        }
    }

    /** A header has ten digits of a coordinate. */
    private static boolean isApart(double difference, double coordinate, Mesh mesh) {
        return Math.abs(difference) > 1e-9 * Math.abs(coordinate) + 1e-6 * mesh.dx();
    }

    private void keep(int number, Series series, Snapshot snapshot) {
        if (Files.exists(path(number, "txt"))) {
            GrowingFiles.note(path(number, "txt"), series.text.length(), snapshot);
        }
        if (Files.exists(path(number, "bin")) && series.text.last().isEmpty()) {
            GrowingFiles.note(path(number, "bin"), series.rows.length(), snapshot);
        }
    }

    private boolean isLongAgo(double time, Gauge gauge) {
        return Math.max(time, gauge.start()) + gauge.leastInterval() + STEPS_IN_A_GAP * saved.nextSteps[0]
                < Math.min(saved.time, gauge.end());
    }

    /**
     * The checkpoint has the place in the last row that had been written. With checkpt_style 4, later rows reach the file
     * just after the checkpoint, and the last of those is where the particle is.
     */
    private void placeParticle(
            Gauge gauge, LastRow last, List<Double> row, Snapshot snapshot, Consumer<String> warnings) {
        LastRow known = last;
        if (row.size() > 4 && row.get(1) - last.time() > 1e-6 * Math.abs(row.get(1))) {
            known = new LastRow(row.get(1), row.get(3), row.get(4));
        }
        FortranCheckpoint.require(Double.isFinite(known.x() + known.y()), "the place of gauge " + gauge.number());
        if (isLongAgo(Math.max(known.time(), scenario.schedule().start()), gauge)) {
            warnings.accept("neither the checkpoint nor a file has the place of the particle of gauge " + gauge.number()
                    + " at t = " + Times.text(saved.time) + ", so it goes on from an earlier place");
        }
        if (known.time() > Double.NEGATIVE_INFINITY) {
            snapshot.part("gauges")
                    .put(String.valueOf(gauge.number()), known.x(), known.y(), Double.NEGATIVE_INFINITY, 0, 0);
        }
    }
}
