package org.jgeoclaw.effects;

import java.util.List;
import org.jgeoclaw.effects.Verdict.Tone;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.terrain.LineFloor;

/** Whether the dtopo file of one dimension moves the floor of the sea during the run. */
final class LineFloorEffects {
    private static final String NAME = "dtopo.data: the dtopo file";

    /** A motion of fewer metres than this is only rounding error. */
    private static final double STILL = 1e-9;

    private LineFloorEffects() {}

    static Inquiry of(LineScenario scenario, Survey survey, Evidence evidence) {
        Inquiry inquiry = new Inquiry("files");
        // The topo file always acts, since a profile that does not cover every cell has already been refused.
        inquiry.settle("topo.data: the topo file", Verdict.acts("gives the elevation of every cell"));
        List<Double> times = scenario.floor().times();
        if (times.isEmpty()) {
            return inquiry;
        }
        Verdict whole = inSpace(scenario, survey);
        double start = times.get(0);
        double end = times.get(times.size() - 1);
        if (whole.outcome() == Finding.Outcome.IDLE) {
            inquiry.settle(NAME, whole);
        } else if (scenario.floor().hasMovedBefore(survey.start()) && hasMovedBy(scenario, survey.start())) {
            boolean over = end <= survey.start();
            inquiry.settle(
                    NAME,
                    Verdict.acts((over ? "has already moved" : "has begun to move")
                                    + " the floor at t0. As in GeoClaw, the sea is filled after that motion, and has"
                                    + " NO TSUNAMI from it; give it a time after t0")
                            .as(Tone.WARNING));
        } else {
            inquiry.byLastTime(NAME, survey, evidence, last -> DtopoEffects.inTime(start, end, last, whole));
        }
        return inquiry;
    }

    /** The floor's elevations at a time, indexed as the line's cells are. */
    static double[] elevations(LineScenario scenario, double time) {
        double[] elevations = new double[scenario.line().length()];
        scenario.floor().elevations(time, elevations);
        return elevations;
    }

    private static boolean hasMovedBy(LineScenario scenario, double time) {
        double[] rest = elevations(scenario, Double.NEGATIVE_INFINITY);
        double[] moved = elevations(scenario, time);
        for (int k = 0; k < rest.length; k++) {
            if (Math.abs(moved[k] - rest[k]) > STILL) {
                return true;
            }
        }
        return false;
    }

    private static Verdict inSpace(LineScenario scenario, Survey survey) {
        LineFloor floor = scenario.floor();
        double[] rest = elevations(scenario, Double.NEGATIVE_INFINITY);
        double up = 0;
        double down = 0;
        boolean atSea = survey.hasOwnShores();
        for (double time : floor.times()) {
            double[] moved = elevations(scenario, time);
            for (int k = Line.GHOSTS; k < scenario.line().end(); k++) {
                up = Math.max(up, moved[k] - rest[k]);
                down = Math.max(down, rest[k] - moved[k]);
                atSea |= Math.abs(moved[k] - rest[k]) > STILL && Math.min(rest[k], moved[k]) < survey.seaLevel();
            }
        }
        Uplift uplift = new Uplift(up, down);
        if (uplift.greatest() <= STILL) {
            return Verdict.idle("has no effect: all its displacements in the domain are 0");
        }
        return atSea
                ? Verdict.acts(uplift.describe())
                : Verdict.acts(uplift.describe() + ", but only on land, where it makes no wave")
                        .as(Tone.WARNING);
    }
}
