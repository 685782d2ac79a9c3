package org.jgeoclaw.io.raster;

import java.util.List;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.terrain.Longitudes;
import org.jgeoclaw.terrain.Raster;

/**
 * The domain, as the files of topography and deformation see it.
 *
 * @param mesh the mesh of level 1
 * @param mapped whether the grid is mapped, in which case the mesh does not say where the domain lies in the files'
 *     coordinates
 */
public record Site(Mesh mesh, int ghostWidth, boolean mapped) {
    public Rectangle bounds() {
        return mesh.domain().bounds();
    }

    /** Whether x is a longitude, so that a file also applies 360 degrees east and west of its own coordinates. */
    public boolean wraps() {
        return !mapped && mesh.surface() instanceof Surface.Sphere && Longitudes.arePlausible(bounds());
    }

    /** Returns the copies of a file's raster that the domain sees. Where they overlap, earlier ones are preferred. */
    public List<Raster> copies(Raster raster, Setting name, List<String> warnings) {
        List<Raster> copies = wraps() ? Longitudes.copies(raster, bounds()) : List.of(raster);
        if (copies.equals(List.of(raster))) {
            warnIfOutside(name, raster.bounds(), warnings);
        } else {
            warnings.add(wrapped(name, raster.bounds()));
        }
        // A deformation on the seam samples the topography just beyond it.
        return wraps() && mesh.domain().isPeriodic(Axis.X)
                ? Longitudes.copies(raster, bounds().grow(mesh.dx(), 0))
                : copies;
    }

    public String wrapped(Setting name, Rectangle area) {
        return name.warning(
                "covers " + area + ", and is continued round the globe into the domain, which GeoClaw does not do");
    }

    /**
     * Warns of a file that is used only at its own coordinates, although a shift of 360 degrees would bring more of it
     * into the domain.
     */
    public void warnIfOutside(Setting name, Rectangle area, List<String> warnings) {
        if (wraps() && !Longitudes.shifts(area, bounds()).isEmpty()) {
            warnings.add(name.warning("covers " + area + "; as in GeoClaw, what is outside the domain " + bounds()
                    + " has no effect, although 360 degrees would bring it inside"));
        }
    }
}
