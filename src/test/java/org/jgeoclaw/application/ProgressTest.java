package org.jgeoclaw.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.jgeoclaw.scenario.Schedule;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final StringWriter text = new StringWriter();
    private long now;

    private Progress progress(boolean isTerminal) {
        PrintWriter out = new PrintWriter(text);
        Progress progress = new Progress(
                new Console(out, out, isTerminal, false, ""),
                new Schedule(0, 1000, true, List.of(1000.0), 0, 99),
                () -> now);
        progress.regridded(1, 754);
        progress.regridded(2, 25_000);
        return progress;
    }

    @Test
    void theBarFollowsTheFinestLevelAndGivesWayToALine() {
        Progress progress = progress(true);
        progress.detail(() -> "Frame 0");
        progress.stepped(2, 100);
        now = 30_000_000_000L;
        progress.stepped(1, 900);
        progress.stepped(2, 250);
        String bar = "[#####---------------] 25 %  t = 250.00  3 min left  cells 754 25k";
        assertTrue(text.toString().endsWith("\r" + bar), text.toString());
        progress.warn("look");
        assertTrue(text.toString()
                .endsWith(bar + "\r" + " ".repeat(bar.length()) + "\rwarning: look" + System.lineSeparator()));
        assertFalse(text.toString().contains("Frame"));
    }

    @Test
    void aLogHasOnlyLines() {
        Progress progress = progress(false);
        progress.stepped(2, 100);
        progress.detail(() -> "Frame 1");
        assertEquals("Frame 1" + System.lineSeparator(), text.toString());
    }
}
