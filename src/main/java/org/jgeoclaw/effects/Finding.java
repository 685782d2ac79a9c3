package org.jgeoclaw.effects;

/**
 * Whether one input has an effect on a run.
 *
 * @param text what follows the input's name to make a sentence
 */
public record Finding(String input, Outcome outcome, String text) {
    /** Whether the input acts, has no effect, or is still in doubt. */
    public enum Outcome {
        ACTS,
        IDLE,
        /** The answer is not known. Only the rest of the run can give it, if anything can. */
        OPEN
    }
}
