package org.jgeoclaw.io.raster;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.io.text.TextFile;
import org.jgeoclaw.terrain.Lattice;
import org.jspecify.annotations.Nullable;

/**
 * The header of a topo file of type 2 or 3.
 *
 * <p>Each line has its name before or after its value, in any case and order. Lines with no name that we know are taken
 * in GeoClaw's order.
 *
 * @param noData the value that marks a missing one; NaN if the header gives none
 * @param hasPixels whether the origin is named as the corner or the centre of a pixel, as in Esri's format
 */
record TopoHeader(Lattice lattice, double noData, boolean hasPixels) {
    private enum Item {
        // A header line that has no name is given the item's first name.
        COLUMNS("ncols", "mx"),
        ROWS("nrows", "my"),
        WEST("xlower", "xllcorner", "xllcenter", "xllcentre", "xll"),
        SOUTH("ylower", "yllcorner", "yllcenter", "yllcentre", "yll"),
        SPACING("cellsize", "dx"),
        NO_DATA("nodata_value", "nodata", "no_data_value", "nodataval"),
        ROW_SPACING("dy");

        private final String names;

        Item(String... names) {
            this.names = " " + String.join(" ", names) + " ";
        }

        static @Nullable Item named(String name) {
            for (Item item : values()) {
                if (item.names.contains(" " + name + " ")) {
                    return item;
                }
            }
            return null;
        }
    }

    private static final List<Item> ORDER =
            List.of(Item.COLUMNS, Item.ROWS, Item.WEST, Item.SOUTH, Item.SPACING, Item.NO_DATA);

    static TopoHeader read(TextFile text) {
        return read(text, true);
    }

    /**
     * Reads the header. If {@code movesCorner} is true, an origin that is named as a corner is moved to the first
     * point.
     */
    static TopoHeader read(TextFile text, boolean movesCorner) {
        Map<Item, Setting> items = new EnumMap<>(Item.class);
        boolean allNamed = true;
        while (!isComplete(text, items, allNamed)) {
            String line = text.nextLine();
            if (line == null) {
                throw text.fault("the file ends within its header");
            }
            Setting setting = parse(text, line);
            Item item = Item.named(setting.name());
            allNamed &= item != null;
            if (item == null && items.size() < ORDER.size()) {
                item = ORDER.get(items.size());
                setting = new Setting(
                        setting.file(), setting.line(), item.names.strip().split(" ", -1)[0], setting.words());
            }
            int most = item == Item.SPACING ? 2 : 1;
            if (item == null
                    || items.put(item, setting) != null
                    || setting.words().isEmpty()
                    || setting.words().size() > most) {
                throw text.fault(TextFile.quote(line) + " is not a line of the header of topo type 2 or 3"
                        + (setting.words().size() == 3 && setting.line() == 1 ? "; a file of x y z is of type 1" : ""));
            }
        }
        return assemble(text, items, movesCorner ? 0.5 : 0);
    }

    /**
     * Whether the whole header has been read. GDAL may leave out the no-data line, and writes unequal spacings on two
     * lines.
     */
    private static boolean isComplete(TextFile text, Map<Item, Setting> items, boolean allNamed) {
        if (!items.keySet().containsAll(ORDER.subList(0, 5))) {
            return false;
        }
        String following = text.peekLine().toLowerCase(Locale.ROOT);
        if (following.contains("dy") && !items.containsKey(Item.ROW_SPACING)) {
            return false;
        }
        boolean hasWord = Pattern.compile("[a-z_]{4}")
                .matcher(following.replace("infinity", ""))
                .find();
        return items.containsKey(Item.NO_DATA) || (allNamed && !hasWord);
    }

    private static Setting parse(TextFile text, String line) {
        List<String> numbers = new ArrayList<>();
        String name = "";
        for (String word : line.toLowerCase(Locale.ROOT).split("[\\h,;=:#\"]+", -1)) {
            if (Numbers.isNumber(word)) {
                numbers.add(word);
            } else if (Item.named(name) == null && !word.isEmpty()) {
                name = word;
            }
        }
        // Two spacings must be separated by a space. "0,5" is taken for a decimal comma, which Fortran would misread.
        if (Stream.of(line.split("[\\h;=:\"]+", -1))
                .anyMatch(word -> Numbers.mayHaveDecimalComma(word.replaceFirst(",+$", "")))) {
            throw text.fault(TextFile.quote(line) + " seems to have a decimal comma; use a point");
        }
        return new Setting(text.path(), text.line(), name, numbers);
    }

    private static TopoHeader assemble(TextFile text, Map<Item, Setting> items, double cornerShift) {
        Setting spacing = Objects.requireNonNull(items.get(Item.SPACING));
        double dx = spacing.positive();
        Setting rowSpacing = items.get(Item.ROW_SPACING);
        double dy = rowSpacing != null
                ? rowSpacing.positive()
                : spacing.real(spacing.words().size() - 1);
        spacing.require(dy > 0, "be positive");
        Setting noData = items.get(Item.NO_DATA);
        return new TopoHeader(
                GridBody.lattice(
                        text,
                        firstPoint(Objects.requireNonNull(items.get(Item.WEST)), cornerShift * dx),
                        firstPoint(Objects.requireNonNull(items.get(Item.SOUTH)), cornerShift * dy),
                        Objects.requireNonNull(items.get(Item.COLUMNS)).atLeast(2),
                        Objects.requireNonNull(items.get(Item.ROWS)).atLeast(2),
                        dx,
                        dy),
                noData == null
                        ? Double.NaN
                        : Numbers.parse(noData.words().get(0)).orElseThrow(),
                Objects.requireNonNull(items.get(Item.WEST)).name().startsWith("xllc"));
    }

    /** A header that gives a corner has its first point half a cell further in. */
    private static double firstPoint(Setting origin, double shift) {
        return origin.name().endsWith("corner") ? origin.real() + shift : origin.real();
    }
}
