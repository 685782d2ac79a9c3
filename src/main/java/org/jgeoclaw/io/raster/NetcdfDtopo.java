package org.jgeoclaw.io.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Raster;

/** Reads a NetCDF dtopo file (type 4), which only Clawpack's development version has. Its times are in dtopo.data. */
public final class NetcdfDtopo {
    private NetcdfDtopo() {}

    public static Deformation read(GridEntry entry, Site site, List<String> warnings) {
        entry.name().existingFile(); // a script cannot give the times of a file that has yet to be made
        Setting start = required(entry, "t0");
        Setting step = required(entry, "dt");
        try (NetcdfRasters file = new NetcdfRasters(entry, List.of("time_name", "t0", "dt"), true, site, warnings)) {
            Stations columns = file.stations(Axis.X).shift(file.wrapOffset());
            Stations rows = file.stations(Axis.Y);
            // Cancel the sign of negate_z here, since the caller applies it as it does for the other types.
            double scale = file.factor() * entry.edited().sign();
            List<Raster> snapshots = new ArrayList<>();
            for (int layer = 0; layer < file.grid().layers(); layer++) {
                Raster snapshot = file.read(columns, rows, layer);
                Optional<String> missing = file.missing(snapshot);
                if (missing.isPresent()) {
                    throw file.grid().fault(missing.get() + " in snapshot " + (layer + 1));
                }
                snapshots.add(snapshot.map(value -> scale * value));
            }
            if (snapshots.isEmpty()) {
                throw file.grid().fault("has no snapshot");
            }
            return new Deformation(start.real(), snapshots.size() == 1 ? 0 : step.positive(), snapshots);
        }
    }

    private static Setting required(GridEntry entry, String key) {
        return entry.described(key)
                .orElseThrow(() -> entry.type().fault("= 4 needs the development head's descriptor, with " + key));
    }
}
