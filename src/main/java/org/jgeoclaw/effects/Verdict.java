package org.jgeoclaw.effects;

import org.jgeoclaw.effects.Finding.Outcome;

/** What is found about an input, and how loudly the log says it. */
record Verdict(Outcome outcome, Tone tone, String text) {
    enum Tone {
        /** The verdict is kept only in the findings file, and is not logged. */
        QUIET,
        /** It is worth knowing, and is often meant. */
        NOTE,
        WARNING
    }

    static Verdict acts(String text) {
        return new Verdict(Outcome.ACTS, Tone.QUIET, text);
    }

    static Verdict open(String text) {
        return new Verdict(Outcome.OPEN, Tone.QUIET, text);
    }

    /** An input without an effect is warned of, unless it is then given another tone. */
    static Verdict idle(String text) {
        return new Verdict(Outcome.IDLE, Tone.WARNING, text);
    }

    Verdict as(Tone other) {
        return new Verdict(outcome, other, text);
    }
}
