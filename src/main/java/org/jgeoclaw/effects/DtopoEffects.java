package org.jgeoclaw.effects;

import java.util.List;
import org.jgeoclaw.effects.Verdict.Tone;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.scenario.Input;
import org.jgeoclaw.scenario.Perturbation;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;

/** Whether each dtopo file moves the floor of the domain's sea during the run, and does so only once. */
final class DtopoEffects {
    /** Motion below this share of a file's greatest is only its fringe. */
    private static final double FRINGE = 0.01;

    /** Two displacements that differ by less than this share are taken for the same one, rounded differently. */
    private static final double SAME = 2e-3;

    /** On the globe, less motion than this, in metres, makes no wave that anyone would model. */
    private static final double SLIGHT = 1e-3;

    private DtopoEffects() {}

    static Inquiry of(Scenario scenario, Survey survey, Evidence evidence) {
        Inquiry inquiry = new Inquiry("dtopo files");
        List<Input> files = survey.inputs(Deformation.class);
        for (int n = 0; n < files.size(); n++) {
            String name = files.get(n).name();
            List<Deformation> copies = files.get(n).parts(Deformation.class);
            Verdict inSpace = inSpace(copies, scenario, survey);
            if (inSpace.outcome() == Finding.Outcome.IDLE) {
                inquiry.settle(name, inSpace);
                continue;
            }
            Deformation motion = copies.get(0);
            inquiry.byLastTime(name, survey, evidence, last -> inTime(motion.start(), motion.end(), last, inSpace));
            if (motion.hasMovedBy(survey.start())) {
                inquiry.remark(
                        name,
                        Tone.WARNING,
                        "has already moved the floor at t0. As in GeoClaw, levels from 3 on may be filled to sea level"
                                + " after that motion, and then have NO TSUNAMI from it; give it a time after t0");
            }
            for (Input other : files.subList(0, n)) {
                if (repeats(copies, other.parts(Deformation.class))) {
                    inquiry.remark(
                            name,
                            Tone.WARNING,
                            "has the same displacement as an earlier one (" + other.name()
                                    + "). Displacements add up, so the floor moves TWICE as far; list only one of them");
                    break;
                }
            }
        }
        return inquiry;
    }

    /**
     * Judges a motion from {@code start} to {@code end} in a run that ends at {@code last}. {@code whole} is the
     * verdict if the run includes all of the motion.
     */
    static Verdict inTime(double start, double end, double last, Verdict whole) {
        if (start >= last) {
            return Verdict.idle("has no effect: it starts to move the floor at t = " + Figures.of(start)
                    + ", and the run ends at t = " + Figures.of(last));
        }
        return end > last && whole.tone() == Tone.QUIET
                ? Verdict.acts("lasts until t = " + Figures.of(end) + ", so the run ends before the floor has stopped")
                        .as(Tone.NOTE)
                : whole;
    }

    private static Verdict inSpace(List<Deformation> copies, Scenario scenario, Survey survey) {
        Rectangle domain = survey.footprint();
        Deformation first = copies.get(0);
        Uplift within = Uplift.NONE;
        boolean meets = false;
        for (Deformation copy : copies) {
            meets |= copy.lattice().bounds().intersects(domain);
            within = within.and(uplift(copy, domain));
        }
        if (!meets) {
            return Verdict.idle(survey.outside(first.lattice().bounds(), domain));
        }
        Rectangle all = first.lattice().bounds();
        double greatest = (domain.contains(all) ? within : uplift(first, all)).greatest();
        if (within.greatest() == 0) {
            return Verdict.idle(
                    "has no effect: all its displacements" + (greatest > 0 ? " in the domain" : "") + " are 0");
        }
        String doubt = "";
        if (within.greatest() < FRINGE * greatest) {
            doubt = "; its main part, which moves by " + Figures.of(greatest, 3) + " m, is outside the domain";
        } else if (survey.isSphere() && within.greatest() < SLIGHT) {
            doubt = ", which is next to nothing; the fault's sizes may have been given in kilometres";
        } else if (!survey.hasOwnShores()
                && !(scenario.initialState() instanceof Perturbation)
                && !movesSea(copies, FRINGE * within.greatest(), scenario, survey)) {
            doubt = ", but only on land, where it makes no wave";
        }
        return Verdict.acts(within.describe() + doubt).as(doubt.isEmpty() ? Tone.QUIET : Tone.WARNING);
    }

    private static Uplift uplift(Deformation motion, Rectangle area) {
        Uplift uplift = Uplift.NONE;
        for (Raster snapshot : motion.snapshots()) {
            uplift = uplift.and(Uplift.of(snapshot, area));
        }
        return uplift;
    }

    /** Whether any point that moves by more than {@code least} is next to the domain's sea, or sinks below its level. */
    private static boolean movesSea(List<Deformation> copies, double least, Scenario scenario, Survey survey) {
        for (Deformation copy : copies) {
            Lattice lattice = copy.lattice();
            for (int k = 0; k < lattice.size(); k++) {
                int column = k % lattice.columns();
                int row = k / lattice.columns();
                double up = 0;
                double down = 0;
                for (Raster snapshot : copy.snapshots()) {
                    up = Math.max(up, snapshot.value(column, row));
                    down = Math.max(down, -snapshot.value(column, row));
                }
                if (Math.max(up, down) > least) {
                    Rectangle around = new Rectangle(
                                    lattice.x(column), lattice.x(column), lattice.y(row), lattice.y(row))
                            .grow(lattice.dx(), lattice.dy())
                            .intersect(survey.footprint());
                    if (!around.isEmpty() && scenario.topography().lowest(around) - down < survey.seaLevel()) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean repeats(List<Deformation> copies, List<Deformation> others) {
        for (Deformation copy : copies) {
            for (Deformation other : others) {
                if (endAlike(copy.snapshots(), other.snapshots())) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Whether two motions end with the same displacement, whatever their times. If both floors return to where they
     * were, the latest snapshots with any displacement are compared.
     */
    private static boolean endAlike(List<Raster> a, List<Raster> b) {
        for (int back = 1; back <= Math.min(a.size(), b.size()); back++) {
            Raster one = a.get(a.size() - back);
            Raster two = b.get(b.size() - back);
            double size = Math.max(
                    Uplift.of(one, one.bounds()).greatest(),
                    Uplift.of(two, two.bounds()).greatest());
            if (size > 0) {
                return agrees(one, two, SAME * size) && agrees(two, one, SAME * size);
            }
        }
        return false;
    }

    /** Whether {@code other} has the same values as {@code one} at all the points of {@code one}. */
    private static boolean agrees(Raster one, Raster other, double tolerance) {
        Lattice lattice = one.lattice();
        Rectangle reach = other.bounds().grow(lattice.dx() / 2, lattice.dy() / 2);
        for (int row = 0; row < lattice.rows(); row++) {
            for (int column = 0; column < lattice.columns(); column++) {
                double x = lattice.x(column);
                double y = lattice.y(row);
                if (Math.abs(one.value(column, row) - (reach.contains(x, y) ? other.at(x, y) : 0)) > tolerance) {
                    return false;
                }
            }
        }
        return true;
    }
}
