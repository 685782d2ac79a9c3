package org.jgeoclaw.numerics.wave;

import org.jgeoclaw.model.workspace.Slots;

/**
 * Dries, slows and finds the primitives of each of several layers. The slots of a layer are three further on than those
 * of the one above, so a kernel for one layer does the next if its range is moved that far. Source terms act on the top
 * layer alone.
 */
public record LayeredCells(CellKernel top, int layers) implements CellKernel {
    private static final int LAYER = 3 * Slots.SPAN;

    @Override
    public void dryOut(double[] w, int from, int to) {
        for (int layer = 0; layer < layers; layer++) {
            top.dryOut(w, from + layer * LAYER, to + layer * LAYER);
        }
    }

    @Override
    public boolean mayBeOverdrawn(double[] w, int from, int to) {
        return top.mayBeOverdrawn(w, from, to);
    }

    @Override
    public void limitSpeed(double[] w, int from, int to) {
        for (int layer = 0; layer < layers; layer++) {
            top.limitSpeed(w, from + layer * LAYER, to + layer * LAYER);
        }
    }

    @Override
    public void findPrimitives(double[] w, int from, int to) {
        for (int layer = 0; layer < layers; layer++) {
            top.findPrimitives(w, from + layer * LAYER, to + layer * LAYER);
        }
    }

    @Override
    public void fill(double[] w, double value, int from, int to) {
        top.fill(w, value, from, to);
    }

    @Override
    public void roughenBelow(double[] w, double ceiling, double roughness, int from, int to) {
        top.roughenBelow(w, ceiling, roughness, from, to);
    }

    @Override
    public void converge(double[] w, boolean momentumToo, int from, int to) {
        top.converge(w, momentumToo, from, to);
    }

    @Override
    public void applyFriction(double[] w, double dt, double deepest, int from, int to) {
        top.applyFriction(w, dt, deepest, from, to);
    }

    @Override
    public void turn(double[] w, int normal, int vector, int normalPart, int tangentialPart, int from, int to) {
        top.turn(w, normal, vector, normalPart, tangentialPart, from, to);
    }

    @Override
    public void turnBack(double[] w, int normal, int normalPart, int tangentialPart, int vector, int from, int to) {
        top.turnBack(w, normal, normalPart, tangentialPart, vector, from, to);
    }

    @Override
    public void multiply(double[] w, int values, int factors, int products, int from, int to) {
        top.multiply(w, values, factors, products, from, to);
    }
}
