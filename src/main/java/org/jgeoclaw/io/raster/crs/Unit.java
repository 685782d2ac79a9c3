package org.jgeoclaw.io.raster.crs;

/** A unit of length, with the name by which messages call it. */
public record Unit(String name, double metres) {
    public static final Unit METRE = new Unit("metres", 1);
}
