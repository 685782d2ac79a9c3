package org.jgeoclaw.api;

/** Watches a run. Its methods are called on the thread that started the run. */
public interface Listener {
    /** Receives the water at each output time. */
    default void frame(Picture picture) {}

    /** Receives a gauge's reading, before each step of the finest level that covers the gauge. */
    default void gauge(int number, double time, double depth, double surface) {}

    /** Receives a warning about input, or about a result that may not be what was meant. */
    default void warning(String message) {
        System.err.println("warning: " + message);
    }
}
