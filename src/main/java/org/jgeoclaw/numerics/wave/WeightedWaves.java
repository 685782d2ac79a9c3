package org.jgeoclaw.numerics.wave;

import static org.jgeoclaw.model.workspace.Slots.SPAN;

import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.WavePattern;

/**
 * The method for a pattern whose fields have {@link WavePattern#weighted weights}, as those of two layers have. Its waves
 * need not be in the order of their speeds, and one that stands still goes wholly to the left, as in GeoClaw.
 */
public record WeightedWaves(ScalarWaves plain) implements WaveKernel {
    @Override
    public WavePattern waves() {
        return plain.waves();
    }

    @Override
    public void measureFaces(double[] work, Sweep sweep, double dtOverSpacing, int from, int to) {
        plain.measureFaces(work, sweep, dtOverSpacing, from, to);
        for (int wave = 0; wave < waves().count(); wave++) {
            for (int k = from; k < to; k++) {
                double s = work[waves().speed(wave) + k];
                int entered = s > 0 ? k : k - sweep.along();
                double courant = dtOverSpacing * work[Slots.INVERSE_CAPACITY + entered] * Math.abs(s);
                work[Slots.COURANT + k] = Math.max(work[Slots.COURANT + k], courant);
            }
        }
    }

    @Override
    public double greatestCourant(double[] work, int from, int to) {
        return plain.greatestCourant(work, from, to);
    }

    @Override
    public void limit(double[] work, Sweep sweep, int wave, int from, int to) {
        WavePattern waves = waves();
        Limiter limiter = plain.scheme().limiters().get(wave);
        double order = plain.scheme().secondOrder() ? 1 : 0;
        for (int k = from; k < to; k++) {
            double s = work[waves.speed(wave) + k];
            int upwind = s > 0 ? k - sweep.along() : k + sweep.along();
            double norm = 0;
            double projection = 0;
            for (int field = 0; field < waves.fields(); field++) {
                int entry = waves.entry(wave, field);
                if (entry >= 0) {
                    double weighted = waves.weight(field) * waves.weight(field) * work[entry + k];
                    norm += weighted * work[entry + k];
                    projection += weighted * work[entry + upwind];
                }
            }
            double phi = limiter.apply(projection / (norm + ScalarWaves.LEAST_NORM));
            work[Slots.CORRECTION + wave * SPAN + k] =
                    order * (Math.copySign(1, s) - s * work[Slots.MESH_RATIO + k]) * phi;
            work[Slots.LEFT_SHARE + wave * SPAN + k] = s > 0 ? 0 : 1;
        }
    }

    @Override
    public void assemble(double[] work, Sweep sweep, int field, int from, int to) {
        plain.assemble(work, sweep, field, from, to);
    }

    @Override
    public boolean update(double[] work, int field, int rowLength, double dtOverDx, double dtOverDy, int from, int to) {
        return plain.update(work, field, rowLength, dtOverDx, dtOverDy, from, to);
    }
}
