package org.jgeoclaw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** A command that has been run in this process. */
public record Invocation(int status, String out, String err) {
    public static Invocation of(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Stream.of(words).map(Object::toString).toArray(String[]::new);
        int status = Main.execute(false, new PrintWriter(out), new PrintWriter(err), args);
        return new Invocation(status, out.toString(), err.toString());
    }

    public Invocation succeeds() {
        assertEquals(0, status, err);
        return this;
    }

    public Invocation isRefused(String cause) {
        assertEquals(Main.BAD_INPUT, status, out + err);
        assertTrue(err.contains(cause), err);
        return this;
    }
}
