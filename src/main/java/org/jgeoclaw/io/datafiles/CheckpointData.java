package org.jgeoclaw.io.datafiles;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.scenario.Checkpointing;

/** Reads the restart and checkpoint settings, which are the last lines of claw.data. */
final class CheckpointData {
    private CheckpointData() {}

    static Checkpointing read(DataFile file, int dimensions) {
        Setting restart = file.next("restart");
        Setting name = file.nextList("restart_file");
        Setting style = file.next("checkpt_style");
        int code = style.integer(-4, 4);
        if (dimensions == 1
                && restart.flag()
                && String.valueOf(path(name).getFileName()).startsWith("fort.q")) {
            throw name.fault(
                    "names a frame, but a restart needs a checkpoint, such as fort.chk00120; see checkpt_style");
        }
        List<Double> times = List.of();
        if (Math.abs(code) == 2) {
            int count = file.next("num_checkpt_times").atLeast(0);
            times = count == 0 ? times : file.next("checkpt_times", count).reals();
        }
        int interval = Math.abs(code) == 3 ? file.next("checkpt_interval").atLeast(1) : 0;
        return new Checkpointing(
                code != 0, Math.abs(code) == 4, times, interval, code < 0, restart.flag() ? path(name) : null);
    }

    private static Path path(Setting name) {
        String text = name.words().isEmpty() ? "" : name.words().get(0).strip();
        name.require(!text.isEmpty() && !text.equals("None"), "name a checkpoint, since restart is True");
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw name.fault("is not a possible path: " + e.getReason());
        }
    }
}
