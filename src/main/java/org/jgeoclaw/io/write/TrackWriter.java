package org.jgeoclaw.io.write;

import java.nio.file.Path;
import java.util.Set;
import org.jgeoclaw.physics.storm.Eye;
import org.jgeoclaw.physics.storm.Storm;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Writes fort.track: for each frame, a row with the time, the place of the storm's eye and its heading. */
final class TrackWriter {
    private static final OutputPlan.NumberFormat VALUE = Bytes.exponentFormat(26, 16);

    private final Path file;
    private final @Nullable Storm storm;

    TrackWriter(Path directory, Scenario scenario) {
        file = directory.resolve("fort.track");
        storm = scenario.method().forcing().storm();
    }

    /** Starts the file afresh, unless it goes on from a checkpoint. */
    void begin(Set<String> kept) {
        if (storm != null && !kept.contains("fort.track")) {
            OutputFiles.replace(file, out -> {});
        }
    }

    /** Appends a row, if there is a storm. */
    void row(double time) {
        if (storm != null) {
            Eye eye = storm.eye(time);
            Bytes row = new Bytes(128).real(time, VALUE);
            row.real(eye.fix().x(), VALUE).real(eye.fix().y(), VALUE).real(eye.heading(), VALUE);
            OutputFiles.append(file, row.text("\n"));
        }
    }
}
