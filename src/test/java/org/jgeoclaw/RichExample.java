package org.jgeoclaw;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A small application that has a file of every kind. */
public final class RichExample {
    public static final List<String> BINARY =
            List.of("packed.nc", "latest.nc", "classic.nc", "float.tif", "packed.tif");

    private RichExample() {}

    private static String lines(String text) {
        return text.replace('|', '\n') + "\n";
    }

    public static Example in(Path directory) throws IOException {
        Example example = new Example(directory);
        Files.delete(directory.resolve("etopo5_chile.tt3"));
        Files.delete(directory.resolve("chile2010.dtt3"));
        for (String name : BINARY) {
            Files.copy(
                    Path.of("src/test/resources", name.endsWith("nc") ? "netcdf" : "geotiff", name),
                    directory.resolve(name));
        }
        StringBuilder topo =
                new StringBuilder("99999.0 =: topo_missing|0 =: test_topography|7 =: ntopofiles|T =: override_order");
        BINARY.forEach(name -> topo.append("|'" + name + "'|" + (name.endsWith("nc") ? 4 : 5)));
        Map<String, String> files = new LinkedHashMap<>();
        files.put("topo.data", topo + "|'sea floor.tt3'|3 # topo_type|'shelf.xyz'|-1");
        files.put(
                "sea floor.tt3",
                "ncols 3|nrows 3|xllcorner -112.5|yllcorner -57.5|cellsize 25.0|NODATA_value -99999"
                        + "|-4000.5 -3000.25 10.5|-4100.5 -3500.25 20.5|-4200.5 -3600.25 30.5");
        files.put("shelf.xyz", "-75.5 -34.5 900.5|-72.5 -34.5 100.5|-75.5 -37.5 800.5|-72.5 -37.5 200.5");
        files.put("dtopo.data", "2 =: mdtopofiles|'lift.dtt3'|3|'lift.txyz'|1|0.2 =: dt_max_dtopo");
        files.put(
                "lift.dtt3",
                "2 mx|2 my|2 mt|-76.5 xlower|-38.5 ylower|0.5 t0|3.5 dx|4.5 dy|1.5 dt|0.0 0.0|0.0 0.0|1.5 2.5|0.5 1.5");
        files.put("lift.txyz", "1.5 -85.5 -20.5 0.5|1.5 -80.5 -20.5 0.25|1.5 -85.5 -25.5 0.5|1.5 -80.5 -25.5 0.75");
        files.put("qinit.data", "1 =: qinit_type|'hump.xyz'|F =: variable_eta_init|1 =: num_force_dry|'dry.tt3'|100.0");
        files.put("hump.xyz", "-90.5 -30.5 0.5|-85.5 -30.5 1.5|-90.5 -35.5 0.25|-85.5 -35.5 0.5");
        files.put("dry.tt3", "2 mx|2 my|-71.5 xlower|-30.5 ylower|1.0 cellsize|-9999 nodata_value|0 1|0 0");
        files.put(
                "flagregions.data",
                "1 =: num_flagregions|'wedge' =: name|2 =: minlevel|2 =: maxlevel|0.0 =: t1|99.5 =: t2"
                        + "|2 =: spatial_region_type|'wedge.txt' =: spatial_region_file");
        files.put("wedge.txt", "1 ixy|1 method|-1.0 ds|2 nrules|-90.5 -25.5 -22.5|-86.5 -24.5 -18.5");
        files.put(
                "fgmax_grids.data",
                "2 # num_fgmax_val|2 # num_fgmax_grids|1 # fgno|5.5|99.5|0.5|1|0.01|0|0|0|'points.txt'"
                        + "|2 # fgno|5.5|99.5|0.5|1|0.01|0|2|4 3|-80.5 -38.5|-73.5 -33.5");
        files.put("points.txt", "2|-74.5 -36.5|-80.5 -30.5");
        files.put(
                "fgout_grids.data",
                "1 # num_fgout_grids|1 # fgno|1|2|0.0|30.5|2|1|3 2|-80.5 -38.5|-73.5 -33.5|1 4 # q_out_vars");
        files.put(
                "surge.data",
                "T =: wind_forcing|1 =: drag_law|T =: pressure_forcing|5 =: wind_index|7 =: pressure_index"
                        + "|None =: wind_refine|None =: R_refine|1 =: storm_specification_type|'track.storm' =: storm_file");
        files.put(
                "track.storm",
                "2|2010-02-27T00:00:00||0.0 -82.5 -30.5 40.5 5.5e4 96000.5 3.5e5|900.5 -82.25 -30.5 41.5 5.5e4 96000.5 3.5e5");
        files.put(
                "friction.data",
                "T =: variable_friction|4 =: friction_index|1 =: num_friction_regions|-100.5 -50.5 =: lower"
                        + "|-60.5 -10.5 =: upper|1e10 0.5 -1e10 =: depths|0.035 0.025 =: manning_coefficients|0 =: num_friction_files");
        files.put("jgeoclaw.data", "'swe' =: model|1.5 =: sponge_west");
        for (Map.Entry<String, String> file : files.entrySet()) {
            example.write(file.getKey(), lines(file.getValue()));
        }
        return example.set("claw.data", "num_aux", "7")
                .set("claw.data", "iout_aux", "0 0 0 0 0 0 0")
                .set("amr.data", "amr_levels_max", "2")
                .set("amr.data", "aux_type", "7*center")
                .replace("gauges.data", "False False False", "F F F F F F F");
    }

    /** In the order of their names. */
    public static List<Path> files(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
