package org.jgeoclaw.io.datafiles.storm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.raster.netcdf.NetcdfSeries;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.io.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * The file that Storm.write_data writes, which names a gridded storm's files and says how to use them. From the fifth
 * setting on, its layout differs between GeoClaw 5.14 and later releases.
 */
final class Descriptor {
    private static final Pattern ASSIGNMENT = Pattern.compile("(\\w+)\\s*=\\s*['\"]?([^\\s'\"]+)");

    /** The keys of the namelist file_info. The last five only repeat what is read from the NetCDF file itself. */
    private static final Set<String> FILE_KEYS = Set.of(
            "x_name",
            "y_name",
            "time_name",
            "time_offset",
            "time_scale",
            "dim_order",
            "lon_wrap",
            "y_increasing",
            "fill_value",
            "fill_action");

    /** A NetCDF variable, and the factor that turns it into m/s or Pa if the file does not give its units. */
    record Field(String name, double factor) {}

    /** The date that is the run's t = 0. */
    final Setting origin;

    final boolean isNetcdf;
    final double windScale;
    final double pressureScale;

    /** Whether this has the layout of GeoClaw 5.14. */
    final boolean isOld;

    final double rampWidth;

    /** The line that has the window of 5.14, or the crop of later releases. */
    final Setting bounds;

    final @Nullable Rectangle area;
    final double timeScale;
    final double xShift;
    final double yShift;
    final Map<Quantity, Field> fields = new EnumMap<>(Quantity.class);
    final List<Setting> files = new ArrayList<>();
    final Setting fileCount;

    private final Map<String, Setting> fileInfo = new HashMap<>();
    private final TextFile text;

    static Descriptor read(Path path) {
        try (TextFile text = TextFile.open(path)) {
            return new Descriptor(text);
        }
    }

    private Descriptor(TextFile text) {
        this.text = text;
        Setting first = next("the time offset");
        origin = new Setting(first.file(), first.line(), first.name(), List.of(String.join(" ", first.words())));
        if (CfTime.PROLEPTIC_GREGORIAN.seconds(origin.words().get(0)).isEmpty()
                && CfTime.DAYS_360.seconds(origin.words().get(0)).isEmpty()) {
            throw text.fault("a gridded storm's file starts with the date of t = 0, such as 2012-08-29T00:00:00, but"
                    + " this has " + TextFile.quote(origin.words().get(0))
                    + "; write it with Storm.write(path, file_format='data')");
        }
        isNetcdf = next("the file format", 1).integer(1, 2) == 2;
        fileCount = next("the number of files", 1);
        int count = fileCount.atLeast(1);
        fileCount.require(
                isNetcdf ? count == 1 : count % 2 == 0,
                isNetcdf ? "be 1 for NetCDF" : "be even for OWI, which has a file of pressure and then one of wind");
        Setting scaling = next("the scaling", 2);
        windScale = scaling.real(0);
        pressureScale = scaling.real(1);
        Setting fifth = next("the window type or the ramp width", 1);
        Setting sixth = next("the ramp width or the crop extent");
        isOld = numbers(sixth) == 1;
        if (isOld) {
            boolean hasWindow = named(fifth, "the window type").atLeast(0) > 0;
            rampWidth = named(sixth, "the ramp width").nonNegative();
            bounds = hasWindow ? next("the window", 4) : next("the window");
            area = hasWindow ? rectangle(bounds, 2, 1, "west, south, east and north") : null;
        } else {
            rampWidth = named(fifth, "the ramp width").nonNegative();
            bounds = named(sixth, "the crop extent").require(numbers(sixth) == 4, "have 4 numbers");
            boolean hasCrop = bounds.real(0) != 0 || bounds.real(1) != 0 || bounds.real(2) != 0 || bounds.real(3) != 0;
            area = hasCrop ? rectangle(bounds, 1, 2, "west, east, south and north") : null;
        }
        timeScale = isOld ? 1 : next("the storm time scale", 1).positive();
        xShift = isOld ? 0 : next("x_shift", 1).real();
        yShift = isOld ? 0 : next("y_shift", 1).real();
        if (isNetcdf && isOld) {
            readNames();
        }
        readNamelistsAndFiles();
        fileCount.require(count == files.size(), "be that of the paths, " + files.size());
    }

    private static Rectangle rectangle(Setting line, int east, int south, String order) {
        line.require(line.real(0) < line.real(east) && line.real(south) < line.real(3), "be " + order);
        return new Rectangle(line.real(0), line.real(east), line.real(south), line.real(3));
    }

    private @Nullable String nextLine() {
        String line = text.nextLine();
        while (line != null && line.startsWith("#")) {
            line = text.nextLine();
        }
        return line;
    }

    /**
     * Reads the next line. Brackets are dropped, since Python writes them round a list, and numpy 2 writes a number as
     * np.float64(1.0).
     */
    private Setting next(String name) {
        String line = nextLine();
        if (line == null) {
            throw new InputException(text.path(), "ends before " + name);
        }
        Setting setting = named(DataFile.split(text, line.replaceAll("np\\.\\w+\\(|[\\[\\]()]", " ")), name);
        if (setting.words().isEmpty()) {
            throw text.fault(name + " is missing");
        }
        return setting;
    }

    private Setting next(String name, int count) {
        Setting setting = next(name);
        return setting.require(numbers(setting) == count, count == 1 ? "be one number" : "have " + count + " numbers");
    }

    private static Setting named(Setting setting, String name) {
        return new Setting(setting.file(), setting.line(), name, setting.words());
    }

    private static long numbers(Setting line) {
        return line.words().stream().takeWhile(Numbers::isNumber).count();
    }

    private void readNames() {
        Setting axes = next("the coordinates");
        axes.require(axes.words().size() == 3, "be the names of x, y and time");
        List<String> keys = List.of("x_name", "y_name", "time_name");
        Setting variables = next("the variables");
        variables.require(variables.words().size() == 3, "be the names of the wind's two components and the pressure");
        List<Quantity> quantities = List.of(Quantity.values());
        for (int n = 0; n < 3; n++) {
            fileInfo.put(keys.get(n), here(keys.get(n), axes.words().get(n)));
            fields.put(quantities.get(n), new Field(variables.words().get(n), 1));
        }
    }

    private Setting here(String name, String word) {
        return new Setting(text.path(), text.line(), name, List.of(word));
    }

    private void readNamelistsAndFiles() {
        boolean inFileInfo = false;
        for (String line = nextLine(); line != null; line = nextLine()) {
            if (inFileInfo || line.startsWith("&file_info")) {
                inFileInfo = !line.endsWith("/");
                assignments(line).forEach((key, setting) -> {
                    if (!FILE_KEYS.contains(key)) {
                        throw setting.fault("is not a setting that jgeoclaw knows in &file_info"
                                + (key.equals("crop_bounds") ? "; use crop_extent" : ""));
                    }
                    fileInfo.put(key, setting);
                });
            } else if (line.startsWith("&variable_info")) {
                readVariable(assignments(line));
            } else {
                files.add(here("the path", line.replaceFirst("^(['\"])(.*)\\1$", "$2")));
            }
        }
        if (isNetcdf && fields.isEmpty()) {
            throw new InputException(text.path(), "has no &variable_info, which names a variable of the NetCDF file");
        }
    }

    private Map<String, Setting> assignments(String line) {
        Map<String, Setting> settings = new HashMap<>();
        Matcher assignment = ASSIGNMENT.matcher(line.replaceFirst("/$", "").replaceAll("np\\.\\w+\\(|\\)", " "));
        while (assignment.find()) {
            String key = String.valueOf(assignment.group(1)).toLowerCase(Locale.ROOT);
            settings.put(key, here(key, String.valueOf(assignment.group(2))));
        }
        return settings;
    }

    private void readVariable(Map<String, Setting> settings) {
        Setting name = settings.get("var_name");
        Setting role = settings.get("geoclaw_role");
        Setting factor = settings.get("scale_factor");
        if (name == null || role == null) {
            throw text.fault("&variable_info needs var_name and geoclaw_role");
        }
        for (Quantity quantity : Quantity.values()) {
            if (quantity.role.equals(role.words().get(0))) {
                role.require(!fields.containsKey(quantity), "not be that of an earlier variable");
                fields.put(quantity, new Field(name.words().get(0), factor == null ? 1 : factor.positive()));
                return;
            }
        }
        throw role.fault("must be wind_u, wind_v or pressure");
    }

    /** A setting of the namelist that describes a NetCDF file. */
    Optional<Setting> info(String key) {
        return Optional.ofNullable(fileInfo.get(key));
    }

    NetcdfSeries.Axes axes() {
        return new NetcdfSeries.Axes(name("x_name"), name("y_name"), name("time_name"));
    }

    private String name(String key) {
        return info(key)
                .orElseThrow(() -> new InputException(origin.file(), "has no " + key + " in &file_info"))
                .words()
                .get(0);
    }

    /** The run's t = 0, as seconds since 1970 in a calendar. */
    double originIn(CfTime calendar) {
        return calendar.seconds(origin.words().get(0))
                .orElseThrow(() -> origin.fault("is not a date in the calendar of the storm's files"));
    }
}
