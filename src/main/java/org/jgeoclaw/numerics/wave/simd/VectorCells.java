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
    public void dryOut(double[] work, int from, int to) {
        if (shortfallLoop(work, water.dryTolerance(), from, to) != 0) {
            dryOutLoop(work, Slots.conserved(fields), from, to);
        }
    }

    @Override
    public boolean mayBeOverdrawn(double[] work, int from, int to) {
        return shortfallLoop(work, 0, from, to) != 0;
    }

    /** Returns zero if no cell is shallower than the given depth. */
    private double shortfallLoop(double[] work, double depth, int from, int to) {
        DoubleVector tolerance = splat(depth);
        DoubleVector found = splat(0);
        for (int k = small(from); k < small(to); k += LANES) {
            found = found.add(ramp(tolerance.sub(load(work, H + k))));
        }
        return sum(found);
    }

    private void dryOutLoop(double[] work, int end, int from, int to) {
        DoubleVector tolerance = splat(water.dryTolerance());
        DoubleVector zero = splat(0);
        DoubleVector one = splat(1);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector h = load(work, H + k);
            DoubleVector kept = one.sub(step(tolerance.sub(h)));
            positive(h).intoArray(work, H + k);
            for (int slot = HU; slot != end; slot += SPAN) {
                load(work, slot + k).mul(kept).add(zero).intoArray(work, slot + k); // the sum makes a zero positive
            }
        }
    }

    @Override
    public void limitSpeed(double[] work, int from, int to) {
        if (water.speedLimit() < Double.POSITIVE_INFINITY && speedingLoop(work, from, to) != 0) {
            scalar.limitSpeed(work, from, to);
        }
    }

    private double speedingLoop(double[] work, int from, int to) {
        DoubleVector limit = splat(water.speedLimit());
        DoubleVector found = splat(0);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector most = limit.mul(load(work, H + k));
            DoubleVector hu = load(work, HU + k);
            DoubleVector hv = load(work, HV + k);
            found = found.add(ramp(hu.mul(hu).add(hv.mul(hv)).sub(most.mul(most))));
        }
        return sum(found);
    }

    @Override
    public void findPrimitives(double[] work, int from, int to) {
        primitivesLoop(work, fields * SPAN, from, to);
    }

    private void primitivesLoop(double[] work, int end, int from, int to) {
        DoubleVector tolerance = splat(water.dryTolerance());
        DoubleVector g = splat(water.gravity());
        DoubleVector one = splat(1);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector h = load(work, H + k);
            DoubleVector wet = step(h.sub(tolerance));
            DoubleVector depth = wet.mul(h);
            sqrt(g.mul(depth)).intoArray(work, CELERITY + k);
            DoubleVector inverse = wet.div(depth.add(one.sub(wet)));
            for (int field = SPAN; field != end; field += SPAN) {
                load(work, H + field + k).mul(inverse).intoArray(work, CELERITY + field + k);
            }
        }
    }

    @Override
    public void fill(double[] work, double value, int from, int to) {
        fillLoop(work, value, from, to);
    }

    private static void fillLoop(double[] work, double value, int from, int to) {
        DoubleVector values = splat(value);
        for (int k = from; k < to; k += LANES) {
            values.intoArray(work, k);
        }
    }

    @Override
    public void roughenBelow(double[] work, double top, double roughness, int from, int to) {
        roughenLoop(work, Scalars.clamp(top, -1 / Lanes.TINY, 1 / Lanes.TINY), roughness, from, to);
    }

    private static void roughenLoop(double[] work, double top, double roughness, int from, int to) {
        DoubleVector one = splat(1);
        DoubleVector tops = splat(top);
        DoubleVector values = splat(roughness);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector below = step(tops.sub(load(work, Slots.BOTTOM + k)));
            below.mul(values)
                    .add(one.sub(below).mul(load(work, Slots.ROUGHNESS + k)))
                    .intoArray(work, Slots.ROUGHNESS + k);
        }
    }

    @Override
    public void converge(double[] work, boolean momentumToo, int from, int to) {
        if (momentumToo) {
            scalar.converge(work, true, from, to);
        } else {
            convergeLoop(work, from, to);
        }
    }

    private void convergeLoop(double[] work, int from, int to) {
        DoubleVector tolerance = splat(water.dryTolerance());
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector h = load(work, H + k);
            DoubleVector gained = load(work, SCRATCH + k).mul(load(work, HV + k));
            positive(h.add(step(h.sub(tolerance)).mul(gained))).intoArray(work, H + k);
        }
    }

    @Override
    public void applyFriction(double[] work, double dt, double deepest, int from, int to) {
        seed(work, from, to);
        dragLoop(work, dt, deepest, from, to);
    }

    /**
     * Finds first guesses of the inverse cube roots. This is scalar code, since the compiler often fails to keep a
     * vector in registers when it is reinterpreted as longs.
     */
    private static void seed(double[] work, int from, int to) {
        for (int k = from; k < to + LANES; k++) {
            work[SCRATCH + k] = ScalarCells.roughInverseCubeRoot(work[H + k] + ScalarCells.FILM);
        }
    }

    private static DoubleVector refinedLanewise(DoubleVector x, DoubleVector root) {
        DoubleVector e = splat(1).sub(x.mul(root).mul(root.mul(root)));
        return root.add(root.mul(e).mul(e.mul(e.mul(14.0 / 81).add(2.0 / 9)).add(1.0 / 3)));
    }

    private static void dragLoop(double[] work, double dt, double deepest, int from, int to) {
        DoubleVector one = splat(1);
        DoubleVector interval = splat(dt);
        DoubleVector limit = splat(Scalars.clamp(deepest, -1, 1 / Lanes.TINY));
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector hu = load(work, HU + k);
            DoubleVector hv = load(work, HV + k);
            DoubleVector h = load(work, H + k);
            DoubleVector film = h.add(ScalarCells.FILM);
            DoubleVector root = refinedLanewise(film, refinedLanewise(film, load(work, SCRATCH + k)));
            DoubleVector cube = root.mul(root).mul(root);
            DoubleVector drag = load(work, Slots.ROUGHNESS + k)
                    .mul(sqrt(hu.mul(hu).add(hv.mul(hv))))
                    .mul(cube.mul(cube).mul(root));
            DoubleVector kept = one.div(one.add(interval.mul(drag).mul(one.sub(step(h.sub(limit))))));
            hu.mul(kept).intoArray(work, HU + k);
            hv.mul(kept).intoArray(work, HV + k);
        }
    }

    @Override
    public void turn(double[] work, int normal, int vector, int normalPart, int tangentialPart, int from, int to) {
        turnLoop(work, normal, vector, normalPart, tangentialPart, from, to);
    }

    private static void turnLoop(
            double[] work, int normal, int vector, int normalPart, int tangentialPart, int from, int to) {
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector cos = load(work, normal + k);
            DoubleVector sin = load(work, normal + SPAN + k);
            DoubleVector x = load(work, vector + k);
            DoubleVector y = load(work, vector + SPAN + k);
            cos.mul(x).add(sin.mul(y)).intoArray(work, normalPart + k);
            cos.mul(y).sub(sin.mul(x)).intoArray(work, tangentialPart + k);
        }
    }

    @Override
    public void turnBack(double[] work, int normal, int normalPart, int tangentialPart, int vector, int from, int to) {
        turnBackLoop(work, normal, normalPart, tangentialPart, vector, from, to);
    }

    private static void turnBackLoop(
            double[] work, int normal, int normalPart, int tangentialPart, int vector, int from, int to) {
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector cos = load(work, normal + k);
            DoubleVector sin = load(work, normal + SPAN + k);
            DoubleVector n = load(work, normalPart + k);
            DoubleVector t = load(work, tangentialPart + k);
            cos.mul(n).sub(sin.mul(t)).intoArray(work, vector + k);
            cos.mul(t).add(sin.mul(n)).intoArray(work, vector + SPAN + k);
        }
    }

    @Override
    public void multiply(double[] work, int values, int factors, int products, int from, int to) {
        multiplyLoop(work, values, factors, products, from, to);
    }

    private static void multiplyLoop(double[] work, int values, int factors, int products, int from, int to) {
        for (int k = small(from); k < small(to); k += LANES) {
            load(work, values + k).mul(load(work, factors + k)).intoArray(work, products + k);
        }
    }
}
