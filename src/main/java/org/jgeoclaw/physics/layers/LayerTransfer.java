package org.jgeoclaw.physics.layers;

import static org.jgeoclaw.physics.layers.TwoLayers.LOWER;

import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Shapes;
import org.jgeoclaw.model.LevelTransfer;
import org.jspecify.annotations.Nullable;

/**
 * Carries two layers between a coarse and a fine level, the lower one first. As with one layer, it is a layer's top that
 * is carried and not its depth, and no velocity is made that the coarse neighbours do not span.
 */
record LayerTransfer(TwoLayers layers) implements LevelTransfer {
    @Override
    public void interpolate(
            Block coarse, Ratio ratio, Block fine, Box cells, @Nullable Shapes families, Purpose purpose, Shore shore) {
        Box parents = cells.coarsen(ratio);
        for (int j = parents.j0(); j < parents.j1(); j++) {
            for (int i = parents.i0(); i < parents.i1(); i++) {
                Box children = new Box(i, j, i + 1, j + 1).refine(ratio).intersect(cells);
                Family family = new Family(layers, coarse, coarse.index(i, j), ratio, fine, children, purpose);
                family.fill(LOWER, layers.lower());
                family.fill(0, layers.upper());
            }
        }
    }

    @Override
    public void average(Patch fine, Ratio ratio, Patch coarse, Box cells) {
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int i = cells.i0(); i < cells.i1(); i++) {
                Box children = new Box(i, j, i + 1, j + 1).refine(ratio);
                double capacity = coarse.metrics().capacity(j);
                average(LOWER, fine, children, coarse, coarse.index(i, j), capacity);
                average(0, fine, children, coarse, coarse.index(i, j), capacity);
            }
        }
    }

    private void average(int first, Patch fine, Box children, Patch coarse, int parent, double capacity) {
        double[][] q = fine.state();
        int wetCount = 0;
        double volume = 0;
        double top = 0;
        double eastward = 0;
        double northward = 0;
        double wetArea = 0;
        for (int j = children.j0(); j < children.j1(); j++) {
            double area = fine.metrics().capacity(j);
            for (int k = fine.index(children.i0(), j), end = k + children.width(); k < end; k++) {
                volume += area * q[first][k];
                if (q[first][k] > layers.water().dryTolerance()) {
                    wetCount++;
                    wetArea += area;
                    top += area * (q[first][k] + base(fine, first, k));
                    eastward += area * q[first + 1][k];
                    northward += area * q[first + 2][k];
                }
            }
        }
        double depth = 0;
        double share = 0;
        if (wetCount > 0) {
            double area = layers.consistent() ? wetArea : wetCount * capacity;
            depth = Math.max(top / area - base(coarse, first, parent), 0);
            // Where the lower layer ends, GeoClaw's limit to the mean depth dents the surface of the upper one.
            if (!(layers.consistent() && first == 0 && wetCount == children.area())) {
                depth = Math.min(depth, volume / area);
            }
            share = depth / volume;
        }
        coarse.state()[first][parent] = depth;
        coarse.state()[first + 1][parent] = share * eastward;
        coarse.state()[first + 2][parent] = share * northward;
    }

    /** The elevation that a layer lies on. */
    private static double base(Block block, int first, int cell) {
        return block.bottom()[cell] + (first == LOWER ? 0 : block.state()[LOWER][cell]);
    }

    /** One coarse cell, and those of its fine cells that are wanted. */
    private static final class Family {
        private final TwoLayers layers;
        private final double dry;
        private final Block coarse;
        private final int parent;
        private final Block fine;
        private final Purpose purpose;

        /** Whether to follow GeoClaw's ghost cells, which mix up the layers' masses and the fields' slopes. */
        private final boolean mixed;

        /** The parent's neighbours: west, east, south and north. */
        private final int[] neighbours;

        /** Each fine cell's place in its block, and its centre's distances from the parent's, in coarse cells. */
        private final int[] children;

        private final double[] offsetX;
        private final double[] offsetY;

        private double slopeX;
        private double slopeY;

        Family(TwoLayers layers, Block coarse, int parent, Ratio ratio, Block fine, Box cells, Purpose purpose) {
            this.layers = layers;
            this.coarse = coarse;
            this.parent = parent;
            this.fine = fine;
            this.purpose = purpose;
            dry = layers.water().dryTolerance();
            mixed = purpose == Purpose.GHOST_CELLS && !layers.consistent();
            neighbours = new int[] {parent - 1, parent + 1, parent - coarse.stride(), parent + coarse.stride()};
            children = new int[(int) cells.area()];
            offsetX = new double[children.length];
            offsetY = new double[children.length];
            for (int n = 0; n < children.length; n++) {
                int i = cells.i0() + n % cells.width();
                int j = cells.j0() + n / cells.width();
                children[n] = fine.index(i, j);
                offsetX[n] = (Math.floorMod(i, ratio.x()) + 0.5) / ratio.x() - 0.5;
                offsetY[n] = (Math.floorMod(j, ratio.y()) + 0.5) / ratio.y() - 0.5;
            }
        }

        void fill(int first, TwoLayers.Layer layer) {
            double top = top(first, layer, parent);
            slopeX = slope(top(first, layer, neighbours[0]), top, top(first, layer, neighbours[1]), 0);
            slopeY = slope(top(first, layer, neighbours[2]), top, top(first, layer, neighbours[3]), 0);
            if (mixed) { // GeoClaw's ghost cells give the slope along y the sign of that along x
                slopeY = Math.copySign(slopeY, top(first, layer, neighbours[1]) - top(first, layer, neighbours[0]));
            }
            double[] h = fine.state()[first];
            double total = 0;
            boolean allWet = true;
            for (int n = 0; n < children.length; n++) {
                int k = children[n];
                h[k] = Math.max(0, top + offsetX[n] * slopeX + offsetY[n] * slopeY - base(fine, first, k));
                total += h[k];
                allWet &= h[k] > dry;
            }
            slopeX /= layer.density();
            slopeY /= layer.density();
            for (int field = first + 1; field < first + LOWER; field++) {
                double[] from = coarse.state()[field];
                // At an extremum GeoClaw's ghost cells keep the slope of the field before.
                slopeX = slope(from[neighbours[0]], from[parent], from[neighbours[1]], mixed ? slopeX : 0);
                slopeY = slope(from[neighbours[2]], from[parent], from[neighbours[3]], mixed ? slopeY : 0);
                if (!allWet || !interpolateLinearly(first, field)) {
                    spreadEvenly(first, field, total);
                }
            }
        }

        /** A dry coarse cell counts as having the layer's top at rest, so that fine cells below that fill. */
        private double top(int first, TwoLayers.Layer layer, int cell) {
            double h = coarse.state()[first][cell];
            return h > dry ? h + base(coarse, first, cell) : layer.surface();
        }

        /** The minmod slope through three values, if the middle one is no extremum. */
        private static double slope(double before, double here, double after, double otherwise) {
            double down = here - before;
            double up = after - here;
            return down * up > 0 ? Math.copySign(Math.min(Math.abs(down), Math.abs(up)), up) : otherwise;
        }

        /** What a coarse cell's momentum is divided by for a velocity. GeoClaw's ghost cells take the upper mass. */
        private double inertia(int first, int cell) {
            return mixed && first == LOWER
                    ? layers.densityRatio() * coarse.state()[0][cell]
                    : coarse.state()[first][cell];
        }

        /** Returns false if that gives a velocity outside the range of the coarse cell and its wet neighbours. */
        private boolean interpolateLinearly(int first, int field) {
            double[] from = coarse.state()[field];
            double least = inertia(first, parent) > dry ? from[parent] / inertia(first, parent) : 0;
            double most = least;
            for (int neighbour : neighbours) {
                if (inertia(first, neighbour) > dry) {
                    least = Math.min(least, from[neighbour] / inertia(first, neighbour));
                    most = Math.max(most, from[neighbour] / inertia(first, neighbour));
                }
            }
            double[] to = fine.state()[field];
            for (int n = 0; n < children.length; n++) {
                int k = children[n];
                to[k] = from[parent] + offsetX[n] * slopeX + offsetY[n] * slopeY;
                double velocity = to[k] / fine.state()[first][k];
                if (velocity < least || velocity > most) {
                    return false;
                }
            }
            return true;
        }

        /** Gives all the fine cells one velocity. */
        private void spreadEvenly(int first, int field, double totalDepth) {
            double least = inertia(first, parent) / (purpose == Purpose.GHOST_CELLS ? 1 : children.length);
            double velocity = totalDepth > dry
                    ? coarse.state()[field][parent] / Math.max(totalDepth / children.length, least)
                    : 0;
            for (int k : children) {
                fine.state()[field][k] = velocity * fine.state()[first][k];
            }
        }
    }
}
