package org.jgeoclaw.io.raster;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.raster.crs.ReferenceSystem;
import org.jgeoclaw.io.raster.crs.ReferenceSystem.Coordinates;
import org.jgeoclaw.io.raster.crs.Unit;
import org.jgeoclaw.io.raster.netcdf.NetcdfGrid;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Lengths;
import org.jgeoclaw.io.text.Limits;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.io.text.TextFile;
import org.jgeoclaw.io.text.Values;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Longitudes;
import org.jgeoclaw.terrain.Raster;

/** Makes rasters in metres from the NetCDF file of an entry of topo.data or dtopo.data. */
final class NetcdfRasters implements AutoCloseable {
    /** The descriptor keys that topo and dtopo files share. The last two only repeat what the file itself says. */
    private static final List<String> KEYS =
            List.of("var_name", "x_name", "y_name", "lon_wrap_offset", "scale_factor", "y_increasing", "dim_order");

    /** How far, in spacings, a point may be from an even lattice. */
    private static final double UNEVENNESS = 0.05;

    private final GridEntry entry;
    private final NetcdfGrid grid;
    private final Site site;
    private final boolean isTopo;
    private final Meaning meaning;
    private final Stations columns;
    private final Stations rows;
    private final double horizontalScale;

    /** Opens the file. {@code moreKeys} are the further keys that the caller reads from the descriptor. */
    NetcdfRasters(GridEntry entry, List<String> moreKeys, boolean layered, Site site, List<String> warnings) {
        this.entry = entry;
        this.site = site;
        isTopo = !layered;
        entry.requireKeys(Stream.concat(KEYS.stream(), moreKeys.stream()).collect(Collectors.toSet()));
        NetcdfGrid.Names names = new NetcdfGrid.Names(text("x_name"), text("y_name"), text("var_name"));
        grid = NetcdfGrid.open(entry.name().existingFile(), names, layered);
        try {
            meaning = new Meaning(entry, site, system(), grid.units(), warnings);
            Stations x = readStations(Axis.X);
            Stations y = readStations(Axis.Y);
            horizontalScale = meaning.horizontalScale(bounds(x, y));
            columns = x.scale(horizontalScale);
            rows = y.scale(horizontalScale);
        } catch (InputException e) {
            grid.close();
            throw e;
        }
        if (!grid.rivals().isEmpty()) {
            meaning.warn(
                    "is read from its variable " + grid.name() + ", not from " + String.join(" or ", grid.rivals()));
        }
        if (grid.system().coordinates() == Coordinates.DEGREES && !meaning.isOnSphere()) {
            meaning.warn(
                    "is in degrees, which are taken as metres because coordinate_system is 1; project it with gdalwarp");
        }
    }

    /** The file's reference system. Units given for its coordinates overrule its grid mapping. */
    private ReferenceSystem system() {
        ReferenceSystem mapping = grid.system();
        boolean yTells = grid.units(Axis.X).isEmpty()
                || Lengths.metres(grid.units(Axis.Y)).isPresent();
        String units = grid.units(yTells ? Axis.Y : Axis.X);
        Optional<Unit> length = Lengths.metres(units).map(metres -> new Unit(units, metres));
        if (Stream.of(Axis.values())
                        .map(grid::units)
                        .filter(text -> !text.isEmpty())
                        .map(text -> Lengths.metres(text).orElse(1.0))
                        .distinct()
                        .count()
                > 1) {
            throw grid.fault("has " + grid.name(Axis.X) + " in " + TextFile.quote(grid.units(Axis.X)) + " but "
                    + grid.name(Axis.Y) + " in " + TextFile.quote(grid.units(Axis.Y)) + "; give both the same units");
        }
        Coordinates coordinates = mapping.coordinates();
        if (length.isPresent()) {
            coordinates = coordinates.areLengths() ? coordinates : Coordinates.LENGTHS;
        } else if (units.startsWith("rad")) {
            coordinates = Coordinates.OTHER_ANGLES;
        } else if (units.startsWith("deg") && coordinates.areLengths()) {
            coordinates = Coordinates.UNKNOWN;
        }
        return new ReferenceSystem(
                coordinates,
                coordinates.areLengths() ? length.or(mapping::horizontalUnit) : Optional.empty(),
                mapping.verticalUnit(),
                mapping.depths());
    }

    /** A key's value; empty if the descriptor lacks it. */
    String text(String key) {
        return entry.described(key)
                .map(setting -> String.join(" ", setting.words()))
                .orElse("");
    }

    NetcdfGrid grid() {
        return grid;
    }

    /** What the descriptor adds to the file's longitudes. */
    double wrapOffset() {
        return entry.described("lon_wrap_offset").map(Setting::real).orElse(0.0);
    }

    /** All the points along an axis, in the domain's units. */
    Stations stations(Axis axis) {
        return axis == Axis.X ? columns : rows;
    }

    /** An area of the file's coordinates, in the domain's units. */
    Rectangle scaled(Rectangle area) {
        return new Rectangle(
                horizontalScale * area.west(),
                horizontalScale * area.east(),
                horizontalScale * area.south(),
                horizontalScale * area.north());
    }

    private Stations readStations(Axis axis) {
        double[] places = grid.coordinates(axis);
        if (axis == Axis.X && site.wraps() && places.length > 2) {
            unwrap(places);
        }
        for (int n = 1; n < places.length; n++) {
            if (!((places[n] - places[n - 1]) * (places[1] - places[0]) > 0)) {
                throw grid.fault(grid.name(axis) + " must rise or fall throughout, but " + places[n] + " follows "
                        + places[n - 1]);
            }
        }
        return Stations.of(places);
    }

    /** Removes jumps of 360 degrees, so that longitudes which run from 179 to -180 go on to 180 instead. */
    private static void unwrap(double[] longitudes) {
        for (int n = 1; n < longitudes.length; n++) {
            double turns = Math.rint((longitudes[n] - longitudes[n - 1]) / Longitudes.TURN);
            longitudes[n] -= turns * Longitudes.TURN;
        }
    }

    /**
     * The factor that converts the values to metres, positive upwards. It includes the signs from the entry's type and
     * its negate_z.
     */
    double factor() {
        double scale = entry.described("scale_factor").map(Setting::positive).orElseGet(meaning::verticalScale);
        boolean headNegates = entry.edits().isPresent()
                && isTopo
                && grid.attribute("positive").equals("down");
        return scale * (headNegates ? -entry.edited().sign() : meaning.sign(reasonForDepths()));
    }

    /**
     * If the values are depths, returns the reason for a message. The attribute "positive" overrules any other
     * evidence.
     */
    private Optional<String> reasonForDepths() {
        String positive = grid.attribute("positive");
        if (positive.startsWith("up") || positive.startsWith("down")) {
            return positive.startsWith("up") ? Optional.empty() : Optional.of("says positive = down");
        }
        String standardName = grid.attribute("standard_name");
        if (standardName.matches("depth|(sea_floor_)?depth_below_\\w+|sea_floor_depth")) {
            return Optional.of("has the standard_name " + standardName);
        }
        return meaning.reasonForDepths()
                .or(() -> Optional.of(grid.attribute("long_name"))
                        .filter(name -> name.matches(".*positive[ _=:]*down.*"))
                        .map(name -> "has the long_name " + TextFile.quote(name)));
    }

    /**
     * Warns if a variable is called a depth but gives mostly land, and nothing in the file says which way it points.
     */
    void doubtSign(Raster elevations) {
        boolean calledDepths = (grid.name() + " " + grid.attribute("long_name")).matches("(?is).*depth.*");
        if (!calledDepths
                || reasonForDepths().isPresent()
                || !grid.attribute("positive").isEmpty()) {
            return;
        }
        long balance = 0;
        for (int row = 0; row < elevations.lattice().rows(); row++) {
            for (int column = 0; column < elevations.lattice().columns(); column++) {
                balance += (long) Math.signum(elevations.value(column, row));
            }
        }
        if (balance > 0) {
            meaning.warn("calls " + grid.name() + " a depth, but it gives mostly dry land; if the sign is wrong, list"
                    + " the file with topo_type " + -entry.type().integer());
        }
    }

    /** The unpacked values at some points, with NaN for missing ones. */
    Raster read(Stations columns, Stations rows, int layer) {
        if ((long) columns.count() * rows.count() >= Values.LIMIT) {
            throw grid.fault("has " + columns.count() + " x " + rows.count() + " points in the domain, more than the "
                    + Values.LIMIT + " that one file may have");
        }
        Limits.requireMemory(
                (double) Double.BYTES * columns.count() * rows.count(),
                need -> grid.fault("has " + columns.count() + " x " + rows.count() + " points to read, and " + need));
        Stations x = requireEven(Axis.X, columns.rising());
        Stations y = requireEven(Axis.Y, rows.falling());
        List<Double> alsoMissing = entry.described("fill_value").stream()
                .map(fill -> Numbers.parse(fill.words().get(0)).orElseThrow(() -> fill.fault("must be a number")))
                .toList();
        return new Raster(
                Lattice.spanning(bounds(x, y), x.count(), y.count()),
                grid.read(x.indices(), y.indices(), layer, alsoMissing));
    }

    static Rectangle bounds(Stations columns, Stations rows) {
        return new Rectangle(columns.least(), columns.greatest(), rows.least(), rows.greatest());
    }

    private Stations requireEven(Axis axis, Stations stations) {
        double[] places = stations.places();
        double step = (places[places.length - 1] - places[0]) / (places.length - 1);
        double size = Math.max(Math.abs(stations.least()), Math.abs(stations.greatest()));
        // A longitude may have been stored, and so rounded, 360 degrees away from where it is now.
        double tolerance = UNEVENNESS * Math.abs(step)
                + 2 * grid.rounding(axis, site.wraps() ? Math.max(size, Longitudes.TURN) : size);
        for (int n = 0; n < places.length; n++) {
            if (Math.abs(places[n] - (places[0] + n * step)) > tolerance) {
                throw grid.fault(grid.name(axis) + " must be evenly spaced, but has " + places[n] + " where "
                        + (places[0] + n * step) + " belongs");
            }
        }
        return stations;
    }

    /** Returns a message that says where a raster has missing values, or empty if it has none. */
    Optional<String> missing(Raster raster) {
        Lattice lattice = raster.lattice();
        long count = 0;
        String first = "";
        for (int row = 0; row < lattice.rows(); row++) {
            for (int column = 0; column < lattice.columns(); column++) {
                if (Double.isNaN(raster.value(column, row)) && count++ == 0) {
                    first = String.format(Locale.ROOT, "(%.8g, %.8g)", lattice.x(column), lattice.y(row));
                }
            }
        }
        return count == 0
                ? Optional.empty()
                : Optional.of(grid.name() + " has " + count + " missing values, the first at " + first);
    }

    @Override
    public void close() {
        grid.doubts().forEach(meaning::warn);
        grid.close();
    }
}
