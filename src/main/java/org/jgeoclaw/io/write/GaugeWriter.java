package org.jgeoclaw.io.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.GaugeReading;

/** Writes a file for each gauge and, if asked, the single fort.gauge of Clawpack 5.3 and before. */
final class GaugeWriter {
    private static final OutputPlan.NumberFormat PLACE = Bytes.exponentFormat(17, 10);
    private static final OutputPlan.NumberFormat COMBINED = Bytes.exponentFormat(15, 7);

    private final Path directory;
    private final OutputPlan plan;
    private final List<Gauge> gauges;
    private final int[] positions;
    private final boolean combinedToo;
    private final PendingRows rows;

    GaugeWriter(Path directory, OutputPlan plan, Scenario scenario, boolean combinedToo) {
        this.directory = directory;
        this.plan = plan;
        this.rows = new PendingRows(directory);
        this.gauges = scenario.gauges();
        this.positions = scenario.columns().positionsIn(scenario.model());
        this.combinedToo = combinedToo;
    }

    /** Starts afresh every file but those that go on from a checkpoint. */
    void begin(Set<String> kept) {
        for (int n = 0; n < gauges.size(); n++) {
            if (plan.gauges().get(n).encoding() != OutputPlan.Encoding.ASCII && !kept.contains(name(n, ".bin"))) {
                OutputFiles.replace(directory.resolve(name(n, ".bin")), out -> {});
            }
            if (!kept.contains(name(n, ".txt"))) {
                OutputFiles.replace(
                        directory.resolve(name(n, ".txt")),
                        header(gauges.get(n), plan.gauges().get(n))::writeTo);
            }
        }
        if (combinedToo && !kept.contains("fort.gauge")) {
            OutputFiles.replace(directory.resolve("fort.gauge"), out -> {});
        }
    }

    private String name(int index, String extension) {
        return "gauge" + Bytes.padded(gauges.get(index).number(), 5) + extension;
    }

    private static Bytes header(Gauge gauge, OutputPlan.GaugeFile file) {
        Bytes bytes = new Bytes(250).text("# gauge_id= " + gauge.number() + " location=( ");
        bytes.text(place(gauge.x()) + " " + place(gauge.y()) + " ) num_var=");
        bytes.integer(file.fields().size() + 1L + file.auxiliaries().size(), 3);
        bytes.text(gauge.drifts() ? "\n# Lagrangian particle, q[2,3] replaced by (x(t),y(t))" : "\n# Stationary gauge");
        bytes.text("\n# level, time, q[");
        file.fields().forEach(field -> bytes.integer(field + 1L, 3));
        bytes.text("], eta, aux[");
        file.auxiliaries().forEach(auxiliary -> bytes.integer(auxiliary + 1L, 3));
        String where = file.encoding() == OutputPlan.Encoding.ASCII ? "follow in this file" : "in .bin file";
        return bytes.text("]\n# file format " + file.encoding().label() + ", time series " + where + "\n");
    }

    /** A negative number fills the field, and needs no space before it here. */
    private static String place(double coordinate) {
        return (coordinate < 0 ? "" : " ") + Bytes.spell(coordinate, PLACE);
    }

    void write(int index, GaugeReading reading) {
        OutputPlan.GaugeFile file = plan.gauges().get(index);
        boolean ascii = file.encoding() == OutputPlan.Encoding.ASCII;
        rows.add(name(index, ascii ? ".txt" : ".bin"), row -> {
            if (ascii) {
                row.right(Bytes.padded(reading.level(), 2), 5);
            } else {
                row.number(reading.level(), file.encoding(), file.format());
            }
            row.number(reading.time(), file.encoding(), file.format());
            for (int field : file.fields()) {
                row.number(state(reading, field), file.encoding(), file.format());
            }
            row.number(reading.surface(), file.encoding(), file.format());
            for (int auxiliary : file.auxiliaries()) {
                row.number(reading.auxiliary(auxiliary), file.encoding(), file.format());
            }
            row.text(ascii ? "\n" : "");
        });
        if (combinedToo) {
            rows.add("fort.gauge", row -> {
                row.integer(gauges.get(index).number(), 5)
                        .integer(reading.level(), 5)
                        .real(reading.time(), COMBINED);
                for (int field = 0; field < positions.length; field++) {
                    row.number(state(reading, field), OutputPlan.Encoding.ASCII, COMBINED);
                }
                row.number(reading.surface(), OutputPlan.Encoding.ASCII, COMBINED)
                        .text("\n");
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
