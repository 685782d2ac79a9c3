package org.jgeoclaw.simulation.initial;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Sorts numbered wet cells into connected bodies of water, and finds the level at which each would come to rest. */
final class WaterBodies {
    /**
     * A body's surface reaches a level if its range of elevations comes within this fraction of its greatest depth of
     * it.
     */
    private static final double SLACK = 1e-3;

    private final double seaLevel;
    private final int[] parents;
    private final Map<Integer, Body> bodies = new HashMap<>();

    private static final class Body {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        double deepest;
        double area;
        double volume;
        double presumed;
        boolean goesOn;

        boolean reaches(double level) {
            return lowest - SLACK * deepest <= level && level <= highest + SLACK * deepest;
        }
    }

    WaterBodies(int cells, double seaLevel) {
        this.seaLevel = seaLevel;
        parents = IntStream.range(0, cells).toArray();
    }

    /** Records that water can flow between two cells. All cells must be joined before any is described. */
    void join(int first, int second) {
        parents[root(second)] = root(first);
    }

    private int root(int cell) {
        int k = cell;
        while (parents[k] != k) {
            parents[k] = parents[parents[k]];
            k = parents[k];
        }
        return k;
    }

    /**
     * Adds a wet cell to the statistics of its body of water.
     *
     * @param presumed the cell's rest level according to the survey of a coarser level, or else sea level
     * @param atEdge whether the cell's water continues into cells that only the coarser survey covers
     */
    void describe(int cell, double depth, double bottom, double area, double presumed, boolean atEdge) {
        Body body = bodies.computeIfAbsent(root(cell), unused -> new Body());
        double surface = depth + bottom;
        body.lowest = Math.min(body.lowest, surface);
        body.highest = Math.max(body.highest, surface);
        body.area += area;
        body.volume += area * surface;
        body.goesOn |= atEdge && presumed > bottom;
        if (depth > body.deepest) {
            body.deepest = depth;
            body.presumed = presumed;
        }
    }

    /**
     * The rest level of a cell's body of water. The body keeps its presumed level if its surface reaches that level or
     * it continues beyond the survey. Otherwise it is the sea if its surface passes through sea level, and else it
     * rests at its mean surface.
     */
    double restLevel(int cell) {
        Body body = bodies.get(root(cell));
        if (body == null) {
            throw new IllegalArgumentException("the cell was not described");
        }
        if (body.goesOn || body.reaches(body.presumed)) {
            return body.presumed;
        }
        return body.reaches(seaLevel) ? seaLevel : body.volume / body.area;
    }
}
