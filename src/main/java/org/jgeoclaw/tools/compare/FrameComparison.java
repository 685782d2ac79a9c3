package org.jgeoclaw.tools.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jgeoclaw.io.results.CellReader;
import org.jgeoclaw.io.results.FrameFile;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Names;

/**
 * Compares two frames cell by cell, on every level on which both have the cell. Where only one side is refined, the
 * coarser level is compared instead, since it holds the mean of the finer cells.
 */
final class FrameComparison {
    private final FrameFile first;
    private final FrameFile second;
    private final Item item;
    private final Fields fields;
    private final Sides sides;
    private long shared;
    private long alone;

    FrameComparison(Item item, FrameFile first, FrameFile second, Criteria criteria, Sides sides) {
        this.item = item;
        this.first = named(first, second);
        this.second = named(second, first);
        this.sides = sides;
        fields = new Fields(item, this.first.columns(), this.second.columns(), Set.of(), criteria, sides);
    }

    /** Gives a frame with unnamed columns the other frame's column names, if both have the same number of columns. */
    private static FrameFile named(FrameFile frame, FrameFile other) {
        return isUnnamed(frame) && frame.columns().size() == other.columns().size()
                ? frame.withColumns(other.columns())
                : frame;
    }

    private static boolean isUnnamed(FrameFile frame) {
        return frame.columns().stream().anyMatch(Names::isUnknown);
    }

    List<Finding> findings() {
        FrameFile.Layer coarsest = first.levels().get(0);
        FrameFile.Layer counterpart = second.levels().get(0);
        if (first.dimensions() != second.dimensions() || !coarsest.hasCellsOf(counterpart)) {
            return List.of(
                    fields.whole(Verdict.DIFFER, "other grids: " + sides.contrast(describe(first), describe(second))));
        }
        if ((isUnnamed(first) || isUnnamed(second))
                && (first.columns().size() != second.columns().size()
                        || !fields.criteria().fields().isEmpty())) {
            return List.of(fields.whole(
                    Verdict.MISSING, "its columns cannot be named without the run's fgout_grids.data beside it"));
        }
        List<Finding> findings = new ArrayList<>();
        if (!fields.criteria().sameTime(first.time(), second.time())) {
            findings.add(new Finding(
                    item,
                    Names.TIME,
                    Verdict.DIFFER,
                    sides.contrast(
                            Figure.full(first.time().value()),
                            Figure.full(second.time().value()))));
        }
        compare(coarsest, counterpart);
        if (alone > 0) {
            findings.add(fields.whole(Verdict.MISSING, "other domains: " + alone + " cells are on one side only"));
            alone = 0;
        }
        compareFinerLevels();
        findings.addAll(fields.findings());
        if (alone > 0) {
            findings.add(fields.refinement(alone, alone + shared, "cells are refined on one side only"));
        }
        return findings;
    }

    private static String describe(FrameFile frame) {
        FrameFile.Layer level = frame.levels().get(0);
        String corner = Figure.full(level.west().value());
        String size = Figure.full(level.dx().value());
        return frame.dimensions() == 1
                ? "cells of " + size + " from " + corner
                : "cells of " + size + " by " + Figure.full(level.dy().value()) + " from (" + corner + ", "
                        + Figure.full(level.south().value()) + ")";
    }

    /** Compares the levels above the first. They are paired by cell size, since the refinement ratios may differ. */
    private void compareFinerLevels() {
        List<FrameFile.Layer> left = new ArrayList<>(finer(second));
        for (FrameFile.Layer level : finer(first)) {
            Optional<FrameFile.Layer> match =
                    left.stream().filter(level::hasCellsOf).findFirst();
            if (match.isPresent()) {
                left.remove(match.get());
                compare(level, match.get());
            } else {
                inspect(true, first, level);
            }
        }
        left.forEach(level -> inspect(false, second, level));
    }

    private static List<FrameFile.Layer> finer(FrameFile frame) {
        return frame.levels().subList(1, frame.levels().size());
    }

    private void compare(FrameFile.Layer ofFirst, FrameFile.Layer ofSecond) {
        try (CellReader a = first.open(ofFirst);
                CellReader b = second.open(ofSecond)) {
            Supplier<String> placeA = () -> place(ofFirst, a);
            Supplier<String> placeB = () -> place(ofSecond, b);
            boolean moreA = a.next();
            boolean moreB = b.next();
            while (moreA || moreB) {
                int order = !moreA ? 1 : !moreB ? -1 : order(a, b);
                if (order == 0) {
                    shared++;
                    fields.add(a.row(), b.row(), placeA);
                } else {
                    alone++;
                    fields.inspect(order < 0, order < 0 ? a.row() : b.row(), order < 0 ? placeA : placeB);
                }
                moreA = order <= 0 ? a.next() : moreA;
                moreB = order >= 0 ? b.next() : moreB;
            }
        }
    }

    private static int order(CellReader a, CellReader b) {
        return a.j() != b.j() ? Integer.compare(a.j(), b.j()) : Integer.compare(a.i(), b.i());
    }

    private void inspect(boolean isFirst, FrameFile frame, FrameFile.Layer level) {
        try (CellReader cells = frame.open(level)) {
            while (cells.next()) {
                alone++;
                fields.inspect(isFirst, cells.row(), () -> place(level, cells));
            }
        }
    }

    private String place(FrameFile.Layer level, CellReader cells) {
        String x = Figure.full(level.x(cells.i()));
        if (first.dimensions() == 1) {
            return "x = " + x;
        }
        return "(" + x + ", " + Figure.full(level.y(cells.j())) + ")"
                + (level.number() > 0 ? " on level " + level.number() : "");
    }
}
