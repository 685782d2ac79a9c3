package org.jgeoclaw.python.runtime.text;

import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time as the GNU C library's strftime writes it, in the C locale.
 *
 * @param zone the name of its time zone
 * @param offset the seconds by which that zone is ahead of UTC
 * @param epochSeconds the seconds from the start of 1970
 */
public record DateText(LocalDateTime clock, String zone, int offset, long epochSeconds) {
    /** A directive, which has flags, a width, a modifier that means nothing in the C locale, and a letter. */
    private static final Pattern DIRECTIVE = Pattern.compile("%([-_0^]*)(\\d{0,3})[EO]?(.)", Pattern.DOTALL);

    /** The abbreviation that holds at this time, such as PDT. */
    public static String zoneName(ZonedDateTime time) {
        boolean summer = time.getZone().getRules().isDaylightSavings(time.toInstant());
        return TimeZone.getTimeZone(time.getZone()).getDisplayName(summer, TimeZone.SHORT, Locale.US);
    }

    public String format(String layout) {
        return DIRECTIVE.matcher(layout).replaceAll(directive -> {
            String flags = directive.group(1);
            int width = Integer.parseInt("0" + directive.group(2));
            Field field = field(directive.group(3).charAt(0), directive.group());
            char fill = flags.contains("0") ? '0' : flags.contains("_") || flags.contains("-") ? ' ' : field.fill;
            int missing = Math.max(width, flags.contains("-") ? 0 : field.width) - field.text.length();
            String text = String.valueOf(fill).repeat(Math.max(missing, 0)) + field.text;
            return Matcher.quoteReplacement(flags.contains("^") ? text.toUpperCase(Locale.ROOT) : text);
        });
    }

    private record Field(String text, int width, char fill) {}

    private static Field number(long value, int width, char fill) {
        return new Field(Long.toString(value), width, fill);
    }

    private Field field(char letter, String directive) {
        int fromMonday = clock.getDayOfWeek().getValue() - 1;
        int fromSunday = (fromMonday + 1) % 7;
        int dial = (clock.getHour() + 11) % 12 + 1;
        return switch (letter) {
            case 'Y' -> number(clock.getYear(), 1, '0');
            case 'C' -> number(Math.floorDiv(clock.getYear(), 100), 1, '0');
            case 'y' -> number(Math.floorMod(clock.getYear(), 100), 2, '0');
            case 'G' -> number(clock.get(IsoFields.WEEK_BASED_YEAR), 1, '0');
            case 'g' -> number(Math.floorMod(clock.get(IsoFields.WEEK_BASED_YEAR), 100), 2, '0');
            case 'm' -> number(clock.getMonthValue(), 2, '0');
            case 'V' -> number(clock.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2, '0');
            case 'U' -> number((clock.getDayOfYear() + 6 - fromSunday) / 7, 2, '0');
            case 'W' -> number((clock.getDayOfYear() + 6 - fromMonday) / 7, 2, '0');
            case 'j' -> number(clock.getDayOfYear(), 3, '0');
            case 'd' -> number(clock.getDayOfMonth(), 2, '0');
            case 'e' -> number(clock.getDayOfMonth(), 2, ' ');
            case 'u' -> number(fromMonday + 1L, 1, '0');
            case 'w' -> number(fromSunday, 1, '0');
            case 'H' -> number(clock.getHour(), 2, '0');
            case 'k' -> number(clock.getHour(), 2, ' ');
            case 'I' -> number(dial, 2, '0');
            case 'l' -> number(dial, 2, ' ');
            case 'M' -> number(clock.getMinute(), 2, '0');
            case 'S' -> number(clock.getSecond(), 2, '0');
            case 's' -> number(epochSeconds, 1, ' ');
            default -> new Field(words(letter, directive), 0, ' ');
        };
    }

    private String words(char letter, String directive) {
        int minutes = Math.abs(offset) / 60;
        return switch (letter) {
            case 'A' -> capitalised(clock.getDayOfWeek());
            case 'a' -> capitalised(clock.getDayOfWeek()).substring(0, 3);
            case 'B' -> capitalised(clock.getMonth());
            case 'b', 'h' -> capitalised(clock.getMonth()).substring(0, 3);
            case 'p' -> clock.getHour() < 12 ? "AM" : "PM";
            case 'P' -> clock.getHour() < 12 ? "am" : "pm";
            case 'c' -> format("%a %b %e %T %Y");
            case 'D', 'x' -> format("%m/%d/%y");
            case 'F' -> format("%Y-%m-%d");
            case 'T', 'X' -> format("%H:%M:%S");
            case 'R' -> format("%H:%M");
            case 'r' -> format("%I:%M:%S %p");
            case 'Z' -> zone;
            case 'z' -> String.format(Locale.ROOT, "%c%02d%02d", offset < 0 ? '-' : '+', minutes / 60, minutes % 60);
            case 'n' -> "\n";
            case 't' -> "\t";
            case '%' -> "%";
            default -> directive;
        };
    }

    private static String capitalised(Enum<?> constant) {
        return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
    }
}
