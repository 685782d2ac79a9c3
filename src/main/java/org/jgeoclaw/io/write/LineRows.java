package org.jgeoclaw.io.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.scenario.OutputPlan.Encoding;
import org.jgeoclaw.scenario.OutputPlan.NumberFormat;
import org.jgeoclaw.snapshot.Snapshot;

/**
 * The rows that a one-dimensional run adds to its files before each step. A row is held back until the run has reached
 * a later time, since only then is it known how many digits its own time needs.
 */
final class LineRows {
    private final PendingRows rows;
    private final TimeColumn times;
    private final List<Row> held = new ArrayList<>();
    private double previous = Double.NEGATIVE_INFINITY;
    private double time = Double.NEGATIVE_INFINITY;

    @SuppressWarnings("ArrayRecordComponent")
    private record Row(String file, String start, NumberFormat timeFormat, NumberFormat format, double[] values) {}

    LineRows(Path directory, TimeColumn times) {
        this.rows = new PendingRows(directory);
        this.times = times;
    }

    /** Advances to a new time, which applies to the rows that are added from now on. */
    void reach(double now) {
        if (now > time) {
            release(now);
            previous = time;
            time = now;
        }
    }

    /** Adds a row that has some text, then the time, and then the values. */
    void add(String file, String start, NumberFormat timeFormat, NumberFormat format, double... values) {
        held.add(new Row(file, start, timeFormat, format, values));
    }

    private void release(double next) {
        double gap = Math.min(time - previous, next - time);
        List<Row> due = List.copyOf(held);
        held.clear();
        for (Row row : due) {
            rows.add(row.file, bytes -> {
                bytes.text(row.start).number(time, Encoding.ASCII, times.format(row.timeFormat, time, gap));
                for (double value : row.values) {
                    bytes.number(value, Encoding.ASCII, row.format);
                }
                bytes.text("\n");
            });
        }
    }

    /** Follows a {@link #flush}. */
    void save(Snapshot snapshot) {
        snapshot.put("times of rows", previous, time);
    }

    void restore(Snapshot snapshot) {
        previous = snapshot.numbers("times of rows")[0];
        time = snapshot.numbers("times of rows")[1];
    }

    /** Writes all the rows so far. */
    void flush() {
        release(Double.POSITIVE_INFINITY);
        rows.flush();
    }
}
