package org.jgeoclaw.model.scheme;

import static org.jgeoclaw.model.scheme.Lanes.LANES;
import static org.jgeoclaw.model.scheme.Lanes.choose;
import static org.jgeoclaw.model.scheme.Lanes.less;
import static org.jgeoclaw.model.scheme.Lanes.load;
import static org.jgeoclaw.model.scheme.Lanes.max;
import static org.jgeoclaw.model.scheme.Lanes.min;
import static org.jgeoclaw.model.scheme.Lanes.splat;
import static org.jgeoclaw.model.scheme.Lanes.sqrt;
import static org.jgeoclaw.model.scheme.Lanes.sum;
import static org.jgeoclaw.model.scheme.Slots.CELERITY;
import static org.jgeoclaw.model.scheme.Slots.H;
import static org.jgeoclaw.model.scheme.Slots.HU;
import static org.jgeoclaw.model.scheme.Slots.HV;
import static org.jgeoclaw.model.scheme.Slots.SCRATCH;
import static org.jgeoclaw.model.scheme.Slots.SPAN;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.jgeoclaw.model.Water;

/** {@link ScalarCells} in vector form. */
final class VectorCells implements CellKernel {
    private final ScalarCells scalar;
    private final Water water;
    private final int fields;

    VectorCells(ScalarCells scalar) {
        this.scalar = scalar;
        this.water = scalar.water();
        this.fields = scalar.fields();
    }

    @Override
    public void dryOut(double[] w, int from, int to) {
        if (!(shallowestLoop(w, from, to) < water.dryTolerance())) {
            return;
        }
        for (int field = fields - 1; field >= 0; field--) {
            dryOutLoop(w, Slots.conserved(field), field == 0 ? 1 : 0, from, to);
        }
    }

    private static double shallowestLoop(double[] w, int from, int to) {
        DoubleVector least = splat(Double.POSITIVE_INFINITY);
        for (int k = from; k < to; k += LANES) {
            least = min(least, load(w, H + k));
        }
        return least.reduceLanes(VectorOperators.MIN);
    }

    /** In dry cells, sets a field to {@code share} of the depth, or of zero if that is negative. */
    private void dryOutLoop(double[] w, int slot, double share, int from, int to) {
        DoubleVector tolerance = splat(water.dryTolerance());
        DoubleVector zero = splat(0);
        DoubleVector kept = splat(share);
        for (int k = from; k < to; k += LANES) {
            DoubleVector h = load(w, H + k);
            choose(less(h, tolerance), max(zero, h).mul(kept), load(w, slot + k))
                    .intoArray(w, slot + k);
        }
    }

    @Override
    public void limitSpeed(double[] w, int from, int to) {
        if (speedingLoop(w, from, to) > 0) {
            scalar.limitSpeed(w, from, to);
        }
    }

    private double speedingLoop(double[] w, int from, int to) {
        DoubleVector limit = splat(water.speedLimit());
        DoubleVector one = splat(1);
        DoubleVector found = splat(0);
        for (int k = from; k < to; k += LANES) {
            DoubleVector most = limit.mul(load(w, H + k));
            DoubleVector hu = load(w, HU + k);
            DoubleVector hv = load(w, HV + k);
            found = choose(less(most.mul(most), hu.mul(hu).add(hv.mul(hv))), one, found);
        }
        return sum(found);
    }

    @Override
    public void findPrimitives(double[] w, int from, int to) {
        celerityLoop(w, from, to);
        for (int field = 3; field < fields; field++) {
            multiplyLoop(w, Slots.conserved(field), SCRATCH, Slots.specific(field), from, to);
        }
    }

    private void celerityLoop(double[] w, int from, int to) {
        DoubleVector tolerance = splat(water.dryTolerance());
        DoubleVector g = splat(water.gravity());
        DoubleVector zero = splat(0);
        DoubleVector one = splat(1);
        for (int k = from; k < to; k += LANES) {
            DoubleVector h = load(w, H + k);
            VectorMask<Double> wet = less(tolerance, h);
            choose(wet, sqrt(g.mul(h)), zero).intoArray(w, CELERITY + k);
            DoubleVector inverse = choose(wet, one.div(h), zero);
            inverse.intoArray(w, SCRATCH + k);
            load(w, HU + k).mul(inverse).intoArray(w, CELERITY + SPAN + k);
            load(w, HV + k).mul(inverse).intoArray(w, CELERITY + 2 * SPAN + k);
        }
    }

    @Override
    public void applyFriction(double[] w, double dt, double deepest, int from, int to) {
        seed(w, from, to);
        rootLoop(w, from, to);
        rootLoop(w, from, to);
        dragLoop(w, dt, deepest, from, to);
    }

    /** Not in vectors, since the compiler often fails to keep one in registers when it is reinterpreted as longs. */
    private static void seed(double[] w, int from, int to) {
        for (int k = from; k < to + LANES; k++) {
            double h = Scalars.max(ScalarCells.FILM, w[H + k]);
            w[SCRATCH + k] = ScalarCells.roughInverseCubeRoot(h);
            w[SCRATCH + SPAN + k] = h;
        }
    }

    private static void rootLoop(double[] w, int from, int to) {
        DoubleVector one = splat(1);
        DoubleVector first = splat(1.0 / 3);
        DoubleVector second = splat(2.0 / 9);
        DoubleVector third = splat(14.0 / 81);
        for (int k = from; k < to; k += LANES) {
            DoubleVector root = load(w, SCRATCH + k);
            DoubleVector e = one.sub(load(w, SCRATCH + SPAN + k).mul(root).mul(root.mul(root)));
            root.add(root.mul(e).mul(first.add(e.mul(second.add(e.mul(third))))))
                    .intoArray(w, SCRATCH + k);
        }
    }

    private static void dragLoop(double[] w, double dt, double deepest, int from, int to) {
        DoubleVector one = splat(1);
        DoubleVector step = splat(dt);
        DoubleVector limit = splat(deepest);
        for (int k = from; k < to; k += LANES) {
            DoubleVector hu = load(w, HU + k);
            DoubleVector hv = load(w, HV + k);
            DoubleVector root = load(w, SCRATCH + k);
            DoubleVector cube = root.mul(root).mul(root);
            DoubleVector drag = load(w, Slots.ROUGHNESS + k)
                    .mul(sqrt(hu.mul(hu).add(hv.mul(hv))))
                    .mul(cube.mul(cube).mul(root));
            DoubleVector kept = choose(less(limit, load(w, H + k)), one, one.div(one.add(step.mul(drag))));
            hu.mul(kept).intoArray(w, HU + k);
            hv.mul(kept).intoArray(w, HV + k);
        }
    }

    @Override
    public void turn(double[] w, int normal, int vector, int normalPart, int tangentialPart, int from, int to) {
        turnLoop(w, normal, vector, normalPart, tangentialPart, from, to);
    }

    private static void turnLoop(
            double[] w, int normal, int vector, int normalPart, int tangentialPart, int from, int to) {
        for (int k = from; k < to; k += LANES) {
            DoubleVector cos = load(w, normal + k);
            DoubleVector sin = load(w, normal + SPAN + k);
            DoubleVector x = load(w, vector + k);
            DoubleVector y = load(w, vector + SPAN + k);
            cos.mul(x).add(sin.mul(y)).intoArray(w, normalPart + k);
            cos.mul(y).sub(sin.mul(x)).intoArray(w, tangentialPart + k);
        }
    }

    @Override
    public void turnBack(double[] w, int normal, int normalPart, int tangentialPart, int vector, int from, int to) {
        turnBackLoop(w, normal, normalPart, tangentialPart, vector, from, to);
    }

    private static void turnBackLoop(
            double[] w, int normal, int normalPart, int tangentialPart, int vector, int from, int to) {
        for (int k = from; k < to; k += LANES) {
            DoubleVector cos = load(w, normal + k);
            DoubleVector sin = load(w, normal + SPAN + k);
            DoubleVector n = load(w, normalPart + k);
            DoubleVector t = load(w, tangentialPart + k);
            cos.mul(n).sub(sin.mul(t)).intoArray(w, vector + k);
            cos.mul(t).add(sin.mul(n)).intoArray(w, vector + SPAN + k);
        }
    }

    @Override
    public void multiply(double[] w, int values, int factors, int products, int from, int to) {
        multiplyLoop(w, values, factors, products, from, to);
    }

    private static void multiplyLoop(double[] w, int values, int factors, int products, int from, int to) {
        for (int k = from; k < to; k += LANES) {
            load(w, values + k).mul(load(w, factors + k)).intoArray(w, products + k);
        }
    }
}
