package org.jgeoclaw.io.write;

import java.nio.file.Path;
import java.util.Set;
import org.jgeoclaw.physics.storm.Eye;
import org.jgeoclaw.physics.storm.GriddedStorm;
import org.jgeoclaw.physics.storm.Storm;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Writes fort.track: for each frame, a row with the time, the place of the storm's eye and its heading. */
final class TrackWriter {
    private static final OutputPlan.NumberFormat VALUE = Bytes.exponentFormat(26, 16);

    /** What GeoClaw 5.14 writes for the eye of a gridded storm, which has none. */
    private static final double NOWHERE = 1e33f;

    private final Path file;
    private final @Nullable Storm storm;
    private final boolean hasRows;

    TrackWriter(Path directory, Scenario scenario) {
        file = directory.resolve("fort.track");
        storm = scenario.method().forcing().storm();
        hasRows = storm != null
                || (scenario.method().forcing().weather() instanceof GriddedStorm gridded && gridded.isTracked());
    }

    /** Starts the file afresh, unless it goes on from a checkpoint. */
    void begin(Set<String> kept) {
        if (hasRows && !kept.contains("fort.track")) {
            OutputFiles.replace(file, out -> {});
        }
    }

    /** Appends a row, if there is a storm. */
    void row(double time) {
        if (hasRows) {
            Bytes row = new Bytes(128).real(time, VALUE);
            if (storm == null) {
                row.real(NOWHERE, VALUE).real(NOWHERE, VALUE).real(NOWHERE, VALUE);
            } else {
                Eye eye = storm.eye(time);
                row.real(eye.fix().x(), VALUE).real(eye.fix().y(), VALUE).real(eye.heading(), VALUE);
            }
            OutputFiles.append(file, row.text("\n"));
        }
    }
}
