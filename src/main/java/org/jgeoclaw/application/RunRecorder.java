package org.jgeoclaw.application;

import java.util.Locale;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.simulation.monitor.RunEvents;
import org.jgeoclaw.simulation.monitor.Times;

/** Reports to the user and to the journal the events that runs in one and in two dimensions share. */
abstract class RunRecorder implements RunEvents {
    final OutputPlan plan;
    final Progress progress;
    final Signals signals;
    final Journal journal;

    RunRecorder(OutputPlan plan, Progress progress, Signals signals, Journal journal) {
        this.plan = plan;
        this.progress = progress;
        this.signals = signals;
        this.journal = journal;
    }

    /** Writes a checkpoint, and returns the name of its file. */
    abstract String write(Checkpoint checkpoint);

    /** Whether the output directory has the file STOP. */
    abstract boolean findsStopFile();

    final void reportFrame(int number, double time) {
        progress.detail(() -> String.format(Locale.ROOT, "Frame %d at t = %s", number, Times.text(time)));
    }

    @Override
    public void stepped(int level, double time, double dt, double courant) {
        journal.evidence().stepped(time, dt);
        if (level <= plan.stepLevels()) {
            progress.detail(() -> String.format(
                    Locale.ROOT,
                    "  level %d: Courant number %.3f, dt = %.4g, t = %s",
                    level,
                    courant,
                    dt,
                    Times.text(time)));
        }
        progress.stepped(level, time);
    }

    @Override
    public final void checkpoint(Checkpoint checkpoint) {
        progress.say(String.format(
                Locale.ROOT, "Checkpoint %s at t = %s", write(checkpoint), Times.text(checkpoint.time())));
        journal.save();
    }

    @Override
    public final boolean wantsStop() {
        boolean asked = findsStopFile();
        if (asked) {
            progress.say("Found the file STOP; remove it before restarting");
        }
        return asked || signals.askToStop();
    }

    @Override
    public final void warning(String message) {
        progress.warn(message);
    }
}
