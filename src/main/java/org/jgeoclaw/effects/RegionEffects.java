package org.jgeoclaw.effects;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jgeoclaw.amr.Region;
import org.jgeoclaw.effects.Verdict.Tone;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.RuledRectangle;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.scenario.Input;
import org.jgeoclaw.scenario.Scenario;

/**
 * Whether each region, of refinement or of a dispersive model, meets the domain during the run and takes effect there.
 */
final class RegionEffects {
    private final Mesh mesh;
    private final int levels;
    private final Survey survey;
    private final Evidence evidence;
    private final List<Input> inputs;
    private final Inquiry inquiry = new Inquiry("regions");

    private RegionEffects(Scenario scenario, Survey survey, Evidence evidence) {
        this.mesh = scenario.mesh();
        this.levels = scenario.refinement().levels();
        this.survey = survey;
        this.evidence = evidence;
        inputs = survey.inputs(Region.class);
    }

    static Inquiry of(Scenario scenario, Survey survey, Evidence evidence) {
        RegionEffects effects = new RegionEffects(scenario, survey, evidence);
        for (Input input : effects.inputs) {
            effects.judge(input.name(), input.parts(Region.class));
        }
        for (Input input : survey.inputs(RuledRectangle.class)) {
            List<RuledRectangle> copies = input.parts(RuledRectangle.class);
            effects.inquiry.settle(input.name(), effects.outside(copies).orElse(Verdict.acts("meets the domain")));
        }
        return effects.inquiry;
    }

    private void judge(String name, List<Region> copies) {
        Region region = copies.get(0);
        Optional<Verdict> idle = whyIdle(copies);
        if (idle.isPresent()) {
            inquiry.settle(name, idle.get());
            return;
        }
        int forced = Math.min(region.minLevel(), levels);
        if (forced < region.minLevel()) {
            inquiry.remark(name, Tone.WARNING, beyondFinest(region));
        }
        if (forced < 2) {
            Verdict limits = Verdict.acts("allows levels up to " + Math.min(region.maxLevel(), levels));
            inquiry.byLastTime(
                    name, survey, evidence, last -> misses(region, last).orElse(limits));
            return;
        }
        List<RuledRectangle> shapes = copies.stream().map(Region::shape).toList();
        BooleanSupplier seen = evidence.await(forced, shapes, region.start(), region.end());
        inquiry.watch(
                name,
                Verdict.open("asks for level " + forced),
                () -> seen.getAsBoolean()
                        ? Verdict.acts("was refined to level " + forced)
                        : misses(region, evidence.time()).orElse(unmet(region, forced)));
    }

    private Verdict unmet(Region region, int forced) {
        return Verdict.idle("never got its level " + forced + ", which was not made there from t = "
                + Figures.of(Math.max(region.start(), survey.start())) + " to "
                + Figures.of(Math.min(region.end(), evidence.time()))
                + ". Levels are added one at a time, at regriddings that are regrid_interval steps apart;"
                + " let the region start earlier");
    }

    private String beyondFinest(Region region) {
        return "asks for at least level " + region.minLevel() + ", but amr_levels_max is " + levels;
    }

    private Optional<Verdict> misses(Region region, double last) {
        return survey.misses(region.start(), region.end(), last).map(Verdict::idle);
    }

    private Optional<Verdict> whyIdle(List<Region> copies) {
        Region region = copies.get(0);
        if (levels == 1) { // which is how a quick trial is made
            return Optional.of(
                    region.minLevel() > 1
                            ? Verdict.idle("has no effect: it " + beyondFinest(region))
                                    .as(Tone.NOTE)
                            : Verdict.idle("has no effect, since amr_levels_max is 1")
                                    .as(Tone.QUIET));
        }
        if (region.maxLevel() == 0) {
            return Optional.of(Verdict.idle("has no effect, since its maxlevel is 0"));
        }
        return outside(copies.stream().map(Region::shape).toList())
                .or(() -> misses(region, survey.end()))
                .or(() -> overruled(copies));
    }

    private Optional<Verdict> outside(List<RuledRectangle> copies) {
        if (copies.stream().anyMatch(copy -> LevelReach.meets(copy, mesh, mesh.cells()))) {
            return Optional.empty();
        }
        Rectangle area = copies.get(0).bounds();
        return Optional.of(Verdict.idle(
                area.intersects(survey.domain())
                        ? "has no effect: its rules enclose no cell of the domain"
                        : survey.outside(area, survey.domain())));
    }

    /** Finds a region that only limits refinement and lies inside another that allows more, where it has no effect. */
    private Optional<Verdict> overruled(List<Region> copies) {
        for (Input other : inputs) {
            List<Region> wider = other.parts(Region.class);
            if (copies.stream().allMatch(copy -> wider.stream().anyMatch(outer -> overrules(outer, copy)))) {
                return Optional.of(Verdict.idle("has no effect: it lies within another (" + other.name()
                        + ") that allows level " + Math.min(wider.get(0).maxLevel(), levels)
                        + ", and where regions overlap the greatest maxlevel holds"));
            }
        }
        return Optional.empty();
    }

    private boolean overrules(Region outer, Region inner) {
        return Math.min(outer.maxLevel(), levels) > inner.maxLevel()
                && Math.max(outer.minLevel(), 1) >= inner.minLevel()
                && outer.start() <= Math.max(inner.start(), survey.start())
                && outer.end() >= Math.min(inner.end(), survey.end())
                && !outer.shape().sloped()
                && outer.shape().rules().size() == 2
                && outer.shape().bounds().contains(inner.shape().bounds().intersect(survey.domain()));
    }
}
