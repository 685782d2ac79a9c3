package org.jgeoclaw.io.datafiles.storm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.physics.storm.WeatherRecords;

/**
 * The records that a run needs. Each is read once before the run, so that any fault is found early, and again when the
 * run reaches it. Only the last few are kept in memory.
 */
final class StreamedRecords implements WeatherRecords {
    /** How many records are kept: the two around the current time, and one more for a step that is taken again. */
    private static final int HELD = 3;

    /** A run may start this many seconds before the first record. */
    private static final double TIME_TOLERANCE = 1e-10;

    /** The greatest plausible wind, in m/s. A greater value marks a missing one, or is in other units. */
    private static final double GREATEST_WIND = 200;

    private final RecordFiles files;
    private final Placement placement;
    private final GriddedStormFile.Run run;
    private final Map<Path, BasicFileAttributes> stamps = new HashMap<>();
    private final Map<Integer, Fields> held = new LinkedHashMap<>();
    private final List<Double> times = new ArrayList<>();

    /** How many of the files' records are over before the run starts. */
    private int skipped;

    private Extremes extremes = calm();

    /** The index of the record that the open files gave last, or -1 while they are closed. */
    private int lastRead = -1;

    StreamedRecords(RecordFiles files, Placement placement, Descriptor descriptor, GriddedStormFile.Run run) {
        this.files = files;
        this.placement = placement;
        this.run = run;
        for (Quantity quantity : Quantity.values()) {
            stamps.put(files.path(quantity), stamp(files.path(quantity)));
        }
        double start = run.timing().start();
        double first = files.time(0).orElseThrow();
        if (first > start + TIME_TOLERANCE) {
            throw descriptor.origin.fault("puts the first record of " + files.path(Quantity.PRESSURE) + " at t = "
                    + Figures.of(first) + ", after the start of the run at t = " + Figures.of(start));
        }
        OptionalDouble next = OptionalDouble.of(first);
        while (next.isPresent()) {
            double time = first + descriptor.timeScale * (next.getAsDouble() - first);
            if (time <= start) {
                skipped += times.size();
                times.clear();
            }
            times.add(time);
            // Only the last record before the start is needed, and which that is is not yet known, so it is checked
            // after the loop.
            if (time > start) {
                survey(times.size() - 1);
            }
            next = time >= run.timing().end() ? OptionalDouble.empty() : files.time(skipped + times.size());
        }
        survey(0);
    }

    private static Extremes calm() {
        return new Extremes(0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    private void survey(int index) {
        Fields fields = read(index);
        double wind = extremes.wind() * extremes.wind();
        double lowest = extremes.lowest();
        double highest = extremes.highest();
        for (int k = 0; k < fields.u.length; k++) {
            wind = Math.max(wind, fields.u[k] * fields.u[k] + fields.v[k] * fields.v[k]);
            lowest = Math.min(lowest, fields.pressure[k]);
            highest = Math.max(highest, fields.pressure[k]);
        }
        extremes = new Extremes(Math.sqrt(wind), lowest, highest);
    }

    @Override
    public int count() {
        return times.size();
    }

    @Override
    public double time(int index) {
        return times.get(index);
    }

    @Override
    public Extremes extremes() {
        return extremes;
    }

    @Override
    public synchronized Fields get(int index) {
        Fields fields = held.remove(index);
        if (fields == null) {
            requireUnchanged(lastRead >= 0 && index > lastRead);
            fields = read(index);
            lastRead = index;
            if (index == count() - 1) {
                files.close();
                lastRead = -1;
            }
        }
        held.put(index, fields);
        if (held.size() > HELD) {
            held.remove(held.keySet().iterator().next());
        }
        return fields;
    }

    /**
     * Refuses a file that has changed during the run. A file that stays open may be removed, or replaced by another of
     * its name, without harm.
     */
    private void requireUnchanged(boolean staysOpen) {
        stamps.forEach((path, before) -> {
            if (staysOpen && !Files.exists(path)) {
                return;
            }
            BasicFileAttributes now = stamp(path);
            boolean isAnother = !Objects.equals(now.fileKey(), before.fileKey());
            if (!(staysOpen && isAnother)
                    && (now.size() != before.size() || !now.lastModifiedTime().equals(before.lastModifiedTime()))) {
                throw new InputException(path, "has changed during the run, which reads its records as it needs them");
            }
        });
    }

    private static BasicFileAttributes stamp(Path path) {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class);
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    private Fields read(int index) {
        return new Fields(read(index, Quantity.WIND_U), read(index, Quantity.WIND_V), read(index, Quantity.PRESSURE));
    }

    /**
     * Reads and checks one field. A field that does not act on the water is only output, so it may have holes, which
     * are filled with calm air.
     */
    private double[] read(int index, Quantity quantity) {
        double[] values = files.read(skipped + index, quantity, placement.columns().indices, placement.rows().indices);
        boolean isPressure = quantity == Quantity.PRESSURE;
        double ambient = run.air().pressure();
        double least = isPressure ? ambient / 4 : -GREATEST_WIND;
        double greatest = isPressure ? 2 * ambient : GREATEST_WIND;
        for (int k = 0; k < values.length; k++) {
            if (run.uses(quantity) && !(values[k] >= least && values[k] <= greatest)) {
                throw impossible(index, quantity, k, values[k]);
            }
            values[k] = Double.isFinite(values[k]) ? values[k] : isPressure ? ambient : 0;
        }
        return values;
    }

    private InputException impossible(int index, Quantity quantity, int node, double value) {
        double[] x = placement.columns().places;
        String where = " at (" + Figures.of(x[node % x.length]) + ", "
                + Figures.of(placement.rows().places[node / x.length]) + ") in record " + (skipped + index + 1);
        return new InputException(
                files.path(quantity),
                Double.isNaN(value)
                        ? "has no " + quantity.label + where + "; fill the missing values, or crop them away"
                        : "has a " + quantity.label + " of " + Figures.of(value, 6)
                                + (quantity == Quantity.PRESSURE ? " Pa" : " m/s") + where
                                + ", which no storm has; it is in other units, or stands for a missing value");
    }
}
