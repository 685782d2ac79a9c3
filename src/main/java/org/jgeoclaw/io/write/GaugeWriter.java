package org.jgeoclaw.io.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.GaugeReading;
import org.jgeoclaw.simulation.monitor.Times;

/** Writes a file for each gauge and, if asked, the single fort.gauge of Clawpack 5.3 and before. */
final class GaugeWriter {
    private static final OutputPlan.NumberFormat PLACE = Bytes.exponentFormat(17, 10);
    private static final OutputPlan.NumberFormat COMBINED = Bytes.exponentFormat(15, 7);

    /**
     * How many rows may have times that single precision cannot tell apart, before a warning. A few come from short
     * steps before frames, and do no harm.
     */
    private static final int HARMLESS_BLURRED_ROWS = 20;

    private final Path directory;
    private final List<OutputPlan.GaugeFile> files;
    private final TimeColumn times;
    private Consumer<String> warnings = warning -> {};
    private final List<Gauge> gauges;
    private final int[] positions;
    private final int layers;
    private final boolean combinedToo;
    private final PendingRows rows;

    /** For each gauge in single precision, how many rows were too close in time to a neighbour to be told apart. */
    private final int[] blurredRows;

    private boolean hasWarned;

    GaugeWriter(Path directory, OutputPlan plan, Scenario scenario, boolean combinedToo) {
        this.directory = directory;
        this.files = new ArrayList<>(plan.gauges());
        this.times = TimeColumn.of(scenario.schedule());
        this.blurredRows = new int[files.size()];
        this.rows = new PendingRows(directory);
        this.gauges = scenario.gauges();
        this.positions = scenario.columns().positionsIn(scenario.model());
        this.layers = scenario.model().layout().layers();
        this.combinedToo = combinedToo;
    }

    /** Starts each file afresh, except those that continue from a checkpoint. */
    void begin(Set<String> kept, Consumer<String> listener) {
        warnings = listener;
        widenSinglePrecision(kept);
        for (int n = 0; n < gauges.size(); n++) {
            if (files.get(n).encoding() != OutputPlan.Encoding.ASCII && !kept.contains(name(n, ".bin"))) {
                OutputFiles.replace(directory.resolve(name(n, ".bin")), out -> {});
            }
            if (!kept.contains(name(n, ".txt"))) {
                OutputFiles.replace(directory.resolve(name(n, ".txt")), header(gauges.get(n), files.get(n))::writeTo);
            }
        }
        if (combinedToo && !kept.contains("fort.gauge")) {
            OutputFiles.replace(directory.resolve("fort.gauge"), out -> {});
        }
    }

    /**
     * Switches gauges to double precision if single precision cannot hold the run's times. A file that continues from a
     * checkpoint keeps the precision that its header names.
     */
    private void widenSinglePrecision(Set<String> kept) {
        boolean hasWidened = false;
        for (int n = 0; n < files.size(); n++) {
            OutputPlan.GaugeFile file = files.get(n);
            if (file.encoding() == OutputPlan.Encoding.BINARY32
                    && (kept.contains(name(n, ".txt")) ? namesDoublePrecision(n) : times.distant())) {
                files.set(
                        n,
                        new OutputPlan.GaugeFile(
                                OutputPlan.Encoding.BINARY64, file.format(), file.fields(), file.auxiliaries()));
                hasWidened = true;
            }
        }
        if (hasWidened) {
            warnings.accept(
                    "gauges are written as binary64 instead of binary32, which has too few digits for times so far"
                            + " from 0. Their headers say so, and Clawpack's reader follows them");
        }
    }

    private boolean namesDoublePrecision(int index) {
        Path header = directory.resolve(name(index, ".txt"));
        try {
            return Files.readString(header, StandardCharsets.ISO_8859_1).contains(OutputPlan.Encoding.BINARY64.label());
        } catch (IOException e) {
            throw new OutputException(header, e);
        }
    }

    private String name(int index, String extension) {
        return "gauge" + Bytes.padded(gauges.get(index).number(), 5) + extension;
    }

    private Bytes header(Gauge gauge, OutputPlan.GaugeFile file) {
        Bytes bytes = new Bytes(250).text("# gauge_id= " + gauge.number() + " location=( ");
        bytes.text(place(gauge.x()) + " " + place(gauge.y()) + " ) num_var=");
        bytes.integer((long) file.fields().size() + layers + file.auxiliaries().size(), 3);
        bytes.text(gauge.drifts() ? "\n# Lagrangian particle, q[2,3] replaced by (x(t),y(t))" : "\n# Stationary gauge");
        bytes.text("\n# level, time, q[");
        file.fields().forEach(field -> bytes.integer(field + 1L, 3));
        bytes.text(layers == 1 ? "], eta, aux[" : "], eta[  1  2], aux[");
        file.auxiliaries().forEach(auxiliary -> bytes.integer(auxiliary + 1L, 3));
        String where = file.encoding() == OutputPlan.Encoding.ASCII ? "follow in this file" : "in .bin file";
        return bytes.text("]\n# file format " + file.encoding().label() + ", time series " + where + "\n");
    }

    /** Formats a coordinate for the header. A negative number fills the field, and needs no space before it here. */
    private static String place(double coordinate) {
        return (coordinate < 0 ? "" : " ") + Bytes.spell(coordinate, PLACE);
    }

    void write(int index, GaugeReading reading) {
        OutputPlan.GaugeFile file = files.get(index);
        boolean ascii = file.encoding() == OutputPlan.Encoding.ASCII;
        if (file.encoding() == OutputPlan.Encoding.BINARY32
                && reading.gap() <= Math.ulp((float) reading.time())
                && ++blurredRows[index] > HARMLESS_BLURRED_ROWS
                && !hasWarned) {
            hasWarned = true;
            warnings.accept("by t = " + Times.text(reading.time())
                    + ", binary32 has too few digits to tell the times of gauge "
                    + gauges.get(index).number() + " apart; choose the file_format binary64, or a min_time_increment");
        }
        rows.add(name(index, ascii ? ".txt" : ".bin"), row -> {
            if (ascii) {
                row.right(Bytes.padded(reading.level(), 2), 5);
            } else {
                row.number(reading.level(), file.encoding(), file.format());
            }
            row.number(
                    reading.time(),
                    file.encoding(),
                    ascii ? times.format(file.format(), reading.time(), reading.gap()) : file.format());
            for (int field : file.fields()) {
                row.number(state(reading, field), file.encoding(), file.format());
            }
            for (int layer = 0; layer < layers; layer++) {
                row.number(reading.top(layer), file.encoding(), file.format());
            }
            for (int auxiliary : file.auxiliaries()) {
                row.number(reading.auxiliary(auxiliary), file.encoding(), file.format());
            }
            row.text(ascii ? "\n" : "");
        });
        if (combinedToo) {
            rows.add("fort.gauge", row -> {
                row.integer(gauges.get(index).number(), 5)
                        .integer(reading.level(), 5)
                        .real(reading.time(), times.format(COMBINED, reading.time(), reading.gap()));
                for (int field = 0; field < positions.length; field++) {
                    row.number(state(reading, field), OutputPlan.Encoding.ASCII, COMBINED);
                }
                for (int layer = 0; layer < layers; layer++) {
                    row.number(reading.top(layer), OutputPlan.Encoding.ASCII, COMBINED);
                }
                row.text("\n");
            });
        }
    }

    private double state(GaugeReading reading, int field) {
        return positions[field] < 0 ? 0 : reading.state(positions[field]);
    }

    void flush() {
        rows.flush();
    }
}
