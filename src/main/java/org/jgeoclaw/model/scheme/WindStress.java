package org.jgeoclaw.model.scheme;

import static org.jgeoclaw.model.scheme.Slots.H;
import static org.jgeoclaw.model.scheme.Slots.HU;
import static org.jgeoclaw.model.scheme.Slots.HV;

import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.storm.Atmosphere;
import org.jgeoclaw.storm.DragLaw;
import org.jgeoclaw.storm.Eye;
import org.jgeoclaw.storm.Fix;
import org.jgeoclaw.storm.Ground;
import org.jgeoclaw.storm.Storm;

/** The wind's drag on wet cells, by a forward Euler step. */
record WindStress(Atmosphere atmosphere, double dryTolerance) {

    /** {@code time} is the start of the step. */
    void apply(Tile tile, Patch patch, Box cells, double time, double dt) {
        Storm storm = atmosphere.drag() == DragLaw.POWELL ? atmosphere.storm() : null;
        Eye eye = storm == null ? null : storm.eye(time);
        double heading = eye == null ? 0 : eye.heading();
        double[] u = patch.own()[atmosphere.windField()];
        double[] v = patch.own()[atmosphere.windField() + 1];
        double[] w = tile.w;
        double factor = dt * atmosphere.air().density() / atmosphere.waterDensity();
        for (int j = cells.j0(); j < cells.j1(); j++) {
            int k = tile.index(cells.i0(), j);
            for (int i = cells.i0(), cell = patch.index(i, j); i < cells.i1(); i++, cell++, k++) {
                if (w[H + k] > dryTolerance) {
                    double angle = storm == null || eye == null
                            ? 0
                            : angle(storm.ground(), eye.fix(), heading, patch.centre(patch.mesh(), i, j));
                    double speed = atmosphere.windSpeed(patch, cell);
                    double push = factor * atmosphere.drag().coefficient(speed, angle) * speed;
                    w[HU + k] += push * u[cell];
                    w[HV + k] += push * v[cell];
                }
            }
        }
    }

    private static double angle(Ground ground, Fix eye, double heading, Point place) {
        double turn = Math.toDegrees(Math.atan2(place.y() - eye.y(), ground.eastOf(eye.x(), place.x())) - heading);
        return turn < 0 ? turn + 360 : turn;
    }
}
