package org.jgeoclaw.application;

import java.util.Locale;
import org.jgeoclaw.effects.Evidence;
import org.jgeoclaw.io.write.LineOutput;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.simulation.line.LineObserver;
import org.jgeoclaw.simulation.line.LineState;
import org.jgeoclaw.simulation.monitor.Times;

/** Passes the results of a one-dimensional run to its files and its user, as {@link Recorder} does in two. */
record LineRecorder(LineOutput files, OutputPlan plan, Progress progress, Signals signals, Evidence evidence)
        implements LineObserver {
    LineRecorder {
        files.warnTo(progress::warn);
    }

    @Override
    public void frame(int number, double time, LineState state) {
        files.frame(number, time, state);
        progress.detail(() -> String.format(Locale.ROOT, "Frame %d at t = %s", number, Times.text(time)));
    }

    @Override
    public void beforeStep(double time, LineState state) {
        if (signals.askToStop()) {
            throw new RunStopped(signals, "the gauges so far are written, but one dimension has no checkpoints");
        }
        files.beforeStep(time, state);
        evidence.gauges(time, state);
    }

    @Override
    public void stepped(double time, double dt, double courant) {
        if (plan.stepLevels() > 0) {
            progress.detail(() -> String.format(
                    Locale.ROOT, "  Courant number %.3f, dt = %.4g, t = %s", courant, dt, Times.text(time)));
        }
        evidence.stepped(time, dt);
        progress.stepped(1, time);
    }

    @Override
    public void warning(String message) {
        progress.warn(message);
    }
}
