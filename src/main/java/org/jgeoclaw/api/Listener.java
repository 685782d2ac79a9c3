package org.jgeoclaw.api;

/** Watches a run. Its methods are called on the thread that started the run. */
public interface Listener {
    /** At each output time. */
    default void frame(Picture picture) {}

    /** Before each step of the finest level at a gauge. */
    default void gauge(int number, double time, double depth, double surface) {}

    /** Of input or a result that may not be what was meant. */
    default void warning(String message) {
        System.err.println("warning: " + message);
    }
}
