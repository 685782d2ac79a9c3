package org.jgeoclaw.application;

import java.io.PrintWriter;

/**
 * Where a run talks to its user.
 *
 * @param isTerminal whether {@code out} is a terminal, on which a line can be redrawn
 * @param takesSignals whether the run is all that the process does, so that SIGINT and SIGTERM are meant for it
 * @param command the command line that started the run, which goes in the run's record
 */
public record Console(PrintWriter out, PrintWriter err, boolean isTerminal, boolean takesSignals, String command) {
    /** Returns the console of a command-line run. The launcher sets the property {@code jgeoclaw.terminal}. */
    public static Console of(PrintWriter out, PrintWriter err, String command) {
        return new Console(out, err, Boolean.getBoolean("jgeoclaw.terminal"), true, command);
    }
}
