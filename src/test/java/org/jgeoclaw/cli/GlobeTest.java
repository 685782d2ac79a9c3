package org.jgeoclaw.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jgeoclaw.Example;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A band round the globe that is periodic in longitude, with an earthquake and a refined region on the date line. */
class GlobeTest {
    @TempDir
    Path directory;

    /** The surface at a gauge 10 degrees east of the date line, in a domain that starts at a longitude. */
    private double[] surface(int west, String netcdf, int quakeWest) throws IOException {
        Example example = new Example(directory.resolve("from" + west));
        String regions = west == 0
                ? "1 =: num_regions\n2 2 0 1e9 150 210 -20 20\n"
                : "2 =: num_regions\n2 2 0 1e9 150 180 -20 20\n2 2 0 1e9 -180 -150 -20 20\n";
        example.set("claw.data", "lower", west + " -30")
                .set("claw.data", "upper", (west + 360) + " 30")
                .set("claw.data", "num_cells", "72 12")
                .set("claw.data", "bc_lower", "2 1")
                .set("claw.data", "bc_upper", "2 1")
                .set("claw.data", "tfinal", "12000")
                .set("amr.data", "amr_levels_max", "2")
                .set("amr.data", "flag2refine", "F")
                .replace("gauges.data", "-73.6 -36.1", (west == 0 ? "190.1" : "-169.9") + " 1.1")
                .write("chile2010.dtt3", "4\n3\n1\n" + quakeWest + "\n-8\n1\n9\n8\n0\n0 0 0 0\n1 2 1 1\n0 0 0 0\n")
                .write("regions.data", regions);
        if (!netcdf.isEmpty()) {
            Path globe = Path.of("src/test/resources/netcdf", netcdf).toAbsolutePath();
            example.replace("topo.data", "etopo5_chile.tt3", globe.toString())
                    .replace("topo.data", "3   # topo_type", "4");
        } else {
            example.write(
                    "etopo5_chile.tt3", "5\n2\n-180\n-45\n90\n-9999\n" + "-3000 -5000 -4000 -2500 -3000\n".repeat(2));
        }
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);
        String[] arguments = {"run", example.directory().toString(), "--kernels", "scalar"};
        assertEquals(0, Main.execute(false, out, out, arguments), said.toString());
        return Files.readAllLines(example.directory().resolve("_output/gauge32412.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .mapToDouble(line -> Double.parseDouble(line.strip().split(" +", -1)[5]))
                .toArray();
    }

    /**
     * The earthquake is 27 degrees wide, so it lies across the date line, ends on it or starts on it. The longitudes of
     * rounded.nc miss closing the circle by a little, as those of ETOPO5 do.
     */
    @ParameterizedTest
    @CsvSource({"'',161", "transposed.nc,161", "rounded.nc,161", "'',153", "transposed.nc,180"})
    void aWaveDoesNotFeelTheSeam(String netcdf, int quakeWest) throws IOException {
        double[] farFromTheSeam = surface(0, netcdf, quakeWest);
        assertTrue(Arrays.stream(farFromTheSeam).max().orElseThrow() > 0.1);
        assertArrayEquals(farFromTheSeam, surface(-180, netcdf, quakeWest), 2e-7);
    }
}
