package org.jgeoclaw.io.datafiles;

import static org.jgeoclaw.io.datafiles.TerrainFiles.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.scenario.Gauge;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GaugeDataTest {
    private TerrainFiles files;

    @BeforeEach
    void start(@TempDir Path directory) {
        files = TerrainFiles.onGlobe(directory, 0, 10, 0, 10);
    }

    private List<Gauge> read(String twoGauges) {
        Path path = files.write("gauges.data", "2|" + twoGauges + "|1 1|e15.7 e15.7|0 0|1 1|T|T|F|F");
        return GaugeData.read(path, 1, 1, files.warnings).gauges();
    }

    @Test
    void valuesAfterTheFifthAreIgnoredWithOneWarning() {
        assertEquals(
                List.of(new Gauge(1, 2, 3, 4, 50, 0, false), new Gauge(2, 5, 6, 7, 80, 0, false)),
                read("1 2 3 4 50 60|2 5 6 7 80 90 100"));
        assertEquals(1, files.warnings.size());
        files.assertWarned("as have 1 more; as in GeoClaw, they are ignored, so it records from t = 4.0 to 50.0");
    }

    @Test
    void aDecimalCommaOrAShortLineIsNotTakenForExtraValues() {
        assertRefused("decimal comma", () -> read("1 2,5 3 4 50|2 5 6 7 80"));
        assertRefused("where 5 belong", () -> read("1 2 3 4|2 5 6 7 80"));
    }
}
