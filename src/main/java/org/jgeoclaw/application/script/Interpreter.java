package org.jgeoclaw.application.script;

import java.nio.file.Path;

/** A Python that can run a script. */
interface Interpreter {
    /** Its name, and whose package clawpack it uses. */
    String description();

    /** Sets the command, and adds to the environment. The process may leave the cause of a failure in the report. */
    void configure(ProcessBuilder process, Invocation invocation, Path report);

    /** Called when a script has ended. */
    default void finished() {}
}
