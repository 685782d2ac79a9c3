package org.jgeoclaw.application.script;

import java.nio.file.Path;

/** A Python that can run a script. */
interface Interpreter {
    /** Its name, and whose package clawpack it uses. */
    String description();

    /**
     * Sets the process's command and adds to its environment. The process may write the cause of a failure to the
     * report file.
     */
    void configure(ProcessBuilder process, Invocation invocation, Path report);

    /** Called when a script has ended. */
    default void finished() {}
}
