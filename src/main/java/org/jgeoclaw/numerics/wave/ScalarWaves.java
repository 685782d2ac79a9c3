package org.jgeoclaw.numerics.wave;

import static org.jgeoclaw.model.workspace.Scalars.greater;
import static org.jgeoclaw.model.workspace.Scalars.max;
import static org.jgeoclaw.model.workspace.Slots.SPAN;

import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.model.workspace.Scalars;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.WavePattern;

/** The scalar form of {@link WaveKernel}. */
public record ScalarWaves(WavePattern waves, Scheme scheme) implements WaveKernel {
    /** Added to a wave's squared norm, so that the limiter's ratio is zero where there is no wave. */
    public static final double LEAST_NORM = 1e-300;

    /**
     * Rounds a tiny value to zero. Ahead of a wave the flow decays towards zero, and processors are slow with subnormal
     * numbers.
     */
    public static double withoutDust(double value) {
        return (value + Scalars.GRAIN) - Scalars.GRAIN;
    }

    @Override
    public void measureFaces(double[] work, Sweep sweep, double dtOverSpacing, int from, int to) {
        for (int k = from; k < to; k++) {
            double left = dtOverSpacing * work[Slots.INVERSE_CAPACITY + k - sweep.along()];
            double right = dtOverSpacing * work[Slots.INVERSE_CAPACITY + k];
            double slowest = work[waves.speed(0) + k];
            double fastest = greater(
                    work[waves.speed(waves.count() - 1) + k],
                    work[waves.speed(WavePattern.FASTEST_OF_SHALLOW_WATER) + k]);
            // GeoClaw uses the mean of the two cells' ratios only at second order.
            work[Slots.MESH_RATIO + k] = scheme.secondOrder() ? 0.5 * left + 0.5 * right : left;
            work[Slots.COURANT + k] = greater(right * fastest, -left * slowest);
        }
    }

    @Override
    public double greatestCourant(double[] work, int from, int to) {
        double greatest = 0;
        for (int k = from; k < to; k++) {
            greatest = max(greatest, work[Slots.COURANT + k]);
        }
        return greatest;
    }

    /**
     * The correction is (sign(s) - s dt/dx) phi(theta) Z, where Z is the wave and theta the projection of the upwind
     * wave on it.
     */
    @Override
    public void limit(double[] work, Sweep sweep, int wave, int from, int to) {
        Limiter limiter = scheme.limiters().get(wave);
        double order = scheme.secondOrder() ? 1 : 0;
        int first = waves.firstEntry(wave);
        int end = waves.firstEntry(wave + 1);
        for (int k = from; k < to; k++) {
            double s = work[waves.speed(wave) + k];
            int upwind = s > STANDING ? k - sweep.along() : k + sweep.along();
            double norm = 0;
            double projection = 0;
            for (int entry = first; entry < end; entry += SPAN) {
                norm += work[entry + k] * work[entry + k];
                projection += work[entry + k] * work[entry + upwind];
            }
            double phi = limiter.apply(projection * (1 / (norm + LEAST_NORM)));
            double sign = s < -STANDING ? -1 : 1;
            work[Slots.CORRECTION + wave * SPAN + k] = order * (sign - s * work[Slots.MESH_RATIO + k]) * phi;
            work[Slots.LEFT_SHARE + wave * SPAN + k] = s < -STANDING ? 1 : s > STANDING ? 0 : 0.5;
        }
    }

    @Override
    public void assemble(double[] work, Sweep sweep, int field, int from, int to) {
        int[] entries = waves.entriesOf(field);
        int[] owners = waves.wavesOf(field);
        int leftFlux = Slots.of(Slots.LEFT_FLUX, sweep.axis(), sweep.unturn(field));
        int rightFlux = Slots.of(Slots.RIGHT_FLUX, sweep.axis(), sweep.unturn(field));
        double carried = scheme.transverseCorrection();
        for (int k = from; k < to; k++) {
            double left = 0;
            double right = 0;
            double correction = 0;
            for (int n = 0; n < entries.length; n++) {
                double z = work[entries[n] + k];
                double leftPart = work[Slots.LEFT_SHARE + owners[n] + k] * z;
                left += leftPart;
                right += z - leftPart;
                correction += work[Slots.CORRECTION + owners[n] + k] * z;
            }
            double ratio = work[Slots.MESH_RATIO + k];
            work[leftFlux + k] = 0.5 * correction + left;
            work[rightFlux + k] = 0.5 * correction - right;
            work[Slots.INTO_LEFT + field * SPAN + k] = ratio * (left + carried * correction);
            work[Slots.INTO_RIGHT + field * SPAN + k] = ratio * (right - carried * correction);
        }
    }

    @Override
    public boolean update(double[] work, int field, int rowLength, double dtOverDx, double dtOverDy, int from, int to) {
        int slot = Slots.conserved(field);
        boolean finite = true;
        for (int k = from; k < to; k++) {
            double outflow = dtOverDx * divergence(work, Axis.X, field, 1, k)
                    + dtOverDy * divergence(work, Axis.Y, field, rowLength, k);
            double q = work[slot + k] - work[Slots.INVERSE_CAPACITY + k] * outflow;
            work[slot + k] = withoutDust(q);
            finite &= Double.isFinite(q);
        }
        return finite;
    }

    /** The flux out through a cell's high face minus the flux in through its low face. */
    private static double divergence(double[] work, Axis axis, int field, int step, int k) {
        int up = Slots.of(Slots.UP, axis, field) + k;
        int down = Slots.of(Slots.DOWN, axis, field) + k;
        double normal = work[Slots.of(Slots.LEFT_FLUX, axis, field) + k + step]
                - work[Slots.of(Slots.RIGHT_FLUX, axis, field) + k];
        return normal - 0.5 * ((work[up] + work[down + step]) - (work[up - step] + work[down]));
    }
}
