package org.jgeoclaw.application;

import java.io.PrintWriter;

/**
 * Where a run talks to its user.
 *
 * @param isTerminal whether a line of {@code out} can be drawn over
 * @param takesSignals whether the run is all that the process does, so that SIGINT and SIGTERM are meant for it
 * @param command how the run was asked for, for its record
 */
public record Console(PrintWriter out, PrintWriter err, boolean isTerminal, boolean takesSignals, String command) {
    /** That of a command. The launcher sets the property {@code jgeoclaw.terminal}. */
    public static Console of(PrintWriter out, PrintWriter err, String command) {
        return new Console(out, err, Boolean.getBoolean("jgeoclaw.terminal"), true, command);
    }
}
