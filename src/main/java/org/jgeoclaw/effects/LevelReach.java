package org.jgeoclaw.effects;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.amr.FlaggingCriteria;
import org.jgeoclaw.amr.Region;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.RuledRectangle;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Scenario;

/** The finest level that the regions let a place have. A patch may still spill over from a neighbouring place. */
final class LevelReach {
    private final List<Mesh> meshes;
    private final List<Region> regions;
    private final Survey survey;

    /** Whether anything but a region can ask for refinement. */
    private final boolean flags;

    LevelReach(Scenario scenario, Survey survey) {
        this.survey = survey;
        meshes = scenario.refinement().meshes(scenario.mesh());
        regions = scenario.refinement().regions();
        FlaggingCriteria criteria = scenario.refinement().criteria();
        Atmosphere atmosphere = scenario.method().forcing().atmosphere();
        flags = criteria.waveTolerance() < Double.POSITIVE_INFINITY
                || !criteria.speedTolerances().isEmpty()
                || criteria.limits() != null
                || scenario.method().forcing().adjoint() != null
                || (atmosphere != null && atmosphere.refinement().inForce())
                || survey.has(Routines.Kind.FLAGGING);
    }

    /** Whether a shape overlaps any cell of a box, by the same test that flagging uses. */
    static boolean meets(RuledRectangle shape, Mesh mesh, Box cells) {
        boolean[] met = {false};
        shape.forEachOverlap(mesh, cells, box -> met[0] |= !box.isEmpty());
        return met[0];
    }

    /** The cell that holds a point, or is nearest to it. */
    static Box cell(Mesh mesh, double x, double y) {
        int i = (int) Math.max(0, Math.min(mesh.cells().i1() - 1, (x - mesh.x(0)) / mesh.dx()));
        int j = (int) Math.max(0, Math.min(mesh.cells().j1() - 1, (y - mesh.y(0)) / mesh.dy()));
        return new Box(i, j, i + 1, j + 1);
    }

    /** The mesh of the finest level that a point may have at any time of the run between two times. */
    Mesh finest(double x, double y, double from, double to) {
        int level = 1;
        double first = Math.max(from, survey.start());
        double last = Math.min(to, survey.end());
        while (level < meshes.size() && mayRefine(meshes.get(level - 1), x, y, first, last)) {
            level++;
        }
        return meshes.get(level - 1);
    }

    private boolean mayRefine(Mesh mesh, double x, double y, double from, double to) {
        Box cell = cell(mesh, x, y);
        List<Region> forbidding = new ArrayList<>();
        for (Region region : regions) {
            if (region.maxLevel() > 0
                    && region.start() <= to
                    && from <= region.end()
                    && meets(region.shape(), mesh, cell)) {
                if (mesh.level() < (flags ? region.maxLevel() : region.minLevel())) {
                    return true;
                }
                forbidding.add(region);
            }
        }
        return flags && !lastThroughout(forbidding, from, to);
    }

    /**
     * Whether some regions together cover the whole of a time interval. A region that lasts until 1e9, as is customary
     * in setrun, counts as lasting for ever, which matters in a run that is measured in steps.
     */
    private static boolean lastThroughout(List<Region> some, double from, double to) {
        double covered = Double.NEGATIVE_INFINITY;
        for (int pass = 0; pass < some.size(); pass++) {
            for (Region region : some) {
                if (region.start() <= Math.max(from, covered)) {
                    covered = Math.max(covered, region.end());
                }
            }
        }
        return covered >= Math.min(to, Math.max(from, 1e9));
    }
}
