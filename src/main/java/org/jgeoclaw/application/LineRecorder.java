package org.jgeoclaw.application;

import org.jgeoclaw.io.leftover.Resumption;
import org.jgeoclaw.io.write.LineOutput;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.simulation.line.LineObserver;
import org.jgeoclaw.simulation.line.LineState;
import org.jgeoclaw.simulation.monitor.Checkpoint;

/** Passes the results of a one-dimensional run to its files and its user, as {@link Recorder} does in two. */
final class LineRecorder extends RunRecorder implements LineObserver {
    /** A step of a line can be quicker than a look into the output directory. */
    private static final int STEPS_BETWEEN_LOOKS = 100;

    private final LineOutput files;
    private long questions;

    LineRecorder(LineOutput files, OutputPlan plan, Progress progress, Signals signals, Journal journal) {
        super(plan, progress, signals, journal);
        this.files = files;
        files.begin((directory, setup, from) -> new Resumption(directory, setup, from).rewind(), progress::warn);
    }

    @Override
    public void frame(int number, double time, LineState state) {
        files.frame(number, time, state);
        reportFrame(number, time);
    }

    @Override
    public void beforeStep(double time, LineState state) {
        files.beforeStep(time, state);
        journal.evidence().gauges(time, state);
    }

    @Override
    String write(Checkpoint checkpoint) {
        return files.checkpoint(checkpoint);
    }

    @Override
    boolean findsStopFile() {
        return questions++ % STEPS_BETWEEN_LOOKS == 0 && files.isAskedToStop();
    }
}
