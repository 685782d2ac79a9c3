package org.jgeoclaw.effects;

import java.util.List;
import java.util.Optional;
import org.jgeoclaw.effects.Verdict.Tone;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.Perturbation;
import org.jgeoclaw.scenario.Scenario;

/** Whether each gauge is read, and has water to read. */
final class GaugeEffects {
    /** The elevation of the cell that a gauge is read from. */
    @FunctionalInterface
    private interface Ground {
        double under(Gauge gauge);
    }

    private GaugeEffects() {}

    static Inquiry of(Survey survey, Evidence evidence) {
        Inquiry inquiry = new Inquiry("gauges");
        List<Gauge> gauges = survey.setup().gauges();
        if (gauges.isEmpty()) {
            return inquiry;
        }
        Ground ground = ground(survey);
        for (int n = 0; n < gauges.size(); n++) {
            int index = n;
            Gauge gauge = gauges.get(n);
            String name = "gauge " + gauge.number();
            Optional<String> missed = survey.misses(gauge.start(), gauge.end(), survey.end());
            if (survey.setup() instanceof Scenario && !survey.domain().contains(gauge.x(), gauge.y())) {
                Rectangle place = new Rectangle(gauge.x(), gauge.x(), gauge.y(), gauge.y());
                inquiry.settle(name, Verdict.idle(survey.outside(place, survey.domain())));
            } else if (missed.isPresent()) {
                inquiry.settle(name, Verdict.idle(missed.get()));
            } else {
                double height = ground.under(gauge) - survey.seaLevel();
                inquiry.watch(name, before(height), () -> after(gauge, index, height, survey, evidence));
            }
        }
        return inquiry;
    }

    /**
     * The verdict before the run. A gauge on land gets only a note, since gauges are often put there to record a flood.
     */
    private static Verdict before(double height) {
        return height >= 0
                ? Verdict.open("is on dry land, " + above(height) + ", and records only water that floods it")
                        .as(Tone.NOTE)
                : Verdict.open("is in the domain");
    }

    private static Verdict after(Gauge gauge, int index, double height, Survey survey, Evidence evidence) {
        int level = evidence.gaugeLevel(index);
        if (level == 0) {
            Optional<String> missed = survey.misses(gauge.start(), gauge.end(), evidence.time());
            if (missed.isPresent()) {
                return Verdict.idle(missed.get());
            }
            return evidence.hasWatched(gauge.start())
                    ? Verdict.idle("recorded nothing: no step began between its t1 and t2")
                    : Verdict.open("was not read since this run began");
        }
        String onLevel = level > 1 ? " on level " + level : "";
        if (!Double.isNaN(evidence.firstWet(index))) {
            return Verdict.acts("had water" + onLevel + " from t = " + Figures.of(evidence.firstWet(index), 6));
        }
        String record = evidence.wasEverWet(index)
                ? onLevel + ", the finest that it had, so the water in its record is only that of coarser cells"
                : ", so its record shows the ground and no wave";
        return Verdict.idle("stayed dry" + record + (height >= 0 ? "; it is " + above(height) : ""));
    }

    private static String above(double height) {
        return height == 0 ? "in a cell at sea level" : "in a cell " + Figures.of(height, 3) + " m above sea level";
    }

    /** Returns the ground under each gauge. It gives NaN where sea level does not decide what is dry at the start. */
    private static Ground ground(Survey survey) {
        if (survey.hasOwnShores()) {
            return gauge -> Double.NaN;
        }
        if (survey.setup() instanceof LineScenario line) {
            double[] bottom = LineFloorEffects.elevations(line, survey.start());
            return gauge -> bottom[
                    Line.GHOSTS + LevelReach.cell(line.mesh(), gauge.x(), 0).i0()];
        }
        Scenario scenario = (Scenario) survey.setup();
        LevelReach reach = new LevelReach(scenario, survey);
        return gauge -> {
            Mesh mesh = reach.finest(gauge.x(), gauge.y(), gauge.start(), gauge.end());
            Box cell = LevelReach.cell(mesh, gauge.x(), gauge.y());
            double bottom = scenario.topography().cellMeans(mesh, cell)[0];
            return isFilled(scenario, mesh.footprint(cell), bottom) ? Double.NaN : bottom;
        };
    }

    /** Whether a qinit file puts water on a cell. */
    private static boolean isFilled(Scenario scenario, Rectangle cell, double bottom) {
        if (!(scenario.initialState() instanceof Perturbation file)) {
            return false;
        }
        double highest = file.raster().highest(cell);
        return file.kind() == Perturbation.Kind.SURFACE
                ? highest > bottom
                : file.kind() == Perturbation.Kind.DEPTH
                        && highest > 0
                        && bottom <= scenario.model().water().seaLevel();
    }
}
