package org.jgeoclaw.io.raster;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.raster.netcdf.NetcdfGrid;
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
    /** The keys of a descriptor that both kinds of file have. The last two only repeat what the file says. */
    private static final List<String> KEYS =
            List.of("var_name", "x_name", "y_name", "lon_wrap_offset", "scale_factor", "y_increasing", "dim_order");

    /** How far, in spacings, a point may be from an even lattice. */
    private static final double UNEVENNESS = 0.05;

    private final GridEntry entry;
    private final NetcdfGrid grid;
    private final Site site;
    private final List<String> warnings;

    /** {@code moreKeys} are those that the caller reads from the descriptor. */
    NetcdfRasters(GridEntry entry, List<String> moreKeys, boolean layered, Site site, List<String> warnings) {
        this.entry = entry;
        this.site = site;
        this.warnings = warnings;
        entry.requireKeys(Stream.concat(KEYS.stream(), moreKeys.stream()).collect(Collectors.toSet()));
        NetcdfGrid.Names names = new NetcdfGrid.Names(text("x_name"), text("y_name"), text("var_name"));
        grid = NetcdfGrid.open(entry.name().existingFile(), names, layered);
        if (!grid.rivals().isEmpty()) {
            warnings.add(entry.name()
                    .warning("is read from its variable " + grid.name() + ", not from "
                            + String.join(" or ", grid.rivals())));
        }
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

    /** All the points along an axis, where the file has them. */
    Stations stations(Axis axis) {
        String units = grid.units(axis);
        boolean isLength = !units.isEmpty() && Lengths.metres(units).isPresent();
        if (site.wraps()
                ? isLength || units.startsWith("rad")
                : isLength && Lengths.metres(units).get() != 1) {
            throw grid.fault(grid.name(axis) + " is in " + TextFile.quote(units) + ", but the domain is in "
                    + (site.wraps() ? "degrees" : "metres"));
        }
        double[] places = grid.coordinates(axis);
        for (int n = 1; n < places.length; n++) {
            if (!((places[n] - places[n - 1]) * (places[1] - places[0]) > 0)) {
                throw grid.fault(grid.name(axis) + " must rise or fall throughout, but " + places[n] + " follows "
                        + places[n - 1]);
            }
        }
        return Stations.of(places);
    }

    /** The factor that brings the values to metres. */
    double scale() {
        Optional<Setting> described = entry.described("scale_factor");
        if (described.isPresent()) {
            return described.get().positive();
        }
        String units = grid.attribute("units");
        return Lengths.toMetres(units, entry.name(), warnings)
                .orElseThrow(() -> grid.fault(grid.name() + " is in " + TextFile.quote(units) + Lengths.UNKNOWN));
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
        // A longitude may have been stored, and rounded, a turn away from where it is now.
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

    /** Where a raster has missing values, as a message; nothing if it has none. */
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
        grid.close();
    }
}
