package org.jgeoclaw.io.raster;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.raster.crs.ReferenceSystem;
import org.jgeoclaw.io.raster.crs.ReferenceSystem.Coordinates;
import org.jgeoclaw.io.raster.crs.Unit;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Lengths;
import org.jgeoclaw.io.text.TextFile;

/** Turns what a GeoTIFF or NetCDF file says about its units and directions into factors for its numbers. */
final class Meaning {
    /** Units that differ by less than this share, as the two kinds of feet do, do not contradict each other. */
    private static final double SAME_UNIT = 1e-4;

    /** A map that stretches distances by less than this share is taken to keep them. */
    private static final double SLIGHT_STRETCH = 0.01;

    private final GridEntry entry;
    private final Path path;
    private final Site site;
    private final ReferenceSystem system;
    private final String units;
    private final List<String> warnings;

    /** {@code units} are the units that the file gives for its values, in lower case, or empty if it gives none. */
    Meaning(GridEntry entry, Site site, ReferenceSystem system, String units, List<String> warnings) {
        this.entry = entry;
        this.path = entry.name().existingFile();
        this.site = site;
        this.system = system;
        this.units = units;
        this.warnings = warnings;
    }

    void warn(String text) {
        warnings.add(entry.name().fileLabel() + " " + text);
    }

    boolean isOnSphere() {
        return site.mesh().surface() instanceof Surface.Sphere;
    }

    /** The factor that converts x and y to the domain's units. {@code bounds} are in the file's own units. */
    double horizontalScale(Rectangle bounds) {
        Coordinates coordinates = system.coordinates();
        if (coordinates == Coordinates.OTHER_ANGLES) {
            throw new InputException(
                    path,
                    "has coordinates that are not degrees from Greenwich and the equator;"
                            + " regrid it with gdalwarp -t_srs EPSG:4326");
        }
        if (coordinates.areLengths() && isOnSphere()) {
            throw new InputException(
                    path,
                    "is projected, with x and y as lengths, but the domain is in degrees"
                            + " (coordinate_system is 2); regrid it with gdalwarp -t_srs EPSG:4326");
        }
        Unit unit = system.horizontalUnit().orElse(Unit.METRE);
        double scale = unit.metres();
        Rectangle scaled = new Rectangle(
                scale * bounds.west(), scale * bounds.east(), scale * bounds.south(), scale * bounds.north());
        if (scale != 1) {
            requireConvertible(unit, bounds, scaled);
            warn("has x and y in " + unit.name() + ", which are converted to metres, so that it covers " + scaled);
        }
        Rectangle used = site.mapped() || !scaled.intersects(site.bounds()) ? scaled : scaled.intersect(site.bounds());
        double stretch = coordinates.stretch(Math.max(Math.abs(used.south()), Math.abs(used.north())));
        if (stretch > 1 + SLIGHT_STRETCH) {
            warn("is in a " + (coordinates == Coordinates.MERCATOR ? "Mercator" : "plate carree")
                    + " projection, which makes distances here up to " + Figures.of(stretch, 3)
                    + " times too long, and travel times with them; reproject it to UTM with gdalwarp -t_srs");
        }
        return scale;
    }

    private void requireConvertible(Unit unit, Rectangle bounds, Rectangle scaled) {
        Rectangle domain =
                site.bounds().shift(-entry.edited().xShift(), -entry.edited().yShift());
        if (!site.mapped() && bounds.intersects(domain) && !scaled.intersects(domain)) {
            throw new InputException(
                    path,
                    "has x and y in " + unit.name() + ", and so, it seems, has the domain, which"
                            + " must be in metres; multiply the domain's coordinates by "
                            + Figures.of(unit.metres(), 10));
        }
        // Maps in feet have their elevations sometimes in feet and sometimes in metres.
        boolean inFeet = Math.abs(unit.metres() / Lengths.FOOT - 1) < SAME_UNIT;
        if (inFeet && units.isEmpty() && system.verticalUnit().isEmpty()) {
            throw new InputException(
                    path,
                    "has x and y in " + unit.name() + ", but does not say whether its"
                            + " elevations are in feet or in metres; " + howToSetUnits());
        }
    }

    /**
     * The factor that converts the values to metres. As in GDAL, units given for the values overrule those of the
     * vertical reference system.
     */
    double verticalScale() {
        Optional<Unit> own = Optional.of(units)
                .filter(text -> !text.isEmpty())
                .map(text -> new Unit(text, Lengths.metres(text).orElseThrow(this::unknownUnits)));
        Unit unit = own.or(system::verticalUnit).orElse(Unit.METRE);
        system.verticalUnit()
                .filter(other -> Math.abs(other.metres() / unit.metres() - 1) > SAME_UNIT)
                .ifPresent(other -> warn("says that its values are in " + unit.name() + ", which is believed, but its"
                        + " vertical system is in " + other.name() + "; if that is right, " + howToSetUnits()));
        if (unit.metres() != 1) {
            warn("is converted from " + unit.name() + " to metres, which GeoClaw 5.14 does not do");
        }
        return unit.metres();
    }

    private InputException unknownUnits() {
        return new InputException(
                path,
                "is in " + TextFile.quote(units) + ", which is no unit of length that jgeoclaw knows; "
                        + howToSetUnits());
    }

    private String howToSetUnits() {
        return "set its units with " + (entry.isGeoTiff() ? "gdal_edit.py -units" : "ncatted -a units");
    }

    /** If the units or the reference system show that the values are depths, returns the reason for a message. */
    Optional<String> reasonForDepths() {
        if (units.matches(".*(positive[ _=:]*down|[ _(,]down|below|depth|\\bbsl).*")) {
            return Optional.of("has the units " + TextFile.quote(units));
        }
        return system.depths() ? Optional.of("has a vertical system that points down") : Optional.empty();
    }

    /**
     * The sign that makes the values point up. Depths are negated only once, even if the entry's type or its negate_z
     * also asks for that.
     */
    double sign(Optional<String> reasonForDepths) {
        double asked =
                Math.signum((double) entry.type().integer()) * entry.edited().sign();
        if (asked > 0) {
            reasonForDepths.ifPresent(reason -> warn(reason + ", so its values are taken as depths, and negated"
                    + (entry.isGeoTiff() ? "" : "; GeoClaw 5.14 does not negate them")));
        }
        return reasonForDepths.isPresent() ? -1 : asked;
    }
}
