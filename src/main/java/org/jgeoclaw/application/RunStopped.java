package org.jgeoclaw.application;

/** A signal has ended a run early, with its output whole. */
public final class RunStopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    RunStopped(Signals signals, String advice) {
        super(signals.name() + " stopped the run; " + advice);
        status = signals.status();
    }

    public int status() {
        return status;
    }
}
