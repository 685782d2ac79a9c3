package org.jgeoclaw.effects;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.effects.Verdict.Tone;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.physics.forcing.FrictionRegions;
import org.jgeoclaw.scenario.Input;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.Topography;

/** Whether each friction region gives Manning's coefficient anywhere. */
final class FrictionEffects {
    private FrictionEffects() {}

    static Inquiry of(Scenario scenario, Survey survey) {
        Inquiry inquiry = new Inquiry("friction regions");
        List<Input> inputs = survey.inputs(FrictionRegions.Region.class);
        boolean off = scenario.method().forcing().friction() == null;
        if (off && !inputs.isEmpty()) {
            inquiry.remark(
                    "friction.data: variable_friction",
                    Tone.WARNING,
                    "only fills an aux field, since friction is switched off");
        }
        for (int n = 0; n < inputs.size(); n++) {
            List<FrictionRegions.Region> later = new ArrayList<>();
            for (Input input : inputs.subList(n + 1, inputs.size())) {
                later.addAll(input.parts(FrictionRegions.Region.class));
            }
            inquiry.settle(
                    inputs.get(n).name(),
                    off
                            ? Verdict.idle("has no effect, since friction is switched off")
                                    .as(Tone.QUIET)
                            : judge(inputs.get(n).parts(FrictionRegions.Region.class), later, scenario, survey));
        }
        return inquiry;
    }

    private static Verdict judge(
            List<FrictionRegions.Region> copies, List<FrictionRegions.Region> later, Scenario scenario, Survey survey) {
        FrictionRegions.Region region = copies.get(0);
        List<Rectangle> open = copies.stream()
                .map(copy -> copy.area().intersect(survey.footprint()))
                .filter(part -> !part.isEmpty())
                .toList();
        if (open.isEmpty()) {
            return Verdict.idle(survey.outside(region.area(), survey.footprint()));
        }
        for (FrictionRegions.Region other : later) {
            if (top(other) >= top(region) && foot(other) <= foot(region)) {
                open = without(open, other.area());
            }
        }
        if (open.isEmpty()) {
            return Verdict.idle("has no effect: later regions cover all of it, and the last one listed counts");
        }
        double top = top(region) + survey.seaLevel();
        double foot = foot(region) + survey.seaLevel();
        if (survey.has(Routines.Kind.AUX_FIELDS)
                || open.stream().anyMatch(part -> mayHold(scenario.topography(), part, foot, top))) {
            return Verdict.acts("gives Manning's coefficient in the domain");
        }
        return Verdict.idle("has no effect: no ground in it lies between its depths, " + Figures.of(top(region))
                + " and " + Figures.of(foot(region)) + ". They are heights above sea level, and so negative at sea");
    }

    private static double top(FrictionRegions.Region region) {
        return region.heights().get(0);
    }

    private static double foot(FrictionRegions.Region region) {
        return region.heights().get(region.heights().size() - 1);
    }

    private static List<Rectangle> without(List<Rectangle> parts, Rectangle hole) {
        List<Rectangle> rest = new ArrayList<>();
        for (Rectangle part : parts) {
            rest.addAll(part.intersects(hole) ? part.around(part.intersect(hole)) : List.of(part));
        }
        return rest;
    }

    /**
     * Whether an area may have ground between two elevations. It is false only if all the ground is above that range,
     * or all below.
     */
    private static boolean mayHold(Topography topography, Rectangle area, double foot, double top) {
        double middle = topography.at((area.west() + area.east()) / 2, (area.south() + area.north()) / 2);
        if (middle > top) {
            return topography.lowest(area) <= top;
        }
        if (middle >= foot || topography.transect() != null) {
            return true;
        }
        for (Raster layer : topography.layers()) {
            if (layer.highest(area) >= foot) {
                return true;
            }
        }
        return false;
    }
}
