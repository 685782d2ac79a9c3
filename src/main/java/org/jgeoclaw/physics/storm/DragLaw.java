package org.jgeoclaw.physics.storm;

/** The coefficient C in the wind's stress on the sea, rho_air C |W| W. */
public enum DragLaw {
    NONE,
    /** Linear in the speed, up to a limit. */
    GARRATT,
    /** Garratt's in light winds; in strong ones, different in each of three sectors of the storm. */
    POWELL;

    private static final double LIMIT = 3.5e-3;

    /** {@code angle} is that of the place seen from the eye, in degrees from 0 to 360 anticlockwise from the heading. */
    public double coefficient(double speed, double angle) {
        double garratt = Math.min(LIMIT, 1e-3 * (0.75 + 0.067 * speed));
        return switch (this) {
            case NONE -> 0;
            case GARRATT -> garratt;
            case POWELL -> bySector(garratt, speed, angle);
        };
    }

    /** The sectors have Powell's names, which suit an angle that runs clockwise. */
    private static double bySector(double garratt, double speed, double angle) {
        double capped = Math.min(2e-3, garratt);
        double change = 1e-3 * rise(speed, 35, 45);
        double right = capped + change;
        double rear = capped - change;
        double left = Math.min(1.8e-3, garratt) + 2.7e-3 * rise(speed, 25, 30) - 3.5e-3 * rise(speed, 30, 45);
        return left
                + (right - left) * rise(angle, 0, 40)
                + (rear - right) * rise(angle, 130, 170)
                + (left - rear) * rise(angle, 220, 260);
    }

    private static double rise(double value, double from, double to) {
        return Math.max(0, Math.min(1, (value - from) / (to - from)));
    }
}
