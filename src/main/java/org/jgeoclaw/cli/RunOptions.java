package org.jgeoclaw.cli;

import java.nio.file.Path;
import org.jgeoclaw.application.Console;
import org.jgeoclaw.application.Run;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.numerics.step.KernelMode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a run is carried out. None changes its results. */
final class RunOptions {
    static final int MOST_THREADS = 4096;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: OMP_NUM_THREADS, or else one for each processor.")
    private @Nullable String threads;

    @Option(
            names = "--kernels",
            paramLabel = "auto|vector|scalar",
            description = "All give the same results. Default: auto, which is vector as soon as that is compiled.")
    private KernelMode kernels = KernelMode.AUTO;

    @Option(names = "--fort-gauge", description = "Also write all gauges to fort.gauge, for older Clawpack tools.")
    private boolean combinedGauges;

    @Option(names = "--resume", description = "Go on from the last checkpoint in the output directory.")
    private boolean resume;

    boolean resumes() {
        return resume;
    }

    Run run(Path directory, Console console) {
        return new Run(directory, threadCount(), kernels, combinedGauges, console);
    }

    private int threadCount() {
        // OpenMP's variable may list counts for nested loops; the first is the outermost.
        String text = threads != null
                ? threads
                : System.getenv()
                        .getOrDefault("OMP_NUM_THREADS", "")
                        .split(",", -1)[0]
                        .strip();
        if (threads == null && text.isEmpty()) {
            return Runtime.getRuntime().availableProcessors();
        }
        int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (count < 1 || count > MOST_THREADS) {
            String source = threads != null ? "--threads" : "OMP_NUM_THREADS";
            throw new InputException(source + " must be from 1 to " + MOST_THREADS + ", but is '" + text + "'");
        }
        return count;
    }
}
