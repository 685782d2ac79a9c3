package org.jgeoclaw.io.datafiles.storm;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and units of time, as the CF conventions spell them. A date becomes the seconds since 1970 in its calendar. */
enum CfTime {
    /** The Julian calendar up to October 1582, and the Gregorian one after it. */
    STANDARD,
    PROLEPTIC_GREGORIAN,
    NO_LEAP,
    DAYS_360;

    private static final Pattern DATE = Pattern.compile("(\\d{1,4})-(\\d\\d?)-(\\d\\d?)"
            + "(?:[t_ ]+(\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?(?:\\.\\d*)?))?)?)?"
            + " *(?:z|utc|gmt)? *(?:([+ -])(\\d\\d?):?(\\d\\d)?)?");

    private static final int DAY = 86_400;

    /** The days from 1 March of the year 0 in the Julian calendar to 1 January 1970. */
    private static final int JULIAN_DAYS_TO_1970 = 719_470;

    /** The calendar that an attribute in lower case names, if it is one of these. */
    static Optional<CfTime> calendar(String name) {
        return switch (name) {
            case "", "standard", "gregorian" -> Optional.of(STANDARD);
            case "proleptic_gregorian" -> Optional.of(PROLEPTIC_GREGORIAN);
            case "noleap", "365_day" -> Optional.of(NO_LEAP);
            case "360_day" -> Optional.of(DAYS_360);
            default -> Optional.empty();
        };
    }

    /** The seconds in a unit, such as "hours". */
    static OptionalDouble unit(String name) {
        return switch (name) {
            case "d", "day", "days" -> OptionalDouble.of(DAY);
            case "h", "hr", "hrs", "hour", "hours" -> OptionalDouble.of(3600);
            case "min", "mins", "minute", "minutes" -> OptionalDouble.of(60);
            case "s", "sec", "secs", "second", "seconds" -> OptionalDouble.of(1);
            case "ms", "millisecond", "milliseconds" -> OptionalDouble.of(1e-3);
            case "us", "microsecond", "microseconds" -> OptionalDouble.of(1e-6);
            case "ns", "nanosecond", "nanoseconds" -> OptionalDouble.of(1e-9);
            default -> OptionalDouble.empty();
        };
    }

    /** A date of the Gregorian calendar, for a message. */
    static String spell(long seconds) {
        return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC).toString();
    }

    /** Reads a date such as 2012-08-29 06:00, which may lack its time and may have a time zone. */
    OptionalDouble seconds(String date) {
        Matcher parts = DATE.matcher(date.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches() || part(parts, 4) > 24 || part(parts, 5) >= 60 || part(parts, 6) >= 61) {
            return OptionalDouble.empty();
        }
        double zone = ("-".equals(parts.group(7)) ? -1 : 1) * (3600 * part(parts, 8) + 60 * part(parts, 9));
        try {
            double days = days((int) part(parts, 1), (int) part(parts, 2), (int) part(parts, 3));
            return OptionalDouble.of(days * DAY + 3600 * part(parts, 4) + 60 * part(parts, 5) + part(parts, 6) - zone);
        } catch (DateTimeException e) {
            return OptionalDouble.empty();
        }
    }

    private static double part(Matcher parts, int group) {
        return Double.parseDouble(Objects.requireNonNullElse(parts.group(group), "0"));
    }

    private double days(int year, int month, int day) {
        if (this == DAYS_360) {
            if (month < 1 || month > 12 || day < 1 || day > 30) {
                throw new DateTimeException("no such day");
            }
            return 360.0 * (year - 1970) + 30 * (month - 1) + day - 1;
        }
        if (this == NO_LEAP) {
            return 365.0 * (year - 1970) + LocalDate.of(1970, month, day).getDayOfYear() - 1;
        }
        LocalDate date = LocalDate.of(year, month, day);
        if (this == STANDARD && date.isBefore(LocalDate.of(1582, 10, 15))) {
            // With years that start in March, the leap day comes last.
            int years = month > 2 ? year : year - 1;
            int beforeMonth = (153 * ((month + 9) % 12) + 2) / 5;
            return 365 * years + Math.floorDiv(years, 4) + beforeMonth + day - 1 - JULIAN_DAYS_TO_1970;
        }
        return (double) date.toEpochDay();
    }
}
