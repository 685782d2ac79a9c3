package org.jgeoclaw.effects;

/**
 * Whether one input touches a run.
 *
 * @param text what follows the input's name to make a sentence
 */
public record Finding(String input, Outcome outcome, String text) {
    /** The answer. */
    public enum Outcome {
        ACTS,
        IDLE,
        /** Only the rest of the run can tell, or nothing can. */
        OPEN
    }
}
