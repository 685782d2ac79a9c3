package org.jgeoclaw.python.runtime.patch;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jgeoclaw.python.runtime.text.DateText;
import org.jgeoclaw.python.runtime.text.Text;
import org.python.core.Py;
import org.python.core.PyObject;
import org.python.core.PyString;
import org.python.core.PyTuple;
import org.python.modules.time.Time;

/**
 * The module {@code time} follows the C library. Jython's own knows few of strftime's directives and copies the others to
 * its result, and it counts the days before 1582 by the Julian calendar.
 */
public final class TimePatches {
    private static final int DAYLIGHT_SAVING = 8;
    private static final int HALF_A_YEAR = 6;

    private TimePatches() {}

    @Before(type = Time.class, method = "strftime")
    public static PyString format(String layout, PyTuple fields) {
        ZonedDateTime local = local(fields);
        PyObject name = fields.__findattr__("tm_zone");
        PyObject offset = fields.__findattr__("tm_gmtoff");
        DateText text = new DateText(
                clock(fields),
                name instanceof PyString given ? given.getString() : DateText.zoneName(local),
                offset != null && offset.isIndex()
                        ? offset.asInt()
                        : local.getOffset().getTotalSeconds(),
                local.toEpochSecond());
        return Text.of(text.format(layout));
    }

    @Before(type = Time.class, method = "mktime")
    public static double seconds(PyTuple fields) {
        return (double) local(fields).toEpochSecond();
    }

    /** The nine fields of a struct_time, then the zone's name and its offset in seconds. */
    public static PyTuple fields(double seconds, boolean utc) {
        Instant instant = Instant.ofEpochSecond((long) Math.floor(seconds));
        ZonedDateTime time = instant.atZone(utc ? ZoneOffset.UTC : ZoneId.systemDefault());
        return new PyTuple(
                Py.newInteger(time.getYear()),
                Py.newInteger(time.getMonthValue()),
                Py.newInteger(time.getDayOfMonth()),
                Py.newInteger(time.getHour()),
                Py.newInteger(time.getMinute()),
                Py.newInteger(time.getSecond()),
                Py.newInteger(time.getDayOfWeek().getValue() - 1),
                Py.newInteger(time.getDayOfYear()),
                Py.newInteger(isSummer(time) ? 1 : 0),
                Text.of(utc ? "GMT" : DateText.zoneName(time)),
                Py.newInteger(time.getOffset().getTotalSeconds()));
    }

    /**
     * The date and time in a time tuple. A field that is out of its range carries over into the next, as in C's mktime.
     */
    private static LocalDateTime clock(PyTuple fields) {
        if (fields.size() != DAYLIGHT_SAVING + 1) {
            throw Py.TypeError("a time tuple has 9 items");
        }
        try {
            return LocalDate.of(fields.pyget(0).asInt(), 1, 1)
                    .plusMonths(fields.pyget(1).asLong() - 1)
                    .plusDays(fields.pyget(2).asLong() - 1)
                    .atStartOfDay()
                    .plusHours(fields.pyget(3).asLong())
                    .plusMinutes(fields.pyget(4).asLong())
                    .plusSeconds(fields.pyget(5).asLong());
        } catch (DateTimeException e) {
            throw Py.OverflowError("the time is out of range");
        }
    }

    /**
     * Reads a time tuple in the local zone. If the tuple says whether daylight saving holds, that season's offset is
     * used, whatever the date.
     */
    private static ZonedDateTime local(PyTuple fields) {
        LocalDateTime clock = clock(fields);
        ZonedDateTime time = clock.atZone(ZoneId.systemDefault());
        int saving = fields.pyget(DAYLIGHT_SAVING).asInt();
        for (int months = 0; saving >= 0 && months <= HALF_A_YEAR; months++) {
            for (ZonedDateTime near : new ZonedDateTime[] {time.minusMonths(months), time.plusMonths(months)}) {
                if (isSummer(near) == (saving > 0)) {
                    return clock.atOffset(near.getOffset()).atZoneSameInstant(time.getZone());
                }
            }
        }
        return time;
    }

    private static boolean isSummer(ZonedDateTime time) {
        return time.getZone().getRules().isDaylightSavings(time.toInstant());
    }
}
