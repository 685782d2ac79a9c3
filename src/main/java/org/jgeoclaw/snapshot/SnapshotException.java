package org.jgeoclaw.snapshot;

/** A snapshot that cannot be read, or that does not fit a run. The message follows the name of its file. */
public final class SnapshotException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SnapshotException(String cause) {
        super(cause);
    }
}
