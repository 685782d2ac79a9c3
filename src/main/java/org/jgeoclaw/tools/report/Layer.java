package org.jgeoclaw.tools.report;

import java.util.List;

/**
 * Something that the page's main view can show.
 *
 * @param kind "surface", "height" or "arrival"
 * @param pictures the maps, in two dimensions
 * @param profiles the curves, in one dimension
 */
record Layer(String name, String kind, List<Picture> pictures, List<Profile> profiles) {
    record Profile(double time, List<Curve> curves) {}
}
