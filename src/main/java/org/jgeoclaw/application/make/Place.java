package org.jgeoclaw.application.make;

import java.nio.file.Path;
import org.jgeoclaw.io.text.InputException;

/**
 * A line of a makefile.
 *
 * @param line zero for text that jgeoclaw adds to the file
 */
record Place(Path file, int line) {
    /** An error of the Makefile itself, at which make stops too. */
    InputException stop(String cause) {
        return fault("make stops: " + cause);
    }

    InputException missing(String included) {
        return fault("includes " + included + ", which does not exist");
    }

    /** An error for something that GNU make understands but our own reader does not. */
    InputException unknown(String what) {
        return fault(what + " is not understood by jgeoclaw's own reader of Makefiles; it asks GNU make instead where"
                + " that is installed and the Makefile includes $(CLAW)/" + ClawTree.COMMON);
    }

    private InputException fault(String cause) {
        return line > 0 ? new InputException(file, line, cause) : new InputException(file, cause);
    }
}
