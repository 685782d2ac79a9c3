package org.jgeoclaw.effects;

import org.jgeoclaw.effects.Verdict.Tone;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.scenario.FgoutGrid;
import org.jgeoclaw.scenario.Scenario;

/** Whether each fgout grid has its points in the domain, and its times in the run. */
final class FgoutEffects {
    private FgoutEffects() {}

    static Inquiry of(Scenario scenario, Survey survey, Evidence evidence) {
        Inquiry inquiry = new Inquiry("fgout grids");
        Rectangle domain = survey.domain()
                .grow(1e-12 * survey.domain().width(), 1e-12 * survey.domain().height());
        for (FgoutGrid grid : scenario.fixedGrids().fgout()) {
            String name = "fgout grid " + grid.number();
            Rectangle centres = grid.centres();
            Rectangle common = centres.intersect(domain);
            if (common.width() < 0 || common.height() < 0) {
                inquiry.settle(name, Verdict.idle(survey.outside(grid.bounds(), survey.domain())));
                continue;
            }
            if (!domain.contains(centres)) {
                inquiry.remark(name, Tone.WARNING, "has points outside the domain, whose values will be NaN");
            }
            inquiry.byLastTime(name, survey, evidence, last -> inTime(grid, survey.start(), last));
        }
        return inquiry;
    }

    private static Verdict inTime(FgoutGrid grid, double start, double last) {
        int count = grid.times().size();
        int missed = 0;
        for (double time : grid.times()) {
            missed += time < start - FgoutGrid.SAME_TIME || time > last + FgoutGrid.SAME_TIME ? 1 : 0;
        }
        if (missed == count) {
            return Verdict.idle(
                    count == 0
                            ? "writes no frame, since nout is 0"
                            : "writes no frame: all its times are outside the run");
        }
        return missed == 0
                ? Verdict.acts("has all its " + count + " times in the run")
                : Verdict.acts("has " + missed + " of its " + count + " times outside the run; they get no frame")
                        .as(Tone.WARNING);
    }
}
