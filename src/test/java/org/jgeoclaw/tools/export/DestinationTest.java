package org.jgeoclaw.tools.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.Strait;
import org.jgeoclaw.cli.Invocation;
import org.jgeoclaw.io.leftover.ExportRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No file of an earlier export passes for a later run's, and no file of the user's is removed. */
class DestinationTest {
    private Strait strait;

    @BeforeEach
    void runFirst(@TempDir Path directory) throws IOException {
        strait = new Strait(directory).ridge(0.4).claw("num_output_times", 2);
        strait.write("fgmax_grids.data", "1|1|1|0|1e9|0|1|0.01|0|1|3|1650 150|3050 150");
        strait.write(
                "gauges.data", "2|1 1250 150 0 1e9|2 2250 150 0 1e9|1 1|e15.7 e15.7|0 0|1 1|T T T|T T T|F F F|F F F");
        strait.run().succeeds();
    }

    private void runSmaller() throws IOException {
        strait.claw("num_output_times", 1).write("fgmax_grids.data", "1|0").write("gauges.data", "0");
        strait.run().succeeds();
    }

    @Test
    void aRunRemovesTheUsualExportExceptWhatTheUserHasAddedOrEdited() throws IOException {
        Invocation.of("export", strait.output).succeeds();
        Files.writeString(strait.output.resolve("export/gauge00002.csv"), "edited");
        Files.writeString(strait.output.resolve("export/gauge00009.csv"), "observed");
        Files.writeString(strait.output.resolve("export/notes.txt"), "notes");
        runSmaller();
        assertEquals(
                List.of("export/gauge00002.csv", "export/gauge00009.csv", "export/notes.txt"),
                strait.files("export/.*"));
        String warning = Invocation.of("export", strait.output).succeeds().err();
        assertTrue(warning.contains("these results: gauge00002.csv, gauge00009.csv;"), warning);
        assertEquals("edited", Files.readString(strait.output.resolve("export/gauge00002.csv")));
    }

    @Test
    void anExportElsewhereReplacesItsPartsAndNamesTheOthers() throws IOException {
        Path to = strait.output.resolve("to");
        Invocation.of("export", strait.output, "--to", to).succeeds();
        List<String> all = strait.files("to/.*");
        assertEquals(
                "",
                Invocation.of("export", strait.output, "--to", to, "--only=gauges")
                        .succeeds()
                        .err());
        runSmaller();
        Invocation.of("export", strait.output, "--to", to, "--only=vtk,fgmax").isRefused("nothing to export as fgmax");
        assertEquals(all, strait.files("to/.*"));

        Invocation part =
                Invocation.of("export", strait.output, "--to", to, "--only=vtk").succeeds();
        assertTrue(part.out().contains("left: frame0002.vtu"), part.out());
        assertTrue(part.err().contains("fgmax0001.nc, frames.nc, gauge00001.csv, gauge00002.csv;"), part.err());
        assertEquals(
                "",
                Invocation.of("export", strait.output, "--to", to).succeeds().err());
        assertEquals(
                List.of("to/frame0000.vtu", "to/frame0001.vtu", "to/frames.nc", "to/frames.pvd"),
                strait.files("to/\\w.*"));
    }

    /** 0xe3069283 is the published check value of CRC-32C. This sample must never be changed. */
    @Test
    void aRecordOfVersion1IsReadAndReachesNoFileOutsideItsDirectory() throws IOException {
        Path export = Files.createDirectory(strait.output.resolve("export"));
        Files.writeString(export.resolve("frames.pvd"), "123456789");
        Files.writeString(strait.output.resolve("frames.nc"), "123456789");
        Files.writeString(export.resolve(".jgeoclaw_export"), """
                # format = 1
                frames.pvd 9:e3069283 0123456789abcdef
                ../frames.nc 9:e3069283 0123456789abcdef
                """);
        ExportRecord.clearDefault(strait.output);
        assertFalse(Files.exists(export));
        assertTrue(Files.exists(strait.output.resolve("frames.nc")));
    }
}
