package org.jgeoclaw.io.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.scenario.Setup;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.simulation.monitor.FgoutFrame;
import org.jgeoclaw.simulation.monitor.Frame;
import org.jgeoclaw.simulation.monitor.GaugeReading;
import org.jgeoclaw.simulation.monitor.Maxima;
import org.jgeoclaw.simulation.monitor.Timings;
import org.jgeoclaw.simulation.restart.FixedSettings;
import org.jspecify.annotations.Nullable;

/** Writes a simulation's results into a directory, in Clawpack's formats. */
public final class ClawpackOutput {
    private final Path directory;
    private final Scenario scenario;
    private final OutputPlan plan;
    private final CheckpointWriter checkpoints;
    private final FrameWriter frames;
    private final GaugeWriter gauges;
    private final FixedGridWriter fixedGrids;
    private final TimingWriter timing;
    private final TrackWriter track;
    private final TimeColumn times;
    private final @Nullable Checkpoint from;

    /** The time of the last frame, or of the checkpoint that the run goes on from. */
    private double lastFrame;

    /**
     * The settings that a restart may not change. They are collected only when first needed, since that reads all the
     * topography.
     */
    private @Nullable FixedSettings settings;

    /** Removes from a directory what was written after a checkpoint, and returns warnings about what stays. */
    @FunctionalInterface
    public interface Rewinding {
        List<String> rewind(Path directory, Setup setup, Checkpoint checkpoint);
    }

    /**
     * Sets up the writers, but writes nothing yet.
     *
     * @param combinedGauges whether to write fort.gauge too
     * @param from the checkpoint that the run goes on from, which has been checked against the directory
     */
    public ClawpackOutput(
            Path directory,
            Scenario scenario,
            OutputPlan plan,
            boolean combinedGauges,
            Timings timings,
            Workers workers,
            @Nullable Checkpoint from) {
        this.directory = directory;
        this.scenario = scenario;
        this.plan = plan;
        this.from = from;
        times = TimeColumn.of(scenario.schedule());
        lastFrame = from == null ? Double.NEGATIVE_INFINITY : from.time();
        checkpoints = new CheckpointWriter(directory, scenario.schedule().checkpointing());
        frames = new FrameWriter(directory, plan, scenario, workers);
        gauges = new GaugeWriter(directory, plan, scenario, combinedGauges);
        fixedGrids = new FixedGridWriter(directory, times, workers);
        track = new TrackWriter(directory, scenario);
        timing = new TimingWriter(directory, timings);
    }

    /**
     * Starts the files that grow during a run, or continues them from the checkpoint. It must be called before any
     * output.
     */
    public void begin(Rewinding rewinding, Consumer<String> warnings) {
        Set<String> kept = Set.of();
        if (from != null) {
            rewinding.rewind(directory, scenario, from).forEach(warnings);
            kept = GrowingFiles.cutBack(directory, from.state());
        }
        gauges.begin(kept, warnings);
        timing.begin(kept);
        track.begin(kept);
    }

    public void frame(Frame frame) {
        gauges.flush();
        track.row(frame.time());
        Schedule schedule = scenario.schedule();
        double time = frame.time();
        double gap = schedule.stepsPerFrame() > 0
                ? time - lastFrame
                : Math.min(
                        TimeColumn.gapIn(schedule.frameTimes(), time),
                        TimeColumn.gapIn(List.of(schedule.start()), time));
        lastFrame = time;
        frames.write(frame, times.format(FrameHeaders.TIME, time, gap));
        timing.row(time, times.format(TimingWriter.VALUE, time, gap));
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

    /** Writes a checkpoint, and returns its file's name. */
    public String checkpoint(Checkpoint checkpoint) {
        gauges.flush();
        if (settings == null) {
            settings = new FixedSettings(scenario, plan);
            if (from != null) {
                settings.inherit(from.state());
            }
        }
        settings.save(checkpoint.state());
        return checkpoints.write(checkpoint);
    }

    public void flushGauges() {
        gauges.flush();
    }

    /** Whether the user has put a file named STOP in the directory. */
    public boolean isAskedToStop() {
        return directory.resolve("STOP").toFile().exists();
    }

    /** Writes what is still in memory, whether the run has ended well or not. */
    public void finish(String kernels) {
        gauges.flush();
        timing.summary(kernels);
    }
}
