package org.jgeoclaw.model;

import java.util.function.IntPredicate;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Shapes;
import org.jspecify.annotations.Nullable;

/**
 * Transfers a one-layer state between a coarse and a fine level so that a sea at rest stays at rest (LeVeque, George
 * and Berger, Acta Numerica 2011, section 9).
 *
 * <p>The surface elevation is transferred, not the depth. Every other field that has fluxes is treated as a momentum:
 * it is conserved where all the cells are wet, and never gives a velocity outside the range of the coarse neighbours. A
 * field without fluxes is the depth times a property of the water, such as its pressure, and that property is
 * interpolated. Inert fields are interpolated as they are, and never averaged.
 *
 * @param ghostsAgree whether each ghost cell is filled independently of the other fine cells in its coarse cell. In
 *     GeoClaw its value depends on which of those cells its patch contains, so two patches can disagree about the flux
 *     between them
 */
public record SurfaceTransfer(Water water, FieldLayout layout, boolean ghostsAgree) implements LevelTransfer {
    public SurfaceTransfer {
        if (layout.layers() > 1) {
            throw new IllegalArgumentException("a model of several layers needs its own transfer between levels");
        }
    }

    @Override
    public void interpolate(
            Block coarse, Ratio ratio, Block fine, Box cells, @Nullable Shapes families, Purpose purpose, Shore shore) {
        Box parents = cells.coarsen(ratio);
        Family family = new Family(coarse, ratio, fine, families, shore);
        for (int j = parents.j0(); j < parents.j1(); j++) {
            for (int i = parents.i0(); i < parents.i1(); i++) {
                family.select(i, j, cells);
                family.interpolate(purpose);
            }
        }
    }

    @Override
    public void average(Patch fine, Ratio ratio, Patch coarse, Box cells) {
        double[][] q = fine.state();
        double[] h = q[Field.DEPTH];
        double[] hu = q[Field.X_MOMENTUM];
        double[] hv = q[Field.Y_MOMENTUM];
        double[] bottom = fine.bottom();
        Shapes shapes = fine.shapes();
        double dry = water.dryTolerance();
        int held = layout.heldFields();
        // For each fine cell in a coarse one: its offset, its capacity, and its weight, which is zero if it is dry.
        int[] offsets = new int[ratio.x() * ratio.y()];
        double[] capacities = new double[offsets.length];
        double[] weights = new double[offsets.length];
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int n = 0; n < offsets.length; n++) {
                offsets[n] = n / ratio.x() * fine.stride() + n % ratio.x();
                capacities[n] = fine.metrics().capacity(j * ratio.y() + n / ratio.x());
            }
            double capacity = coarse.metrics().capacity(j);
            int corner = fine.index(cells.i0() * ratio.x(), j * ratio.y());
            for (int cell = coarse.index(cells.i0(), j), end = cell + cells.width();
                    cell < end;
                    cell++, corner += ratio.x()) {
                int wetCount = 0;
                double wetArea = 0;
                double volume = 0;
                double surface = 0;
                double eastward = 0;
                double northward = 0;
                for (int n = 0; n < offsets.length; n++) {
                    int k = corner + offsets[n];
                    double area = shapes == null ? capacities[n] : shapes.capacity(k);
                    volume += area * h[k];
                    weights[n] = 0;
                    if (h[k] > dry) {
                        weights[n] = area;
                        wetCount++;
                        wetArea += area;
                        surface += area * (h[k] + bottom[k]);
                        eastward += area * hu[k];
                        northward += area * hv[k];
                    }
                }
                // Choose the depth that keeps the wet cells' mean surface, but no more than their mean depth.
                double depth = 0;
                double share = 0;
                if (wetCount > 0) {
                    double weight = 1 / (shapes == null ? wetCount * capacity : wetArea);
                    depth = Math.min(Math.max(surface * weight - coarse.bottom()[cell], 0), volume * weight);
                    share = depth / volume;
                }
                coarse.state()[Field.DEPTH][cell] = depth;
                coarse.state()[Field.X_MOMENTUM][cell] = share * eastward;
                coarse.state()[Field.Y_MOMENTUM][cell] = share * northward;
                for (int field = 3; field < held; field++) {
                    coarse.state()[field][cell] = share * weightedSum(q[field], corner, offsets, weights);
                }
            }
        }
    }

    private static double weightedSum(double[] values, int corner, int[] offsets, double[] weights) {
        double sum = 0;
        for (int n = 0; n < offsets.length; n++) {
            sum += weights[n] * values[corner + offsets[n]];
        }
        return sum;
    }

    /** The minmod slope through three values. */
    private static double slope(double before, double here, double after) {
        double down = here - before;
        double up = after - here;
        return down * up > 0 ? (Math.abs(down) < Math.abs(up) ? down : up) : 0;
    }

    /** One coarse cell (the parent), and those of its fine cells that are to be filled. */
    private final class Family {
        private final Block coarse;
        private final Ratio ratio;
        private final Block fine;
        private final @Nullable Shapes families;
        private final Shore shore;
        /** The offset of each fine column's or row's centre from the family's centroid, in coarse cell widths. */
        private final double[] offsetX;

        private final double[] offsetY;
        private final int held = layout.heldFields();
        private int parent;
        /** The parent's neighbours: west, east, south and north. The parent itself replaces a solid neighbour. */
        private final int[] neighbours = new int[4];

        private int i0;
        private int j0;
        private int corner;
        private int a0;
        private int a1;
        private int b0;
        private int b1;

        Family(Block coarse, Ratio ratio, Block fine, @Nullable Shapes families, Shore shore) {
            this.families = families;
            this.shore = shore;
            this.coarse = coarse;
            this.ratio = ratio;
            this.fine = fine;
            offsetX = new double[ratio.x()];
            offsetY = new double[ratio.y()];
            measureFrom(offsetX, 0.5);
            measureFrom(offsetY, 0.5);
        }

        private static void measureFrom(double[] offsets, double origin) {
            for (int n = 0; n < offsets.length; n++) {
                offsets[n] = (n + 0.5) / offsets.length - origin;
            }
        }

        void select(int i, int j, Box wanted) {
            i0 = i * ratio.x();
            j0 = j * ratio.y();
            parent = coarse.index(i, j);
            corner = fine.index(i0, j0);
            a0 = Math.max(0, wanted.i0() - i0);
            a1 = Math.min(ratio.x(), wanted.i1() - i0);
            b0 = Math.max(0, wanted.j0() - j0);
            b1 = Math.min(ratio.y(), wanted.j1() - j0);
            Shapes shapes = coarse.shapes();
            for (int n = 0; n < 4; n++) {
                int neighbour = parent + (n < 2 ? 1 : coarse.stride()) * (2 * (n & 1) - 1);
                neighbours[n] = shapes != null && shapes.isSolid(neighbour) ? parent : neighbour;
            }
            if (families != null) {
                balance(families);
            }
        }

        /** Measures the offsets from the centroid of the fine cells, so that a slope adds nothing to their total. */
        private void balance(Shapes shapes) {
            double total = 0;
            double momentX = 0;
            double momentY = 0;
            for (int b = 0; b < ratio.y(); b++) {
                for (int a = 0; a < ratio.x(); a++) {
                    double capacity = shapes.capacity(shapes.index(i0 + a, j0 + b));
                    total += capacity;
                    momentX += capacity * (a + 0.5);
                    momentY += capacity * (b + 0.5);
                }
            }
            measureFrom(offsetX, momentX / (total * ratio.x()));
            measureFrom(offsetY, momentY / (total * ratio.y()));
        }

        /** The area-weighted mean depth of the cells being filled, times their number. */
        private double evenTotal(Shapes shapes) {
            double area = 0;
            double volume = 0;
            for (int b = b0; b < b1; b++) {
                for (int a = a0; a < a1; a++) {
                    double capacity = shapes.capacity(shapes.index(i0 + a, j0 + b));
                    area += capacity;
                    volume += capacity * fine.state()[Field.DEPTH][corner + b * fine.stride() + a];
                }
            }
            return volume / area * (a1 - a0) * (b1 - b0);
        }

        void interpolate(Purpose purpose) {
            double[] h = fine.state()[Field.DEPTH];
            double[] bottom = fine.bottom();
            double surface = surface(parent);
            double slopeX = slope(surface(neighbours[0]), surface, surface(neighbours[1]));
            double slopeY = slope(surface(neighbours[2]), surface, surface(neighbours[3]));
            double total = 0;
            boolean allWet = true;
            IntPredicate staysDry =
                    families != null && families.isSolid(families.index(i0, j0)) ? cell -> true : shore.staysDry();
            for (int b = b0; b < b1; b++) {
                for (int a = a0, k = corner + b * fine.stride() + a0; a < a1; a++, k++) {
                    double depth = surface + offsetX[a] * slopeX + offsetY[b] * slopeY - bottom[k];
                    h[k] = depth < 0 || (staysDry != null && staysDry.test(k)) ? 0 : depth;
                    total += h[k];
                    allWet &= h[k] > water.dryTolerance();
                }
            }
            total = families == null ? total : evenTotal(families);
            for (int field = 1; field < fine.state().length; field++) {
                if (field >= held) {
                    interpolateValue(field);
                } else if (field >= layout.fluxFields()) {
                    interpolateProperty(field);
                } else if (ghostsAgree && purpose == Purpose.GHOST_CELLS) {
                    interpolateLinearly(field, true);
                } else if (!allWet || !interpolateLinearly(field, false)) {
                    spreadEvenly(field, total, purpose);
                }
            }
        }

        private void interpolateValue(int field) {
            double[] from = coarse.state()[field];
            double slopeX = slope(from[neighbours[0]], from[parent], from[neighbours[1]]);
            double slopeY = slope(from[neighbours[2]], from[parent], from[neighbours[3]]);
            double[] to = fine.state()[field];
            for (int b = b0; b < b1; b++) {
                for (int a = a0, k = corner + b * fine.stride() + a0; a < a1; a++, k++) {
                    to[k] = from[parent] + offsetX[a] * slopeX + offsetY[b] * slopeY;
                }
            }
        }

        private void interpolateProperty(int field) {
            double value = property(field, parent);
            double slopeX = slope(property(field, neighbours[0]), value, property(field, neighbours[1]));
            double slopeY = slope(property(field, neighbours[2]), value, property(field, neighbours[3]));
            double[] h = fine.state()[Field.DEPTH];
            double[] to = fine.state()[field];
            for (int b = b0; b < b1; b++) {
                for (int a = a0, k = corner + b * fine.stride() + a0; a < a1; a++, k++) {
                    to[k] = h[k] * (value + offsetX[a] * slopeX + offsetY[b] * slopeY);
                }
            }
        }

        private double property(int field, int cell) {
            double h = coarse.state()[Field.DEPTH][cell];
            return h > water.dryTolerance() ? coarse.state()[field][cell] / h : 0;
        }

        private double surface(int cell) {
            double h = coarse.state()[Field.DEPTH][cell];
            return h > water.dryTolerance()
                    ? h + coarse.bottom()[cell]
                    : shore.stillSurface().applyAsDouble(cell);
        }

        /**
         * Interpolates a momentum with limited slopes. If a velocity falls outside the range of the coarse cell and its
         * wet neighbours, it is clipped to that range if {@code clips}, and otherwise this returns false.
         */
        private boolean interpolateLinearly(int field, boolean clips) {
            double[] from = coarse.state()[field];
            double[] depth = coarse.state()[Field.DEPTH];
            double least = depth[parent] > water.dryTolerance() ? from[parent] / depth[parent] : 0;
            double most = least;
            for (int neighbour : neighbours) {
                if (depth[neighbour] > water.dryTolerance()) {
                    double velocity = from[neighbour] / depth[neighbour];
                    least = velocity < least ? velocity : least;
                    most = velocity > most ? velocity : most;
                }
            }
            double slopeX = slope(from[neighbours[0]], from[parent], from[neighbours[1]]);
            double slopeY = slope(from[neighbours[2]], from[parent], from[neighbours[3]]);
            double[] h = fine.state()[Field.DEPTH];
            double[] to = fine.state()[field];
            for (int b = b0; b < b1; b++) {
                for (int a = a0, k = corner + b * fine.stride() + a0; a < a1; a++, k++) {
                    to[k] = from[parent] + offsetX[a] * slopeX + offsetY[b] * slopeY;
                    double velocity = to[k] / h[k];
                    if (clips && !(h[k] > water.dryTolerance())) {
                        to[k] = 0;
                    } else if (velocity < least || velocity > most) {
                        if (!clips) {
                            return false;
                        }
                        to[k] = h[k] * (velocity < least ? least : most);
                    }
                }
            }
            return true;
        }

        /** Gives all the fine cells one velocity. */
        private void spreadEvenly(int field, double totalDepth, Purpose purpose) {
            int count = (a1 - a0) * (b1 - b0);
            double parentDepth = coarse.state()[Field.DEPTH][parent];
            double floor = purpose == Purpose.GHOST_CELLS ? parentDepth : parentDepth / count;
            double velocity = totalDepth > water.dryTolerance()
                    ? coarse.state()[field][parent] / Math.max(totalDepth / count, floor)
                    : 0;
            double[] h = fine.state()[Field.DEPTH];
            double[] to = fine.state()[field];
            for (int b = b0; b < b1; b++) {
                for (int a = a0, k = corner + b * fine.stride() + a0; a < a1; a++, k++) {
                    to[k] = velocity * h[k];
                }
            }
        }
    }
}
