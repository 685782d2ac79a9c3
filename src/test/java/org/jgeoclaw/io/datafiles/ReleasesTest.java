package org.jgeoclaw.io.datafiles;

import static org.jgeoclaw.io.datafiles.TerrainFiles.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.Example;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the files of earlier releases mean. The example's own are those of 5.14. */
class ReleasesTest {
    private Example example;

    @BeforeEach
    void copyExample(@TempDir Path directory) throws IOException {
        example = new Example(directory);
    }

    private Application read() {
        return ApplicationReader.read(example.directory(), false, false);
    }

    private void drop(String file, String name) throws IOException {
        example.write(
                file, Files.readString(example.directory().resolve(file)).replaceFirst("(?m)^.*=: " + name + "$", ""));
    }

    /** Turns the example into 5.7's layout, without regions. */
    private void age(String topoLevels, String dtopoLevels, int finestWhenDeep) throws IOException {
        drop("amr.data", "memsize");
        drop("topo.data", "override_order");
        drop("geoclaw.data", "sphere_source");
        drop("geoclaw.data", "speed_limit");
        example.replace("topo.data", "3   # topo_type", "3 " + topoLevels)
                .replace("dtopo.data", "3   # dtopo_type", "3 " + dtopoLevels)
                .replace(
                        "refinement.data",
                        "=: speed_tolerance",
                        "=: speed_tolerance\n100.0 =: deep_depth\n" + finestWhenDeep + " =: max_level_deep")
                .write("regions.data", "0 =: num_regions\n")
                .write("fixed_grids.data", "0 =: nfixedgrids\n");
        Files.deleteIfExists(example.directory().resolve("fgout_grids.data"));
    }

    @Test
    void theFilesOfClawpack56LackWhat57Added() throws IOException {
        age("1 3 0 1e9", "3 3", 3);
        drop("amr.data", "max1d");
        Files.delete(example.directory().resolve("flagregions.data"));
        example.write("qinit.data", "0 =: qinit_type\n")
                .write("gauges.data", "1 =: ngauges\n7 -73.6 -36.1 0 1e9\n1\ne15.7\n0.0\nTrue True True\nF F F\n");
        Scenario scenario = (Scenario) read().setup();
        assertEquals(60, scenario.refinement().longestSide());
        assertEquals(List.of(new Gauge(7, -73.6, -36.1, 0, 1e9, 0, false)), scenario.gauges());
    }

    /** Whether a wave in a cell of a level is refined. */
    private boolean refines(int level, double longitude, double time, double depth, double height) {
        Scenario scenario = (Scenario) read().setup();
        Mesh mesh = scenario.refinement().meshes(scenario.mesh()).get(level - 1);
        int i = (int) ((longitude - mesh.x(0)) / mesh.dx());
        int j = (int) ((-35 - mesh.y(0)) / mesh.dy());
        Patch patch = new Patch(mesh, new Box(i, j, i + 1, j + 1), 2, 3, 1);
        int k = patch.index(i, j);
        patch.bottom()[k] = -depth;
        patch.state()[0][k] = depth + height;
        return scenario.refinement()
                .criteria()
                .on(patch, scenario.model().water(), time)
                .test(k);
    }

    @Test
    void whatAReleaseLacksIsOff() throws IOException {
        age("1 3 0 1e10", "1 3", 3);
        Scenario scenario = (Scenario) read().setup();
        assertEquals(Double.POSITIVE_INFINITY, scenario.model().water().speedLimit());
        assertEquals(Forcing.SphereTerms.NONE, scenario.method().forcing().sphereTerms());
    }

    @Test
    void deepWaterIsRefinedOnlyToItsLevel() throws IOException {
        age("1 3 0 1e10", "1 1", 2);
        assertTrue(refines(1, -90, 10, 4000, 1));
        assertFalse(refines(2, -90, 10, 4000, 1));
        assertTrue(refines(2, -90, 10, 50, 1));
    }

    @Test
    void aTopoFilesLevelsHoldDuringItsTimes() throws IOException {
        age("2 2 100 200", "1 1", 3);
        assertTrue(refines(1, -90, 150, 50, 0));
        assertFalse(refines(2, -90, 150, 50, 1));
        assertFalse(refines(1, -90, 250, 50, 1));
        example.write("regions.data", "1 =: num_regions\n1 3 0 1e9 -92 -88 -40 -30\n");
        assertTrue(refines(2, -90, 250, 50, 1));
    }

    @Test
    void aDtopoFilesLeastLevelHoldsUntilItHasMoved() throws IOException {
        age("1 1 0 1e10", "3 3", 3);
        assertTrue(refines(2, -73, -5, 4000, 0));
        assertFalse(refines(2, -90, 0, 4000, 0));
        assertFalse(refines(2, -73, 2, 4000, 1));
    }

    @Test
    void levelsWithoutTheRestOfThatReleaseAreReported() throws IOException {
        example.replace("topo.data", "3   # topo_type", "3 3 3 0 1e10");
        assertTrue(read().warnings().toString().contains("no effect since Clawpack 5.8"));
        assertFalse(refines(1, -90, 10, 50, 0));
    }

    @Test
    void theCommentSaysWhatAGaugesFormatCodeMeans() throws IOException {
        example.replace("gauges.data", "binary64)\n1", "binary64)\n2");
        assertEquals(
                OutputPlan.Encoding.BINARY32, read().output().gauges().get(0).encoding());
        example.replace("gauges.data", "(1 ascii, 2 binary32, 3 binary64)", "(1=ascii, 2=binary64, 3=binary32)");
        assertEquals(
                OutputPlan.Encoding.BINARY64, read().output().gauges().get(0).encoding());
    }

    @Test
    void outputThatWasRetiredIsRefused() throws IOException {
        age("1 3 0 1e10", "1 3", 3);
        example.set("claw.data", "output_format", "2");
        assertRefused("means NetCDF frames", this::read);
        example.set("claw.data", "output_format", "1").set("fixed_grids.data", "nfixedgrids", "1");
        assertRefused("fixed-grid output", this::read);
    }
}
