package org.jgeoclaw.application;

/** Thrown when a signal has ended a run early. The output written so far is intact. */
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

    /** Returns the same exception with other advice, for a command that is continued in a different way. */
    public RunStopped advising(String advice) {
        return new RunStopped(signal, status, advice);
    }

    public int status() {
        return status;
    }
}
