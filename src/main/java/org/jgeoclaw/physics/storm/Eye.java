package org.jgeoclaw.physics.storm;

/**
 * A storm at one time, and how it is changing.
 *
 * @param u its speed towards the east, in m/s
 * @param v likewise, towards the north
 * @param filling the rate at which its central pressure rises, in Pa/s
 */
public record Eye(Fix fix, double u, double v, double filling) {

    double speed() {
        return Math.sqrt(u * u + v * v);
    }

    /** The direction of its motion, in radians anticlockwise from the east. */
    public double heading() {
        return Math.atan2(v, u);
    }
}
