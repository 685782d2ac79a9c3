package org.jgeoclaw.effects;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.RuledRectangle;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.scenario.DryLand;
import org.jgeoclaw.scenario.Input;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.terrain.Lattice;
import org.jspecify.annotations.Nullable;

/** Whether a force_dry mask meets cells of its own size while it is in force. */
final class DryLandEffects {
    private DryLandEffects() {}

    static Inquiry of(Scenario scenario, Survey survey, Evidence evidence) {
        Inquiry inquiry = new Inquiry("force_dry files");
        for (Input input : survey.inputs(DryLand.class)) {
            judge(input.name(), input.parts(DryLand.class).get(0), scenario, survey, evidence, inquiry);
        }
        return inquiry;
    }

    private static void judge(
            String name, DryLand land, Scenario scenario, Survey survey, Evidence evidence, Inquiry inquiry) {
        Mesh mesh = scenario.refinement().meshes(scenario.mesh()).stream()
                .filter(land::fits)
                .findFirst()
                .orElse(null);
        Rectangle marked = marked(land, survey.domain());
        String until = "tend_force_dry = " + Figures.of(land.until());
        if (!land.mask().bounds().intersects(survey.domain())) {
            inquiry.settle(name, Verdict.idle(survey.outside(land.mask().bounds(), survey.domain())));
        } else if (mesh == null) {
            inquiry.settle(
                    name,
                    Verdict.idle("has a spacing that is no level's cell size, so as in GeoClaw it has no effect"));
        } else if (marked == null) {
            inquiry.settle(name, Verdict.idle("has no effect: none of its values in the domain is 1"));
        } else if (land.until() < survey.start()) {
            inquiry.settle(name, Verdict.idle("has no effect: " + until + " is before t0"));
        } else if (mesh.level() == 1) {
            inquiry.settle(name, Verdict.acts("acts on level 1"));
        } else {
            String level = "level " + mesh.level();
            BooleanSupplier seen =
                    evidence.await(mesh.level(), List.of(RuledRectangle.of(marked)), survey.start(), land.until());
            inquiry.watch(
                    name,
                    Verdict.open("acts if " + level + " is made there by " + until),
                    () -> seen.getAsBoolean()
                            ? Verdict.acts("acted on " + level)
                            : Verdict.idle("had no effect: it acts only on " + level + ", which was not made there by "
                                    + until));
        }
    }

    /**
     * The bounds of the mask's points in the domain that have the value 1, with a cell's margin; null if there are
     * none.
     */
    private static @Nullable Rectangle marked(DryLand land, Rectangle domain) {
        Lattice lattice = land.mask().lattice();
        Rectangle near = domain.grow(lattice.dx(), lattice.dy());
        double west = Double.POSITIVE_INFINITY;
        double east = Double.NEGATIVE_INFINITY;
        double south = west;
        double north = east;
        for (int row = 0; row < lattice.rows(); row++) {
            for (int column = 0; column < lattice.columns(); column++) {
                if (land.mask().value(column, row) == 1 && near.contains(lattice.x(column), lattice.y(row))) {
                    west = Math.min(west, lattice.x(column));
                    east = Math.max(east, lattice.x(column));
                    south = Math.min(south, lattice.y(row));
                    north = Math.max(north, lattice.y(row));
                }
            }
        }
        return west > east ? null : new Rectangle(west, east, south, north).grow(lattice.dx(), lattice.dy());
    }
}
