package org.jgeoclaw.simulation.monitor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.physics.forcing.Method;
import org.jgeoclaw.scenario.Arrival;
import org.jgeoclaw.scenario.FgmaxGrid;
import org.jgeoclaw.scenario.Scenario;

/**
 * Keeps the maxima of one fgmax grid up to date.
 *
 * <p>A point on an edge is sampled from the patches on both sides. The work is therefore divided by points and not by
 * patches: one thread samples a leaf of the {@link PointTree} from all the patches that reach it, in their order.
 */
final class FgmaxMonitor {
    /** A patch also samples the points that lie outside it by up to this fraction of a cell. */
    private static final double MARGIN = 0.01;

    /** About how many points are looked at in one piece of work. */
    private static final int POINTS_PER_PIECE = 4096;

    private final FgmaxGrid grid;
    private final Method method;
    private final Workers workers;
    private final PointTree tree;
    private final Maxima maxima;
    private final Arrival arrival;
    private final ArrivalLevels arrivalLevels;

    /**
     * The visits that each level needs, by level number. Each plan is made when first needed, and lasts until a
     * regridding.
     */
    private final Map<Integer, List<List<Visit>>> plans = new HashMap<>();

    /** A leaf, and a patch that may hold some of its points. */
    private record Visit(PointTree.Node leaf, PatchProbe probe, Rectangle reach) {}

    FgmaxMonitor(FgmaxGrid grid, Scenario scenario, Workers workers) {
        this.grid = grid;
        this.method = scenario.method();
        this.workers = workers;
        tree = new PointTree(grid.points());
        arrival = scenario.fixedGrids().arrival();
        arrivalLevels = new ArrivalLevels(scenario);
        maxima = new Maxima(grid, tree, scenario.refinement().levels(), arrivalLevels.vary());
    }

    Maxima maxima() {
        return maxima;
    }

    /** Drops the plans of level {@code first} and all finer levels. It must be called whenever those levels change. */
    void forgetLevels(int first) {
        plans.keySet().removeIf(number -> number >= first);
    }

    /**
     * Updates the maxima from a level that is about to step, if a check is due. The level's ghost cells must be filled.
     */
    void observe(Level level, double dt) {
        int number = level.mesh().level();
        double end = level.time() + dt;
        if (number < grid.coarsestLevel()
                || end < grid.start()
                || end > grid.end()
                || end < maxima.lastCheck[number] + grid.leastInterval()
                || isSuperseded(number)) {
            return;
        }
        maxima.lastCheck[number] = end;
        List<List<Visit>> pieces = plans.computeIfAbsent(number, unused -> plan(level));
        for (Look look : workers.map(pieces, piece -> new Look(number, level.time()).at(piece))) {
            maxima.misjudged[number] += look.misjudged;
            maxima.greatestMisjudgement = Math.max(maxima.greatestMisjudgement, look.greatestMisjudgement);
            for (int coarser = 0; coarser < number; coarser++) {
                maxima.pointsOnLevel[coarser] -= look.takenFrom[coarser];
                maxima.pointsOnLevel[number] += look.takenFrom[coarser];
            }
        }
    }

    /** Whether every point has been seen on a finer level. */
    private boolean isSuperseded(int number) {
        for (int level = 0; level <= number; level++) {
            if (maxima.pointsOnLevel[level] > 0) {
                return false;
            }
        }
        return true;
    }

    /** The visits that a level needs, in pieces that share no leaf. */
    private List<List<Visit>> plan(Level level) {
        List<Visit> visits = new ArrayList<>();
        for (Patch patch : level.patches()) {
            PatchProbe probe = new PatchProbe(level, patch, method);
            Rectangle reach = probe.reach(MARGIN);
            tree.forLeaves(reach, leaf -> visits.add(new Visit(leaf, probe, reach)));
        }
        visits.sort(Comparator.comparingInt(visit -> visit.leaf.from()));
        List<List<Visit>> pieces = new ArrayList<>();
        for (int first = 0, n = 0, points = 0; n < visits.size(); n++) {
            PointTree.Node leaf = visits.get(n).leaf;
            points += leaf.to() - leaf.from();
            if (n + 1 == visits.size()
                    || (points >= POINTS_PER_PIECE && visits.get(n + 1).leaf.from() > leaf.from())) {
                pieces.add(visits.subList(first, n + 1));
                first = n + 1;
                points = 0;
            }
        }
        return pieces;
    }

    /** One thread's check of some points, on one level at one time. */
    private final class Look {
        private final int level;
        private final double time;
        private final Water water = method.model().water();
        private final int[] cells = new int[grid.bilinear() ? 4 : 1];
        private final double[] weights = {1, 0, 0, 0};
        private final double[] values = new double[5];

        /** For each coarser level, how many points had it as their finest level until this check. */
        final int[] takenFrom;

        /**
         * The number of points whose arrival is measured from sea level by default, although their water moved with the
         * floor.
         */
        int misjudged;

        double greatestMisjudgement;

        Look(int level, double time) {
            this.level = level;
            this.time = time;
            takenFrom = new int[level];
        }

        Look at(List<Visit> visits) {
            for (Visit visit : visits) {
                for (int slot = visit.leaf.from(); slot < visit.leaf.to(); slot++) {
                    if (visit.reach.contains(tree.x[slot], tree.y[slot])) {
                        measure(visit.probe, slot);
                        remember(slot);
                    }
                }
            }
            return this;
        }

        /** Finds the monitored quantities at a point. They are computed in each cell, and then interpolated. */
        private void measure(PatchProbe probe, int slot) {
            if (grid.bilinear()) {
                probe.surround(tree.x[slot], tree.y[slot], cells, weights);
            } else {
                cells[0] = probe.cell(tree.x[slot], tree.y[slot]);
            }
            double depth = 0;
            double speed = 0;
            double momentum = 0;
            double flux = 0;
            for (int n = 0; n < cells.length; n++) {
                double h = probe.depth(cells[n]);
                double s = grid.quantities() > 1 ? probe.speed(cells[n]) : 0;
                depth += weights[n] * h;
                speed += weights[n] * s;
                momentum += weights[n] * (h * s);
                flux += weights[n] * (h * s * s);
            }
            values[0] = depth;
            values[1] = speed;
            values[2] = momentum;
            values[3] = flux;
            values[4] = -depth;
            if (Double.isNaN(maxima.bottoms[level][slot])) {
                maxima.bottoms[level][slot] = bottom(probe);
            }
            if (arrivalLevels.vary() && Double.isNaN(maxima.stillLevels[level][slot])) {
                maxima.stillLevels[level][slot] = stillLevel(probe, slot);
            }
        }

        private double bottom(PatchProbe probe) {
            double bottom = 0;
            for (int n = 0; n < cells.length; n++) {
                bottom += weights[n] * probe.bottom(cells[n]);
            }
            return bottom;
        }

        /** The reference level for the arrival at a point. It is consistent with the bottom that was recorded there. */
        private double stillLevel(PatchProbe probe, int slot) {
            double recorded = maxima.bottoms[level][slot];
            // The two bottoms differ only after a restart from a checkpoint of the first release, which has bottoms but
            // no reference levels.
            double lift = recorded - bottom(probe);
            for (int n = 0; n < cells.length; n++) {
                lift += weights[n] * arrivalLevels.lift(probe.patch(), cells[n], time);
            }
            double sea = water.seaLevel();
            boolean dry = values[0] <= water.dryTolerance();
            boolean behindDike = dry && arrivalLevels.isBehindDike(tree.x[slot], tree.y[slot]);
            double local = behindDike
                    ? Math.min(sea, recorded)
                    : Arrival.localLevel(sea, lift, dry, values[0] + recorded, grid.arrivalHeight());
            double taken = arrival.level(sea, local, behindDike);
            if (arrival == Arrival.LOCAL_ON_LAND
                    && !behindDike
                    && Arrival.matters(sea, local, recorded, Math.max(grid.arrivalHeight(), water.dryTolerance()))) {
                misjudged++;
                greatestMisjudgement = Math.max(greatestMisjudgement, Math.abs(taken - local));
            }
            return taken;
        }

        /**
         * Updates a point's maxima and arrival time. A finer level starts the maxima afresh, but the arrival is the
         * first that any level has seen.
         */
        private void remember(int slot) {
            int finest = maxima.finest[slot];
            for (int n = 0; level >= finest && n < grid.quantities(); n++) {
                if (level > finest || values[n] > maxima.greatest[n][slot]) {
                    maxima.greatest[n][slot] = values[n];
                    maxima.times[n][slot] = time;
                }
            }
            if (level > finest) {
                takenFrom[finest]++;
                maxima.finest[slot] = (short) level;
            }
            double still = arrivalLevels.vary() ? maxima.stillLevels[level][slot] : water.seaLevel();
            if (Double.isNaN(maxima.arrivals[slot])
                    && values[0] > water.dryTolerance()
                    && values[0] + maxima.bottoms[level][slot] > still + grid.arrivalHeight()) {
                maxima.arrivals[slot] = time;
            }
        }
    }
}
