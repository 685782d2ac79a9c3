package org.jgeoclaw.effects;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jgeoclaw.effects.Finding.Outcome;
import org.jgeoclaw.effects.Inquiry.Remark;
import org.jgeoclaw.effects.Inquiry.Subject;
import org.jgeoclaw.effects.Verdict.Tone;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether each input of a run has any effect on it. The answer is given before the run if it can be known
 * then, and otherwise at the end.
 *
 * <p>Each kind of input has a class that fills an {@link Inquiry}, and is listed in the constructor. That class asks a
 * {@link Survey} what is known beforehand, and the {@link Evidence} what the run has shown.
 */
public final class Effects {
    /** The log has no more than this many warnings, or notes, about one kind of input. */
    private static final int MOST_LINES = 10;

    private final Evidence evidence;
    private final List<Inquiry> inquiries = new ArrayList<>();

    /** The findings of the run before a restart, by input name; null unless this run is a restart. */
    private @Nullable Map<String, Finding> earlier;

    /** {@code hooks} are the kinds of routine that the application has. A routine may do things that no file shows. */
    public Effects(Application application, Set<Routines.Kind> hooks) {
        Survey survey = new Survey(application, hooks);
        evidence = new Evidence(application.setup());
        if (application.setup() instanceof Scenario scenario) {
            inquiries.add(TopoEffects.of(scenario, survey));
            inquiries.add(DtopoEffects.of(scenario, survey, evidence));
            inquiries.add(QinitEffects.of(scenario, survey));
            inquiries.add(DryLandEffects.of(scenario, survey, evidence));
            inquiries.add(RegionEffects.of(scenario, survey, evidence));
            inquiries.add(FrictionEffects.of(scenario, survey));
            inquiries.add(StormEffects.of(survey, evidence));
            inquiries.add(FgmaxEffects.of(scenario, survey, evidence));
            inquiries.add(FgoutEffects.of(scenario, survey, evidence));
        } else {
            inquiries.add(LineFloorEffects.of((LineScenario) application.setup(), survey, evidence));
        }
        inquiries.add(GaugeEffects.of(survey, evidence));
    }

    /** The collector of evidence, to which the caller must report the run's progress. */
    public Evidence evidence() {
        return evidence;
    }

    /** Marks the run as a restart, and gives the findings from before the restart, which may be empty. */
    public void resume(List<Finding> findings) {
        Map<String, Finding> byName = new HashMap<>();
        findings.forEach(finding -> byName.put(finding.input(), finding));
        earlier = byName;
    }

    /** Messages, known before the run, about things that are probably mistakes. */
    public List<String> warnings() {
        return before(Tone.WARNING);
    }

    /** Messages, known before the run, about things that may well be intended. */
    public List<String> notes() {
        return before(Tone.NOTE);
    }

    /** The warnings that only the run itself could reveal. The run must have reached its end. */
    public List<String> lastWarnings() {
        List<String> lines = new ArrayList<>();
        for (Inquiry inquiry : inquiries) {
            List<Remark> remarks = new ArrayList<>();
            for (Subject subject : inquiry.subjects) {
                Verdict verdict = verdict(subject, true);
                if (!verdict.text().equals(subject.before().text())) {
                    remarks.add(new Remark(verdict.tone(), subject.name() + " " + verdict.text()));
                }
            }
            addLines(inquiry, remarks, Tone.WARNING, lines);
        }
        return lines;
    }

    /**
     * Returns a finding for each input. Until the run is {@code over}, an input that has not acted yet may still do so.
     */
    public List<Finding> findings(boolean over) {
        List<Finding> findings = new ArrayList<>();
        for (Inquiry inquiry : inquiries) {
            for (Subject subject : inquiry.subjects) {
                Verdict verdict = verdict(subject, over);
                findings.add(new Finding(subject.name(), verdict.outcome(), verdict.text()));
            }
        }
        return findings;
    }

    private Verdict verdict(Subject subject, boolean over) {
        Supplier<Verdict> after = subject.after();
        if (after == null) {
            return subject.before();
        }
        Verdict now = after.get();
        if (now.outcome() == Outcome.ACTS) {
            return now;
        }
        if (subject.watched() && earlier != null) {
            Finding then = earlier.get(subject.name());
            if (then == null) {
                return subject.before();
            }
            if (then.outcome() == Outcome.ACTS) {
                return Verdict.acts(then.text());
            }
        }
        return over ? now : subject.before();
    }

    private List<String> before(Tone tone) {
        List<String> lines = new ArrayList<>();
        for (Inquiry inquiry : inquiries) {
            addLines(inquiry, inquiry.remarks, tone, lines);
        }
        return lines;
    }

    private static void addLines(Inquiry inquiry, List<Remark> remarks, Tone tone, List<String> lines) {
        int count = 0;
        for (Remark remark : remarks) {
            if (remark.tone() == tone && ++count <= MOST_LINES) {
                lines.add(remark.text());
            }
        }
        if (count > MOST_LINES) {
            lines.add("and " + (count - MOST_LINES) + " more about " + inquiry.kind + "; a run lists each of them in "
                    + FindingsFile.NAME);
        }
    }
}
