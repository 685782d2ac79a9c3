package org.jgeoclaw.io.datafiles.storm;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jgeoclaw.io.raster.netcdf.NetcdfSeries;

/**
 * The coordinate of time in a NetCDF file.
 *
 * @param values the times as the file has them, in rising order
 * @param unit the seconds in the unit of the values, if the file says
 * @param reference the date that the values count from, if the file says, as seconds since 1970 in the calendar
 */
record TimeAxis(List<Double> values, OptionalDouble unit, OptionalDouble reference, CfTime calendar) {
    static TimeAxis of(NetcdfSeries file, String name) {
        double[] values = file.coordinates(name);
        for (int n = 0; n < values.length; n++) {
            if (!Double.isFinite(values[n]) || (n > 0 && values[n] <= values[n - 1])) {
                throw file.fault(
                        name + " must rise from record to record, but record " + (n + 1) + " has " + values[n]);
            }
        }
        String named = file.attribute(name, "calendar");
        CfTime calendar = CfTime.calendar(named)
                .orElseThrow(() -> file.fault(name + " has the calendar '" + named + "', which is not supported; the"
                        + " calendars are standard, proleptic_gregorian, noleap and 360_day"));
        String units = file.attribute(name, "units");
        String[] parts = units.split("\\s+since\\s+", 2);
        OptionalDouble unit = CfTime.unit(parts[0]);
        OptionalDouble reference = parts.length == 2 ? calendar.seconds(parts[1]) : OptionalDouble.empty();
        if (!units.isEmpty() && (unit.isEmpty() || (parts.length == 2 && reference.isEmpty()))) {
            throw file.fault(
                    name + " has the units '" + units + "', but needs some like 'hours since 2012-08-29 00:00'");
        }
        return new TimeAxis(Arrays.stream(values).boxed().toList(), unit, reference, calendar);
    }

    /** The seconds from a date to the first record. Without a reference date, times count from 1970, as in GeoClaw. */
    double first(double secondsInUnit, double date) {
        return rounded(reference.orElse(0) - date + values.get(0) * secondsInUnit);
    }

    /** Rounds to the millisecond, since an hour is not exact as a fraction of a day. */
    static double rounded(double seconds) {
        return Math.rint(seconds * 1000) / 1000;
    }
}
