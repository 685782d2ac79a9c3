package org.jgeoclaw.io.raster.crs;

import java.util.Locale;
import java.util.Optional;

/**
 * What a file says about its coordinates and its elevations.
 *
 * @param horizontalUnit the unit of x and y, if they are lengths and the file names it
 * @param verticalUnit the unit of the values, if the file names it
 * @param depths whether the values are positive downwards
 */
public record ReferenceSystem(
        Coordinates coordinates, Optional<Unit> horizontalUnit, Optional<Unit> verticalUnit, boolean depths) {
    public static final ReferenceSystem UNKNOWN =
            new ReferenceSystem(Coordinates.UNKNOWN, Optional.empty(), Optional.empty(), false);

    /** What x and y are. */
    public enum Coordinates {
        UNKNOWN,
        /** Longitude east of Greenwich and latitude, in degrees. */
        DEGREES,
        /** Angles in another unit, from another meridian, or about a rotated pole. */
        OTHER_ANGLES,
        /** Lengths on a local plane, or in a projection that is taken to keep distances. */
        LENGTHS,
        /** Lengths in a Mercator projection that is true at the equator, such as that of web maps. */
        MERCATOR,
        /** Longitude and latitude times the Earth's radius. */
        PLATE_CARREE;

        private static final double EARTH_RADIUS = 6_378_137;

        /** The kind of a projected system, as far as its name shows it. */
        public static Coordinates ofProjection(String name) {
            String words = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", " ");
            if (words.matches(".*((pseudo|web|world|pdc|google maps global) mercator|popular visualisation).*")) {
                return MERCATOR;
            }
            return words.matches(".*(world equidistant cylindrical|plate carree).*") ? PLATE_CARREE : LENGTHS;
        }

        public boolean areLengths() {
            return this == LENGTHS || this == MERCATOR || this == PLATE_CARREE;
        }

        /** The factor by which the map stretches eastward distances, at a given y in metres. */
        public double stretch(double y) {
            return switch (this) {
                case MERCATOR -> Math.cosh(y / EARTH_RADIUS);
                case PLATE_CARREE -> 1 / Math.cos(y / EARTH_RADIUS);
                default -> 1;
            };
        }
    }

    /**
     * Returns this system, with its coordinates or its elevations taken from another system wherever they are unknown.
     */
    public ReferenceSystem or(ReferenceSystem other) {
        ReferenceSystem horizontal = coordinates == Coordinates.UNKNOWN ? other : this;
        ReferenceSystem vertical = verticalUnit.isEmpty() && !depths ? other : this;
        return new ReferenceSystem(
                horizontal.coordinates, horizontal.horizontalUnit, vertical.verticalUnit, vertical.depths);
    }
}
