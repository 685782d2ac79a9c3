package org.jgeoclaw.amr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.CellSet;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Placement;
import org.jgeoclaw.grid.Ratio;

/** Decides where the patches of the levels go. */
final class Layout {
    private final Refinement refinement;
    private final Function<Level, CellSet> flagger;

    /** {@code flagger} gives the cells of a level that are to be refined. */
    Layout(Refinement refinement, Function<Level, CellSet> flagger) {
        this.refinement = refinement;
        this.flagger = flagger;
    }

    List<Placement> coarsest(Mesh mesh) {
        return arrange(List.of(new Placement(mesh.cells(), mesh.domain().bounds())), mesh, new Ratio(2, 2));
    }

    /**
     * New boxes for the levels finer than {@code base}, by level number. They are chosen from the finest up, so that
     * each level can make room for the next finer one. At most one level is added to those that exist.
     */
    Map<Integer, List<Placement>> finerThan(int base, List<Level> levels) {
        Map<Integer, List<Placement>> boxes = new HashMap<>();
        Nesting nesting = new Nesting(refinement, levels, base);
        for (int number = Math.min(levels.size(), refinement.levels() - 1); number >= base; number--) {
            Level level = levels.get(number - 1);
            CellSet flagged = flagger.apply(level);
            List<Box> twoFiner = Placement.cellsOf(boxes.getOrDefault(number + 2, List.of()));
            if (!twoFiner.isEmpty()) {
                flagged = flagged.union(shadow(twoFiner, level));
            }
            flagged = nesting.admissible(flagged.dilate(refinement.buffer()).foldInto(level.mesh()), number);
            List<CellSet> clusters = Clustering.cluster(flagged, refinement.efficiency());
            Mesh finer = level.mesh().refine(refinement.below(number));
            List<Placement> whole = new ArrayList<>();
            for (Box box : nesting.boxes(clusters, number)) {
                whole.add(new Placement(box, finer.bounds(box)));
            }
            boxes.put(number + 1, arrange(whole, finer, refinement.below(number)));
        }
        return boxes;
    }

    /** The cells of a level that must be refined for boxes two levels finer to be nested. */
    private CellSet shadow(List<Box> twoFiner, Level level) {
        int number = level.mesh().level();
        CellSet.Builder shadow = new CellSet.Builder();
        for (Box box : twoFiner) {
            shadow.add(box.coarsen(refinement.below(number + 1))
                    .grow(1)
                    .coarsen(refinement.below(number))
                    .grow(1));
        }
        return shadow.build().foldInto(level.mesh()).intersect(level.footprint());
    }

    /** Halves boxes until they are short enough, and puts the largest first, which evens out the threads' loads. */
    private List<Placement> arrange(List<Placement> boxes, Mesh mesh, Ratio grain) {
        List<Placement> arranged = new ArrayList<>();
        for (Placement box : boxes) {
            halve(box, mesh, grain, arranged);
        }
        arranged.sort(Comparator.comparingLong(
                box -> (box.cells().width() + 2L) * (box.cells().height() + 1L)));
        Collections.reverse(arranged);
        return arranged;
    }

    private void halve(Placement whole, Mesh mesh, Ratio grain, List<Placement> parts) {
        Box box = whole.cells();
        for (Axis axis : Axis.values()) {
            int half = box.length(axis) / 2 / grain.along(axis) * grain.along(axis);
            if (box.length(axis) + 2 * refinement.ghostWidth() > refinement.longestSide() && half > 0) {
                for (Placement part : whole.cut(axis, half, mesh)) {
                    halve(part, mesh, grain, parts);
                }
                return;
            }
        }
        parts.add(whole);
    }
}
