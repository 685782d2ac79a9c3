package org.jgeoclaw.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jgeoclaw.effects.Finding.Outcome;
import org.jgeoclaw.effects.Verdict.Tone;
import org.jspecify.annotations.Nullable;

/** The verdicts on all the inputs of one kind. */
final class Inquiry {
    /**
     * One input.
     *
     * @param after gives the verdict from the evidence so far; null if the verdict before the run is final
     * @param watched whether that evidence starts afresh at a restart
     */
    record Subject(String name, Verdict before, @Nullable Supplier<Verdict> after, boolean watched) {}

    /** A whole sentence for the log. */
    record Remark(Tone tone, String text) {}

    /** What these inputs are called, in the plural. */
    final String kind;

    final List<Subject> subjects = new ArrayList<>();

    /** What is said before the run. */
    final List<Remark> remarks = new ArrayList<>();

    Inquiry(String kind) {
        this.kind = kind;
    }

    /** Adds an input whose effect is known before the run. */
    void settle(String name, Verdict verdict) {
        add(new Subject(name, verdict, null, false));
    }

    /** Adds an input that is judged again at the end, from evidence that a checkpoint carries through a restart. */
    void defer(String name, Verdict before, Supplier<Verdict> after) {
        add(new Subject(name, before, after, false));
    }

    /**
     * Adds an input that is judged again at the end, from evidence that is gathered during the run and lost at a
     * restart.
     */
    void watch(String name, Verdict before, Supplier<Verdict> after) {
        add(new Subject(name, before, after, true));
    }

    /**
     * Adds an input whose effect depends on the run's final time. If the run is measured in steps, that time is known
     * only at the end, so the input is judged again then.
     */
    void byLastTime(String name, Survey survey, Evidence evidence, DoubleFunction<Verdict> judge) {
        Verdict before = judge.apply(survey.end());
        if (Double.isFinite(survey.end()) || before.outcome() == Outcome.IDLE) {
            settle(name, before);
        } else {
            defer(name, new Verdict(Outcome.OPEN, before.tone(), before.text()), () -> judge.apply(evidence.time()));
        }
    }

    /** Says something more about an input than whether it acts. */
    void remark(String name, Tone tone, String text) {
        remarks.add(new Remark(tone, name + " " + text));
    }

    private void add(Subject subject) {
        subjects.add(subject);
        if (subject.before.tone() != Tone.QUIET) {
            remark(subject.name, subject.before.tone(), subject.before.text());
        }
    }
}
