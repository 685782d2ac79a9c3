package org.jgeoclaw.physics.storm;

import org.jgeoclaw.physics.storm.Nodes.Span;
import org.jgeoclaw.physics.storm.WeatherRecords.Fields;

/**
 * A storm that is given as records of wind and pressure on a grid. They are interpolated linearly in time, and the last
 * is held. Such a storm has no eye.
 *
 * @param format what its files are called, for messages
 * @param windScale multiplies the wind
 * @param pressureScale multiplies the pressure's difference from the ambient one
 * @param isTracked whether fort.track gets a row for each frame although there is no eye, as in GeoClaw 5.14
 */
public record GriddedStorm(
        String format,
        Nodes columns,
        Nodes rows,
        WeatherRecords records,
        Window window,
        double windScale,
        double pressureScale,
        Storm.Timing timing,
        Air air,
        boolean isTracked)
        implements WeatherSource {

    @Override
    public WeatherMap at(double time) {
        int before = lastRecordBy(time);
        double start = records.time(before);
        int after = time > start && before + 1 < records.count() ? before + 1 : before;
        double weight = after == before ? 0 : (time - start) / (records.time(after) - start);
        Fields earlier = records.get(before);
        Fields later = records.get(after);
        double rise = timing.strength(time);
        return (x, y) -> between(earlier, later, weight, rise, window.turned(x), y);
    }

    private int lastRecordBy(double time) {
        int low = 0;
        int high = records.count();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (records.time(middle) <= time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private Weather between(Fields earlier, Fields later, double weight, double rise, double x, double y) {
        double strength = rise * window.strength(x, y);
        if (strength == 0) {
            return new Weather(0, 0, air.pressure());
        }
        // Only a window of GeoClaw 5.14 reaches beyond the nodes, and that release takes a corner's values there.
        boolean inside = x >= columns.first() && x <= columns.last() && y >= rows.first() && y <= rows.last();
        Span across = inside ? columns.around(x) : columns.end(x);
        Span up = inside ? rows.around(y) : rows.end(y);
        double u = mix(value(earlier.u, across, up), value(later.u, across, up), weight);
        double v = mix(value(earlier.v, across, up), value(later.v, across, up), weight);
        double pressure = mix(value(earlier.pressure, across, up), value(later.pressure, across, up), weight);
        return new Weather(
                u * strength * windScale,
                v * strength * windScale,
                air.pressure() + (pressure - air.pressure()) * strength * pressureScale);
    }

    private double value(double[] field, Span across, Span up) {
        int south = up.low() * columns.count();
        int north = up.high() * columns.count();
        return mix(
                mix(field[south + across.low()], field[south + across.high()], across.weight()),
                mix(field[north + across.low()], field[north + across.high()], across.weight()),
                up.weight());
    }

    private static double mix(double first, double second, double weight) {
        return first + (second - first) * weight;
    }
}
