package org.jgeoclaw.output;

import java.nio.file.Path;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.simulation.Frame;
import org.jgeoclaw.simulation.GaugeReading;
import org.jgeoclaw.simulation.Timings;

/** Writes what a simulation shows into a directory, in Clawpack's formats. */
public final class ClawpackOutput {
    private final FrameWriter frames;
    private final GaugeWriter gauges;
    private final TimingWriter timing;

    /**
     * Starts the files that grow during a run.
     *
     * @param combinedGauges whether to write fort.gauge too
     */
    public ClawpackOutput(
            Path directory, Application application, boolean combinedGauges, Timings timings, Workers workers) {
        frames = new FrameWriter(directory, application.output(), application.scenario(), workers);
        gauges = new GaugeWriter(directory, application.output(), application.scenario(), combinedGauges);
        timing = new TimingWriter(directory, timings);
        gauges.begin();
        timing.begin();
    }

    public void frame(Frame frame) {
        gauges.flush();
        frames.write(frame);
        timing.row(frame.time());
    }

    public void gauge(int index, GaugeReading reading) {
        gauges.write(index, reading);
    }

    /** Writes what is still in memory, whether the run has ended well or not. */
    public void finish(String kernels) {
        gauges.flush();
        timing.summary(kernels);
    }
}
