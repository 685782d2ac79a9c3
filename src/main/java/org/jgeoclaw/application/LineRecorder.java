package org.jgeoclaw.application;

import java.util.Locale;
import org.jgeoclaw.io.leftover.Resumption;
import org.jgeoclaw.io.write.LineOutput;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.simulation.line.LineObserver;
import org.jgeoclaw.simulation.line.LineState;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.simulation.monitor.Times;

/** Passes the results of a one-dimensional run to its files and its user, as {@link Recorder} does in two. */
final class LineRecorder implements LineObserver {
    /** A step of a line can be quicker than a look into the output directory. */
    private static final int STEPS_BETWEEN_LOOKS = 100;

    private final LineOutput files;
    private final OutputPlan plan;
    private final Progress progress;
    private final Signals signals;
    private final Journal journal;
    private long questions;

    LineRecorder(LineOutput files, OutputPlan plan, Progress progress, Signals signals, Journal journal) {
        this.files = files;
        this.plan = plan;
        this.progress = progress;
        this.signals = signals;
        this.journal = journal;
        files.begin((directory, setup, from) -> new Resumption(directory, setup, from).rewind(), progress::warn);
    }

    @Override
    public void frame(int number, double time, LineState state) {
        files.frame(number, time, state);
        progress.detail(() -> String.format(Locale.ROOT, "Frame %d at t = %s", number, Times.text(time)));
    }

    @Override
    public void beforeStep(double time, LineState state) {
        files.beforeStep(time, state);
        journal.evidence().gauges(time, state);
    }

    @Override
    public void stepped(double time, double dt, double courant) {
        if (plan.stepLevels() > 0) {
            progress.detail(() -> String.format(
                    Locale.ROOT, "  Courant number %.3f, dt = %.4g, t = %s", courant, dt, Times.text(time)));
        }
        journal.evidence().stepped(time, dt);
        progress.stepped(1, time);
    }

    @Override
    public void checkpoint(Checkpoint checkpoint) {
        progress.say(String.format(
                Locale.ROOT, "Checkpoint %s at t = %s", files.checkpoint(checkpoint), Times.text(checkpoint.time())));
        journal.save();
    }

    @Override
    public boolean wantsStop() {
        boolean asked = questions++ % STEPS_BETWEEN_LOOKS == 0 && files.isAskedToStop();
        if (asked) {
            progress.say("Found the file STOP; remove it before restarting");
        }
        return asked || signals.askToStop();
    }

    @Override
    public void warning(String message) {
        progress.warn(message);
    }
}
