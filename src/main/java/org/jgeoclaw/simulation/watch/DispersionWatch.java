package org.jgeoclaw.simulation.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.dispersive.DispersiveShare;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.Observer;
import org.jspecify.annotations.Nullable;

/** Monitors the levels of a dispersive run: which of their cells are dispersive, and how much energy they hold. */
public final class DispersionWatch {
    public static final String RAISED_LAKE =
            "the published scheme measures depths from sea_level, so it is SWE in the lake"
                    + " above that; --scheme consistent is dispersive there";

    private final Workers workers;
    private final Observer observer;
    private final @Nullable DispersiveModel model;
    private final @Nullable EnergyWatch energy;
    private final List<DispersiveShare> shares = new ArrayList<>();

    public DispersionWatch(Scenario scenario, Workers workers, Observer observer) {
        this.workers = workers;
        this.observer = observer;
        model = DispersiveModel.acting(scenario.model());
        energy = model == null ? null : new EnergyWatch(scenario, model, observer::warning);
    }

    public List<DispersiveShare> shares() {
        return List.copyOf(shares);
    }

    public void begin(List<Level> levels, boolean floorIsStill) {
        DispersiveModel dispersive = model;
        if (dispersive != null
                && dispersive.isPublished()
                && levels.stream()
                        .flatMap(level -> level.patches().stream())
                        .anyMatch(patch -> hasRaisedLake(patch, dispersive))) {
            observer.warning(RAISED_LAKE);
        }
        look(levels, floorIsStill);
    }

    /** Whether a block has a lake whose bed is at or above sea level, and that is deep enough for dispersion. */
    public static boolean hasRaisedLake(Block block, DispersiveModel model) {
        double seaLevel = model.water().seaLevel();
        double shallow = model.dispersion().shallow();
        for (int k = 0; block.rest() != null && k < block.bottom().length; k++) {
            double bottom = block.bottom()[k];
            if (bottom >= seaLevel && block.restLevel(k, seaLevel) - bottom > shallow) {
                return true;
            }
        }
        return false;
    }

    public void look(List<Level> levels, boolean floorIsStill) {
        DispersiveModel dispersive = model;
        EnergyWatch watch = energy;
        if (dispersive == null || watch == null) {
            return;
        }
        for (int n = 0; n < levels.size(); n++) {
            if (n == shares.size()) {
                shares.add(new DispersiveShare());
            }
            workers.map(levels.get(n).patches(), patch -> share(dispersive, patch))
                    .forEach(shares.get(n)::include);
        }
        if (floorIsStill && watch.isWatching()) {
            EnergyWatch.Tally total = watch.new Tally();
            for (Level level : levels) {
                workers.map(level.patches(), patch -> energy(watch, level, patch))
                        .forEach(total::include);
            }
            watch.judge(total, levels.get(0).time());
        }
    }

    private static DispersiveShare share(DispersiveModel model, Patch patch) {
        DispersiveShare share = new DispersiveShare();
        Box cells = patch.cells();
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int k = patch.index(cells.i0(), j), end = k + cells.width(); k < end; k++) {
                share.add(model, patch, k);
            }
        }
        return share;
    }

    /** The energy of the cells of a patch that no finer level covers. */
    private static EnergyWatch.Tally energy(EnergyWatch watch, Level level, Patch patch) {
        EnergyWatch.Tally tally = watch.new Tally();
        level.uncovered(patch.cells()).forEach(cells -> add(tally, patch, cells));
        return tally;
    }

    private static void add(EnergyWatch.Tally tally, Patch patch, Box cells) {
        Mesh mesh = patch.mesh();
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int i = cells.i0(); i < cells.i1(); i++) {
                double area = patch.area(i, j);
                boolean solid = patch.shapes() != null && patch.shapes().isSolid(patch.index(i, j));
                if (!solid && tally.add(patch, patch.index(i, j), area, isAtOpenSide(mesh, i, j))) {
                    Point centre = patch.centre(mesh, i, j);
                    tally.locate(() -> String.format(
                            Locale.ROOT, "x = %.8g, y = %.8g on level %d", centre.x(), centre.y(), mesh.level()));
                }
            }
        }
    }

    private static boolean isAtOpenSide(Mesh mesh, int i, int j) {
        Domain domain = mesh.domain();
        return (i == 0 && domain.west() == Boundary.OPEN)
                || (j == 0 && domain.south() == Boundary.OPEN)
                || (i == mesh.cells().i1() - 1 && domain.east() == Boundary.OPEN)
                || (j == mesh.cells().j1() - 1 && domain.north() == Boundary.OPEN);
    }
}
