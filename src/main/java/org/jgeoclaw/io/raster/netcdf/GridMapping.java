package org.jgeoclaw.io.raster.netcdf;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jgeoclaw.io.raster.crs.ReferenceSystem;
import org.jgeoclaw.io.raster.crs.ReferenceSystem.Coordinates;
import org.jgeoclaw.io.raster.crs.Wkt;

/** Finds a grid's reference system in the variable that its attribute grid_mapping names. */
final class GridMapping {
    private GridMapping() {}

    static ReferenceSystem system(GridVariables grid, List<Variable> all) {
        String name =
                grid.values().text("grid_mapping").replaceFirst("[:\\s].*", "").replaceFirst(".*/", "");
        List<Variable> mappings = all.stream()
                .filter(variable -> variable.shortName().equalsIgnoreCase(name))
                .toList();
        ReferenceSystem described = Stream.concat(mappings.stream(), Stream.of(grid.values()))
                .flatMap(variable ->
                        Stream.of("crs_wkt", "spatial_ref", "esri_pe_string").map(variable::text))
                .map(Wkt::read)
                .reduce(ReferenceSystem.UNKNOWN, ReferenceSystem::or);
        boolean rotated = grid.x().text("standard_name").equals("grid_longitude")
                || mappings.stream()
                        .anyMatch(mapping -> mapping.text("grid_mapping_name").startsWith("rotated_"));
        return rotated
                ? new ReferenceSystem(Coordinates.OTHER_ANGLES, Optional.empty(), Optional.empty(), false).or(described)
                : described;
    }
}
