package org.jgeoclaw.output;

import java.nio.file.Path;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.FgoutFrame;
import org.jgeoclaw.simulation.Frame;
import org.jgeoclaw.simulation.GaugeReading;
import org.jgeoclaw.simulation.Maxima;
import org.jgeoclaw.simulation.Timings;

/** Writes what a simulation shows into a directory, in Clawpack's formats. */
public final class ClawpackOutput {
    private final FrameWriter frames;
    private final GaugeWriter gauges;
    private final FixedGridWriter fixedGrids;
    private final TimingWriter timing;
    private final TrackWriter track;

    /**
     * Starts the files that grow during a run.
     *
     * @param combinedGauges whether to write fort.gauge too
     */
    public ClawpackOutput(
            Path directory,
            Scenario scenario,
            OutputPlan plan,
            boolean combinedGauges,
            Timings timings,
            Workers workers) {
        frames = new FrameWriter(directory, plan, scenario, workers);
        gauges = new GaugeWriter(directory, plan, scenario, combinedGauges);
        fixedGrids = new FixedGridWriter(directory, workers);
        track = new TrackWriter(directory, scenario);
        timing = new TimingWriter(directory, timings);
        gauges.begin();
        timing.begin();
    }

    public void frame(Frame frame) {
        gauges.flush();
        track.row(frame.time());
        frames.write(frame);
        timing.row(frame.time());
    }

    public void gauge(int index, GaugeReading reading) {
        gauges.write(index, reading);
    }

    public void fgout(FgoutFrame frame) {
        fixedGrids.write(frame);
    }

    public void fgmax(Maxima maxima) {
        fixedGrids.write(maxima);
    }

    /** Writes what is still in memory, whether the run has ended well or not. */
    public void finish(String kernels) {
        gauges.flush();
        timing.summary(kernels);
    }
}
