package org.jgeoclaw.application;

/** A signal has ended a run early, with its output whole. */
public final class RunStopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String signal;
    private final int status;

    RunStopped(Signals signals, String advice) {
        this(signals.name(), signals.status(), advice);
    }

    private RunStopped(String signal, int status, String advice) {
        super(signal + " stopped the run; " + advice);
        this.signal = signal;
        this.status = status;
    }

    /** The same event, for a command that has another way to go on. */
    public RunStopped advising(String advice) {
        return new RunStopped(signal, status, advice);
    }

    public int status() {
        return status;
    }
}
