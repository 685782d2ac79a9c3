package org.jgeoclaw.application;

import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.effects.SourceReview;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.DtopoWriter;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.okada.Fault;

/** Makes the dtopo file of an earthquake on one fault. */
public final class OkadaSource {
    /** The Earth, with the radius that GeoClaw uses. */
    private static final Surface.Sphere EARTH = new Surface.Sphere(6367.5e3);

    private static final double MOST_POINTS = 1e8;

    private OkadaSource() {}

    /**
     * Writes the fault's uplift over an extent, as a single instantaneous displacement.
     *
     * @param spacing the distance between points, in degrees; it is adjusted to fit the extent
     * @return a description of the source for the user, with any warnings
     */
    public static SourceReview write(Path file, Fault fault, Rectangle extent, double spacing, double time) {
        if (extent.isEmpty() || extent.south() <= -90 || extent.north() >= 90) {
            throw new InputException("--extent must be west,east,south,north in degrees, but is " + extent);
        }
        if (fault.dip() > 90 || fault.depth() < 0 || Math.abs(fault.latitude()) >= 90) {
            throw new InputException(
                    "--dip must be at most 90, --depth not negative, and --latitude between -90 and 90");
        }
        double columns = Math.max(1, Math.rint(extent.width() / spacing)) + 1;
        double rows = Math.max(1, Math.rint(extent.height() / spacing)) + 1;
        if (columns * rows > MOST_POINTS) {
            throw new InputException("--spacing is in degrees; " + spacing + " would give more than 10^8 points");
        }
        Raster uplift =
                Raster.sample(Lattice.spanning(extent, (int) columns, (int) rows), (x, y) -> fault.uplift(x, y, EARTH));
        DtopoWriter.write(file, new Deformation(time, 0, List.of(uplift)));
        return SourceReview.of(fault, uplift, EARTH);
    }
}
