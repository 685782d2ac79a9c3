package org.jgeoclaw.numerics.wave.simd;

import static org.jgeoclaw.model.workspace.Slots.CELERITY;
import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.model.workspace.Slots.HU;
import static org.jgeoclaw.model.workspace.Slots.HV;
import static org.jgeoclaw.model.workspace.Slots.SCRATCH;
import static org.jgeoclaw.model.workspace.Slots.SPAN;
import static org.jgeoclaw.numerics.wave.simd.Lanes.LANES;
import static org.jgeoclaw.numerics.wave.simd.Lanes.load;
import static org.jgeoclaw.numerics.wave.simd.Lanes.positive;
import static org.jgeoclaw.numerics.wave.simd.Lanes.ramp;
import static org.jgeoclaw.numerics.wave.simd.Lanes.small;
import static org.jgeoclaw.numerics.wave.simd.Lanes.splat;
import static org.jgeoclaw.numerics.wave.simd.Lanes.sqrt;
import static org.jgeoclaw.numerics.wave.simd.Lanes.step;
import static org.jgeoclaw.numerics.wave.simd.Lanes.sum;

import jdk.incubator.vector.DoubleVector;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Scalars;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.numerics.wave.CellKernel;
import org.jgeoclaw.numerics.wave.ScalarCells;

/** {@link ScalarCells} in vector form. */
public final class VectorCells implements CellKernel {
    private final ScalarCells scalar;
    private final Water water;
    private final int fields;

    public VectorCells(ScalarCells scalar) {
        this.scalar = scalar;
        this.water = scalar.water();
        this.fields = scalar.fields();
    }

    @Override
    public void dryOut(double[] w, int from, int to) {
        if (shortfallLoop(w, water.dryTolerance(), from, to) != 0) {
            dryOutLoop(w, Slots.conserved(fields), from, to);
        }
    }

    @Override
    public boolean mayBeOverdrawn(double[] w, int from, int to) {
        return shortfallLoop(w, 0, from, to) != 0;
    }

    /** Zero if no cell is shallower than a depth. */
    private double shortfallLoop(double[] w, double depth, int from, int to) {
        DoubleVector tolerance = splat(depth);
        DoubleVector found = splat(0);
        for (int k = small(from); k < small(to); k += LANES) {
            found = found.add(ramp(tolerance.sub(load(w, H + k))));
        }
        return sum(found);
    }

    private void dryOutLoop(double[] w, int end, int from, int to) {
        DoubleVector tolerance = splat(water.dryTolerance());
        DoubleVector zero = splat(0);
        DoubleVector one = splat(1);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector h = load(w, H + k);
            DoubleVector kept = one.sub(step(tolerance.sub(h)));
            positive(h).intoArray(w, H + k);
            for (int slot = HU; slot != end; slot += SPAN) {
                load(w, slot + k).mul(kept).add(zero).intoArray(w, slot + k); // the sum makes a zero positive
            }
        }
    }

    @Override
    public void limitSpeed(double[] w, int from, int to) {
        if (water.speedLimit() < Double.POSITIVE_INFINITY && speedingLoop(w, from, to) != 0) {
            scalar.limitSpeed(w, from, to);
        }
    }

    private double speedingLoop(double[] w, int from, int to) {
        DoubleVector limit = splat(water.speedLimit());
        DoubleVector found = splat(0);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector most = limit.mul(load(w, H + k));
            DoubleVector hu = load(w, HU + k);
            DoubleVector hv = load(w, HV + k);
            found = found.add(ramp(hu.mul(hu).add(hv.mul(hv)).sub(most.mul(most))));
        }
        return sum(found);
    }

    @Override
    public void findPrimitives(double[] w, int from, int to) {
        primitivesLoop(w, fields * SPAN, from, to);
    }

    private void primitivesLoop(double[] w, int end, int from, int to) {
        DoubleVector tolerance = splat(water.dryTolerance());
        DoubleVector g = splat(water.gravity());
        DoubleVector one = splat(1);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector h = load(w, H + k);
            DoubleVector wet = step(h.sub(tolerance));
            DoubleVector depth = wet.mul(h);
            sqrt(g.mul(depth)).intoArray(w, CELERITY + k);
            DoubleVector inverse = wet.div(depth.add(one.sub(wet)));
            for (int field = SPAN; field != end; field += SPAN) {
                load(w, H + field + k).mul(inverse).intoArray(w, CELERITY + field + k);
            }
        }
    }

    @Override
    public void fill(double[] w, double value, int from, int to) {
        fillLoop(w, value, from, to);
    }

    private static void fillLoop(double[] w, double value, int from, int to) {
        DoubleVector values = splat(value);
        for (int k = from; k < to; k += LANES) {
            values.intoArray(w, k);
        }
    }

    @Override
    public void roughenBelow(double[] w, double top, double roughness, int from, int to) {
        roughenLoop(w, Scalars.clamp(top, -1 / Lanes.TINY, 1 / Lanes.TINY), roughness, from, to);
    }

    private static void roughenLoop(double[] w, double top, double roughness, int from, int to) {
        DoubleVector one = splat(1);
        DoubleVector tops = splat(top);
        DoubleVector values = splat(roughness);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector below = step(tops.sub(load(w, Slots.BOTTOM + k)));
            below.mul(values)
                    .add(one.sub(below).mul(load(w, Slots.ROUGHNESS + k)))
                    .intoArray(w, Slots.ROUGHNESS + k);
        }
    }

    @Override
    public void converge(double[] w, boolean momentumToo, int from, int to) {
        if (momentumToo) {
            scalar.converge(w, true, from, to);
        } else {
            convergeLoop(w, from, to);
        }
    }

    private void convergeLoop(double[] w, int from, int to) {
        DoubleVector tolerance = splat(water.dryTolerance());
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector h = load(w, H + k);
            DoubleVector gained = load(w, SCRATCH + k).mul(load(w, HV + k));
            positive(h.add(step(h.sub(tolerance)).mul(gained))).intoArray(w, H + k);
        }
    }

    @Override
    public void applyFriction(double[] w, double dt, double deepest, int from, int to) {
        seed(w, from, to);
        dragLoop(w, dt, deepest, from, to);
    }

    /** Not in vectors, since the compiler often fails to keep one in registers when it is reinterpreted as longs. */
    private static void seed(double[] w, int from, int to) {
        for (int k = from; k < to + LANES; k++) {
            w[SCRATCH + k] = ScalarCells.roughInverseCubeRoot(w[H + k] + ScalarCells.FILM);
        }
    }

    private static DoubleVector refinedLanewise(DoubleVector x, DoubleVector root) {
        DoubleVector e = splat(1).sub(x.mul(root).mul(root.mul(root)));
        return root.add(root.mul(e).mul(e.mul(e.mul(14.0 / 81).add(2.0 / 9)).add(1.0 / 3)));
    }

    private static void dragLoop(double[] w, double dt, double deepest, int from, int to) {
        DoubleVector one = splat(1);
        DoubleVector interval = splat(dt);
        DoubleVector limit = splat(Scalars.clamp(deepest, -1, 1 / Lanes.TINY));
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector hu = load(w, HU + k);
            DoubleVector hv = load(w, HV + k);
            DoubleVector h = load(w, H + k);
            DoubleVector film = h.add(ScalarCells.FILM);
            DoubleVector root = refinedLanewise(film, refinedLanewise(film, load(w, SCRATCH + k)));
            DoubleVector cube = root.mul(root).mul(root);
            DoubleVector drag = load(w, Slots.ROUGHNESS + k)
                    .mul(sqrt(hu.mul(hu).add(hv.mul(hv))))
                    .mul(cube.mul(cube).mul(root));
            DoubleVector kept = one.div(one.add(interval.mul(drag).mul(one.sub(step(h.sub(limit))))));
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
        for (int k = small(from); k < small(to); k += LANES) {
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
        for (int k = small(from); k < small(to); k += LANES) {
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
        for (int k = small(from); k < small(to); k += LANES) {
            load(w, values + k).mul(load(w, factors + k)).intoArray(w, products + k);
        }
    }
}
