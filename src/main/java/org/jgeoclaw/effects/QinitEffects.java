package org.jgeoclaw.effects;

import org.jgeoclaw.effects.Verdict.Tone;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.scenario.Input;
import org.jgeoclaw.scenario.Perturbation;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Scenario;

/** Whether a qinit file changes the water of any cell. It is tried on the cells of the finest level. */
final class QinitEffects {
    /** How many cells are sampled across the file at first. That is enough for a file that does what it should. */
    private static final int GLANCE = 32;

    /** How many cells are sampled across the file before a warning is given about it. */
    private static final int SCRUTINY = 1000;

    /** A file is warned of if more than this share of what it adds is lost on land. */
    private static final double MOST_LOST = 0.9;

    private static final String WAY_OUT =
            "; as in GeoClaw, qinit_type 1, 2 and 3 act only below sea level, and qinit_type 4 puts water on land";

    private final Scenario scenario;
    private final Survey survey;
    private final Perturbation file;

    /**
     * Sums over the sampled cells: what the file changes, and below, what it would change if the cells were not land.
     */
    private double changed;

    private double lost;
    private boolean triedAll;

    private QinitEffects(Scenario scenario, Survey survey, Perturbation file) {
        this.scenario = scenario;
        this.survey = survey;
        this.file = file;
    }

    static Inquiry of(Scenario scenario, Survey survey) {
        Inquiry inquiry = new Inquiry("qinit files");
        for (Input input : survey.inputs(Perturbation.class)) {
            Perturbation file = input.parts(Perturbation.class).get(0);
            inquiry.settle(input.name(), new QinitEffects(scenario, survey, file).judge());
        }
        return inquiry;
    }

    private Verdict judge() {
        if (!file.raster().bounds().intersects(survey.footprint())) {
            return Verdict.idle(survey.outside(file.raster().bounds(), survey.footprint()));
        }
        if (survey.has(Routines.Kind.INITIAL_STATE)) {
            return Verdict.open("acts only if the application's own initial state keeps or applies it");
        }
        tryCells(GLANCE);
        if (!isSound()) {
            tryCells(SCRUTINY);
        }
        if (isSound()) {
            return Verdict.acts("changes the water at the start");
        }
        if (scenario.mesh().isMapped() && !triedAll) {
            return Verdict.open("is too small a part of the mapped grid to be tried before the run");
        }
        Verdict verdict = fault();
        return survey.hasOwnShores()
                ? Verdict.open(verdict.text()
                                + ". That is by the topo files, which the application's routines may overrule")
                        .as(Tone.NOTE)
                : verdict;
    }

    private boolean isSound() {
        return changed > (1 - MOST_LOST) * (changed + lost);
    }

    private Verdict fault() {
        if (file.kind() == Perturbation.Kind.SURFACE) {
            return Verdict.idle(
                    lost > 0
                            ? "changes no cell: its surface is below the dry ground, or at sea level. qinit_type 4 is"
                                    + " the elevation of the surface, and not a depth"
                            : "changes no cell: its surface is at sea level");
        }
        if (changed > 0) {
            return Verdict.acts("loses " + Figures.of(100 * lost / (changed + lost), 3)
                            + " % of what it adds, which is on dry land" + WAY_OUT)
                    .as(Tone.WARNING);
        }
        return Verdict.idle(
                lost > 0
                        ? "changes no cell: all that it adds is on dry land" + WAY_OUT
                        : "changes no cell: all its values in the domain are 0");
    }

    /** Samples the file's effect on at most {@code across} cells in each direction. */
    private void tryCells(int across) {
        Mesh mesh = scenario.refinement()
                .meshes(scenario.mesh())
                .get(scenario.refinement().levels() - 1);
        Rectangle area = mesh.isMapped() ? survey.domain() : file.raster().bounds();
        Box first = LevelReach.cell(mesh, area.west(), area.south());
        Box last = LevelReach.cell(mesh, area.east(), area.north());
        int di = (last.i0() - first.i0()) / across + 1;
        int dj = (last.j0() - first.j0()) / across + 1;
        changed = 0;
        lost = 0;
        triedAll = di == 1 && dj == 1;
        for (int j = first.j0() + dj / 2; j <= last.j0(); j += dj) {
            for (int i = first.i0() + di / 2; i <= last.i0(); i += di) {
                tryCell(mesh, new Box(i, j, i + 1, j + 1));
            }
        }
    }

    private void tryCell(Mesh mesh, Box cell) {
        Rectangle part = mesh.footprint(cell).intersect(file.raster().bounds());
        if (part.isEmpty()) {
            return;
        }
        double value = file.raster().mean(part, mesh.isMapped() ? new Surface.Plane() : mesh.surface());
        double sea = survey.seaLevel();
        boolean surface = file.kind() == Perturbation.Kind.SURFACE;
        if (value == (surface ? sea : 0)) {
            return;
        }
        double bottom = scenario.topography().cellMeans(mesh, cell)[0];
        if (surface) {
            // Land that stands above the surface is meant to be dry, so nothing is lost while any cell changes.
            changed += Math.max(value, sea) <= bottom ? 0 : 1;
            lost = changed > 0 ? 0 : 1;
        } else if (bottom > sea) {
            lost += Math.abs(value);
        } else {
            changed += Math.abs(value);
        }
    }
}
