package org.jgeoclaw.physics.swe;

import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.model.workspace.WavePattern;

/**
 * Reduces three waves to two, as one-dimensional GeoClaw does: the corrector of the momentum flux is added to the
 * gravity wave on the side towards which it moves.
 */
record TwoWaves(SystemKernel threeWaves, WavePattern waves) implements SystemKernel {
    @Override
    public void solveFaces(double[] work, Sweep sweep, int from, int to) {
        threeWaves.solveFaces(work, sweep, from, to);
        int speed = waves.speed(1);
        int corrector = waves.entry(1, 1);
        int left = waves.entry(0, 1);
        int right = waves.entry(2, 1);
        for (int k = from; k < to; k++) {
            work[(work[speed + k] > 0 ? right : left) + k] += work[corrector + k];
            work[corrector + k] = 0;
        }
    }

    @Override
    public void splitTransverse(double[] work, Sweep sweep, int from, int to) {
        threeWaves.splitTransverse(work, sweep, from, to);
    }
}
