package org.jgeoclaw.io.leftover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.snapshot.SnapshotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeptRowsTest {
    private static final String EARLY = "# gauge\r\n 01 0.3000000E+00 0.25D+01\r\n";
    private static final String ROUNDED_DOWN = " 01 0.3333333E+00 0.30D+01\r\n";

    @TempDir
    Path directory;

    private KeptRows keep(String text, boolean including) throws IOException {
        return KeptRows.ofText(Files.writeString(directory.resolve("rows"), text), 1, 1.0 / 3, including);
    }

    @Test
    void aRowOfTheCheckpointsTimeIsKnownHoweverItWasRounded() throws IOException {
        KeptRows before = keep(EARLY + ROUNDED_DOWN, false);
        assertEquals(new KeptRows(EARLY.length(), "# gauge\n", List.of(1.0, 0.3, 2.5)), before);
        assertEquals(
                (EARLY + ROUNDED_DOWN).length(),
                keep(EARLY + ROUNDED_DOWN + " 01 0.3333334E+00 1\n", true).length());
    }

    @Test
    void aHalfWrittenRowIsDroppedAndAnUnreadableOneIsRefused() throws IOException {
        assertEquals(EARLY.length(), keep(EARLY + " 01 0.31", false).length());
        for (String line : List.of(" 01 ******\n", " 01 0.31\r 01 0.32\r")) {
            String message = assertThrows(SnapshotException.class, () -> keep(EARLY + line, false))
                    .getMessage();
            assertTrue(message.startsWith("line 3 of"), message);
        }
    }
}
