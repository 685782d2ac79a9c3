package org.jgeoclaw.io.write;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.simulation.monitor.Timings;

/** Writes timing.csv, with a row for each frame, and the summary timing.txt. */
final class TimingWriter {
    static final OutputPlan.NumberFormat VALUE = Bytes.exponentFormat(16, 6);

    private final Path directory;
    private final Timings timings;

    TimingWriter(Path directory, Timings timings) {
        this.directory = directory;
        this.timings = timings;
    }

    void begin(Set<String> kept) {
        if (kept.contains("timing.csv")) {
            return;
        }
        Bytes header = new Bytes(200).text("output_time,total_wall_time,total_cpu_time,");
        for (int level = 1; level <= timings.levelCount(); level++) {
            String number = (level < 10 ? "( " : "(") + level + "),";
            header.text(" wall time " + number + " CPU time " + number + " cells updated " + number);
        }
        OutputFiles.replace(directory.resolve("timing.csv"), header.text("\n")::writeTo);
    }

    void row(double time, OutputPlan.NumberFormat timeFormat) {
        Bytes row = new Bytes(200).real(time, timeFormat);
        cost(row, timings.total());
        for (int level = 1; level <= timings.levelCount(); level++) {
            cost(row, timings.ofLevel(level));
            row.text(", ").real((double) timings.cellUpdates(level), VALUE);
        }
        OutputFiles.append(directory.resolve("timing.csv"), row.text("\n"));
    }

    private static void cost(Bytes row, Timings.Cost cost) {
        row.text(", ").real(cost.wall(), VALUE).text(", ").real(cost.threads(), VALUE);
    }

    void summary(String kernels) {
        Bytes text = new Bytes(1000).text("                   Wall time (s)   Thread time (s)    Cell updates\n");
        for (int level = 1; level <= timings.levelCount(); level++) {
            line(text, "Level " + level, timings.ofLevel(level))
                    .integer(timings.cellUpdates(level), 16)
                    .text("\n");
        }
        text.text("\n");
        for (Timings.Phase phase : Timings.Phase.values()) {
            String name = phase.name().charAt(0)
                    + phase.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
            line(text, name, timings.of(phase)).text("\n");
        }
        line(text, "Total", timings.total()).integer(timings.cellUpdates(), 16);
        text.text("\n\nSerial: " + Math.round(1000 * timings.serialShare()) / 10.0 + " % of the wall time");
        text.text("\nThreads: " + timings.threads() + "\nKernels: " + kernels + "\n");
        OutputFiles.replace(directory.resolve("timing.txt"), text::writeTo);
    }

    private static Bytes line(Bytes text, String name, Timings.Cost cost) {
        return text.text(name + " ".repeat(16 - name.length()))
                .real(cost.wall(), new OutputPlan.NumberFormat(OutputPlan.NumberFormat.Style.FIXED, 16, 3))
                .real(cost.threads(), new OutputPlan.NumberFormat(OutputPlan.NumberFormat.Style.FIXED, 18, 3));
    }
}
