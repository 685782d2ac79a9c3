package org.jgeoclaw.numerics.wave;

import org.jgeoclaw.model.workspace.Slots;

/**
 * Applies drying and the speed limit, and finds the primitives, in each of several layers. A layer's slots come three
 * after those of the layer above, so a one-layer kernel works on the next layer if its range is shifted that far.
 * Source terms act on the top layer alone.
 */
public record LayeredCells(CellKernel top, int layers) implements CellKernel {
    private static final int LAYER = 3 * Slots.SPAN;

    @Override
    public void dryOut(double[] work, int from, int to) {
        for (int layer = 0; layer < layers; layer++) {
            top.dryOut(work, from + layer * LAYER, to + layer * LAYER);
        }
    }

    @Override
    public boolean mayBeOverdrawn(double[] work, int from, int to) {
        return top.mayBeOverdrawn(work, from, to);
    }

    @Override
    public void limitSpeed(double[] work, int from, int to) {
        for (int layer = 0; layer < layers; layer++) {
            top.limitSpeed(work, from + layer * LAYER, to + layer * LAYER);
        }
    }

    @Override
    public void findPrimitives(double[] work, int from, int to) {
        for (int layer = 0; layer < layers; layer++) {
            top.findPrimitives(work, from + layer * LAYER, to + layer * LAYER);
        }
    }

    @Override
    public void fill(double[] work, double value, int from, int to) {
        top.fill(work, value, from, to);
    }

    @Override
    public void roughenBelow(double[] work, double ceiling, double roughness, int from, int to) {
        top.roughenBelow(work, ceiling, roughness, from, to);
    }

    @Override
    public void converge(double[] work, boolean momentumToo, int from, int to) {
        top.converge(work, momentumToo, from, to);
    }

    @Override
    public void applyFriction(double[] work, double dt, double deepest, int from, int to) {
        top.applyFriction(work, dt, deepest, from, to);
    }

    @Override
    public void turn(double[] work, int normal, int vector, int normalPart, int tangentialPart, int from, int to) {
        top.turn(work, normal, vector, normalPart, tangentialPart, from, to);
    }

    @Override
    public void turnBack(double[] work, int normal, int normalPart, int tangentialPart, int vector, int from, int to) {
        top.turnBack(work, normal, normalPart, tangentialPart, vector, from, to);
    }

    @Override
    public void multiply(double[] work, int values, int factors, int products, int from, int to) {
        top.multiply(work, values, factors, products, from, to);
    }
}
