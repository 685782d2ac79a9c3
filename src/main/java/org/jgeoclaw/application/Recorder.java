package org.jgeoclaw.application;

import java.util.Locale;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.io.leftover.Resumption;
import org.jgeoclaw.io.write.ClawpackOutput;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.simulation.monitor.FgoutFrame;
import org.jgeoclaw.simulation.monitor.Frame;
import org.jgeoclaw.simulation.monitor.GaugeReading;
import org.jgeoclaw.simulation.monitor.Maxima;
import org.jgeoclaw.simulation.monitor.Observer;
import org.jgeoclaw.simulation.monitor.Times;

/** Passes a simulation's results to its output files and its journal, and reports its progress to the user. */
final class Recorder extends RunRecorder implements Observer {
    private final ClawpackOutput files;
    private boolean hasHeardSignal;

    Recorder(ClawpackOutput files, OutputPlan plan, Progress progress, Signals signals, Journal journal) {
        super(plan, progress, signals, journal);
        this.files = files;
        files.begin((directory, scenario, from) -> new Resumption(directory, scenario, from).rewind(), progress::warn);
    }

    @Override
    public void frame(Frame frame) {
        files.frame(frame);
        reportFrame(frame.number(), frame.time());
    }

    @Override
    public void gauge(int index, GaugeReading reading) {
        files.gauge(index, reading);
        journal.evidence().gauge(index, reading);
    }

    @Override
    public void fgout(FgoutFrame frame) {
        files.fgout(frame);
        progress.detail(() -> String.format(
                Locale.ROOT,
                "fgout grid %d: frame %d at t = %s",
                frame.grid().number(),
                frame.number(),
                Times.text(frame.time())));
    }

    @Override
    String write(Checkpoint checkpoint) {
        return files.checkpoint(checkpoint);
    }

    @Override
    boolean findsStopFile() {
        return files.isAskedToStop();
    }

    @Override
    public void fgmax(Maxima maxima) {
        files.fgmax(maxima);
        journal.evidence().fgmax(maxima);
    }

    @Override
    public void stepped(int level, double time, double dt, double courant) {
        super.stepped(level, time, dt, courant);
        if (signals.askToStop() && !hasHeardSignal) { // a batch queue may not wait for the checkpoint
            hasHeardSignal = true;
            files.flushGauges();
            progress.say(signals.name() + ": stopping after this step of level 1; a second one stops at once");
        }
    }

    @Override
    public void regridded(Level level) {
        journal.evidence().regridded(level);
        progress.regridded(level.mesh().level(), level.cellCount());
        if (level.mesh().level() <= plan.regridLevels()) {
            progress.detail(() -> String.format(
                    Locale.ROOT,
                    "  level %d: %d patches with %d cells at t = %s",
                    level.mesh().level(),
                    level.patches().size(),
                    level.cellCount(),
                    Times.text(level.time())));
        }
    }
}
