package org.jgeoclaw.effects;

import java.util.Optional;
import org.jgeoclaw.effects.Verdict.Tone;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.scenario.FgmaxGrid;
import org.jgeoclaw.scenario.Points;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.Maxima;
import org.jgeoclaw.terrain.Deformation;

/** Whether each fgmax grid is covered by a level that it looks at, and sees water there. */
final class FgmaxEffects {
    /**
     * About how many points are sampled to find the levels that the regions allow. If none of them may reach
     * min_level_check, all the points are checked.
     */
    private static final int SAMPLE = 500;

    private final Scenario scenario;
    private final Survey survey;
    private final FgmaxGrid grid;
    private final Points points;
    private final Rectangle domain;

    private FgmaxEffects(Scenario scenario, Survey survey, FgmaxGrid grid) {
        this.scenario = scenario;
        this.survey = survey;
        this.grid = grid;
        points = grid.points();
        domain = survey.domain()
                .grow(1e-9 * survey.domain().width(), 1e-9 * survey.domain().height());
    }

    static Inquiry of(Scenario scenario, Survey survey, Evidence evidence) {
        Inquiry inquiry = new Inquiry("fgmax grids");
        for (FgmaxGrid grid : scenario.fixedGrids().fgmax()) {
            new FgmaxEffects(scenario, survey, grid).judge(inquiry, evidence);
        }
        return inquiry;
    }

    private void judge(Inquiry inquiry, Evidence evidence) {
        String name = "fgmax grid " + grid.number();
        int outside = points.count() - points.countWithin(domain);
        Optional<String> doom = outside == points.count()
                ? Optional.of(survey.outside(points.bounds(), survey.domain()))
                : grid.coarsestLevel() > scenario.refinement().levels()
                        ? Optional.of("will record nothing: min_level_check is above amr_levels_max = "
                                + scenario.refinement().levels())
                        : survey.misses(grid.start(), grid.end(), survey.end());
        if (doom.isPresent()) {
            inquiry.settle(name, Verdict.idle(doom.get()));
            return;
        }
        if (outside > 0) {
            inquiry.remark(
                    name, Tone.WARNING, "has " + outside + " of its " + points.count() + " points outside the domain");
        }
        Verdict before = byRegions();
        inquiry.defer(name, before, () -> {
            Maxima maxima = evidence.maxima(grid.number());
            return maxima == null ? before : after(maxima, outside);
        });
        for (Deformation deformation : scenario.deformations()) {
            if (Math.max(grid.start(), survey.start()) < deformation.end()
                    && points.countWithin(deformation.lattice().bounds()) > 0) {
                inquiry.remark(
                        name,
                        Tone.WARNING,
                        "starts before the floor stops moving at t = " + Figures.of(deformation.end())
                                + "; as in GeoClaw, B is that of the first check, and h + B may not be the surface");
                break;
            }
        }
    }

    private Verdict byRegions() {
        String level = "min_level_check = " + grid.coarsestLevel();
        LevelReach reach = new LevelReach(scenario, survey);
        int[] counts = countByLevel(reach, points.count() / SAMPLE + 1);
        if (finest(counts) < grid.coarsestLevel()) {
            counts = countByLevel(reach, 1);
        }
        if (finest(counts) < grid.coarsestLevel()) {
            return Verdict.open("has " + level + ", but the regions allow no level above " + finest(counts)
                            + " at any of its points between tstart_max and tend_max. It will record nothing, unless a"
                            + " finer patch spills over it")
                    .as(Tone.WARNING);
        }
        int barred = 0;
        int all = 0;
        for (int n = 1; n < counts.length; n++) {
            barred += n < grid.coarsestLevel() ? counts[n] : 0;
            all += counts[n];
        }
        return barred == 0
                ? Verdict.open("records where a level from " + level + " on covers it")
                : Verdict.open("has " + level + ", which the regions do not allow at about "
                                + Figures.of(100.0 * barred / all, 2) + " % of its points")
                        .as(Tone.NOTE);
    }

    /** Samples about one point in every {@code step}, and counts them by the finest level that each may have. */
    private int[] countByLevel(LevelReach reach, int step) {
        int[] counts = new int[scenario.refinement().levels() + 1];
        for (long first = 0, turn = 0; first < points.count(); first += step, turn++) {
            // The offset varies, so that the points of a lattice are not all taken from one column.
            int n = (int) Math.min(points.count() - 1L, first + turn * 7919 % step);
            if (domain.contains(points.x(n), points.y(n))) {
                counts[
                        reach.finest(points.x(n), points.y(n), grid.start(), grid.end())
                                .level()]++;
            }
        }
        return counts;
    }

    private static int finest(int[] counts) {
        int level = counts.length - 1;
        while (level > 0 && counts[level] == 0) {
            level--;
        }
        return level;
    }

    private Verdict after(Maxima maxima, int outside) {
        int unseen = 0;
        int wet = 0;
        int arrivals = 0;
        for (int n = 0; n < points.count(); n++) {
            unseen += maxima.level(n) == 0 ? 1 : 0;
            wet += maxima.greatest(0, n) > scenario.model().water().dryTolerance() ? 1 : 0;
            arrivals += Double.isNaN(maxima.arrival(n)) ? 0 : 1;
        }
        if (unseen > outside) {
            String text = "has no values at " + unseen + " of its " + points.count()
                    + " points, which no level from min_level_check = " + grid.coarsestLevel()
                    + " on covered at a check";
            return unseen == points.count()
                    ? Verdict.idle(text)
                    : Verdict.acts(text).as(Tone.WARNING);
        }
        return wet == 0
                ? Verdict.idle("stayed dry at all its points")
                : Verdict.acts("had water at " + wet + " of its " + points.count() + " points, and the wave arrived at "
                        + arrivals);
    }
}
