package org.jgeoclaw.physics.forcing;

import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.model.workspace.Slots.HU;
import static org.jgeoclaw.model.workspace.Slots.HV;

import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.numerics.step.Tile;
import org.jgeoclaw.numerics.step.TileSource;
import org.jgeoclaw.numerics.wave.CellKernel;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.physics.storm.DragLaw;
import org.jgeoclaw.physics.storm.Eye;
import org.jgeoclaw.physics.storm.Fix;
import org.jgeoclaw.physics.storm.Ground;
import org.jgeoclaw.physics.storm.Storm;

/** The wind's drag on wet cells, by a forward Euler step. */
record WindStress(Atmosphere atmosphere, double dryTolerance) implements TileSource {
    @Override
    public void apply(Tile tile, Patch patch, double time, double dt, CellKernel kernel) {
        Box cells = tile.interior();
        Storm storm = atmosphere.drag() == DragLaw.POWELL ? atmosphere.storm() : null;
        Eye eye = storm == null ? null : storm.eye(time);
        double heading = eye == null ? 0 : eye.heading();
        double[] u = patch.own()[atmosphere.windField()];
        double[] v = patch.own()[atmosphere.windField() + 1];
        double[] work = tile.work;
        double factor = dt * atmosphere.air().density() / atmosphere.waterDensity();
        for (int j = cells.j0(); j < cells.j1(); j++) {
            int k = tile.index(cells.i0(), j);
            for (int i = cells.i0(), cell = patch.index(i, j); i < cells.i1(); i++, cell++, k++) {
                if (work[H + k] > dryTolerance) {
                    double angle = storm == null || eye == null
                            ? 0
                            : angle(storm.ground(), eye.fix(), heading, patch.centre(patch.mesh(), i, j));
                    double speed = atmosphere.windSpeed(patch, cell);
                    double push = factor * atmosphere.drag().coefficient(speed, angle) * speed;
                    work[HU + k] += push * u[cell];
                    work[HV + k] += push * v[cell];
                }
            }
        }
    }

    private static double angle(Ground ground, Fix eye, double heading, Point place) {
        double turn = Math.toDegrees(Math.atan2(place.y() - eye.y(), ground.eastOf(eye.x(), place.x())) - heading);
        return turn < 0 ? turn + 360 : turn;
    }
}
