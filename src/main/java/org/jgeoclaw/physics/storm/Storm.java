package org.jgeoclaw.physics.storm;

/** A parametric storm, whose wind and pressure follow from its track. */
public record Storm(Track track, WindModel model, Spin spin, Timing timing, Air air, Ground ground)
        implements WeatherSource {

    /** Which way the wind goes round. */
    public enum Spin {
        /** Anticlockwise wherever y is not negative, whichever side of the equator the eye is on. */
        BY_HEMISPHERE,
        ANTICLOCKWISE,
        CLOCKWISE
    }

    /**
     * How the time of a run relates to the storm.
     *
     * @param scale the seconds of the run in one of the track
     * @param rise how long after {@code start} the storm takes to reach its strength
     * @param fall how long before {@code end} it begins to die away
     */
    public record Timing(double scale, double start, double rise, double end, double fall) {
        public static final Timing PLAIN = new Timing(1, 0, 0, 0, 0);

        double strength(double time) {
            return raisedCosine(time - start, rise) * raisedCosine(end - time, fall);
        }

        private static double raisedCosine(double elapsed, double length) {
            return length > 0 && elapsed < length ? (1 - Math.cos(Math.PI * Math.max(0, elapsed) / length)) / 2 : 1;
        }
    }

    public Eye eye(double time) {
        return track.at(time / timing.scale());
    }

    @Override
    public Vortex at(double time) {
        Eye eye = eye(time);
        return new Vortex(this, eye, Profiles.of(model, eye, air, ground), timing.strength(time));
    }
}
