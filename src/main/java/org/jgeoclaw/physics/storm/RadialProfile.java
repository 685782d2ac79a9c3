package org.jgeoclaw.physics.storm;

/** A storm at one time, as a function of the distance from its eye. */
@FunctionalInterface
interface RadialProfile {
    /**
     * What is the same all round a circle.
     *
     * @param anomaly the pressure less the ambient one
     * @param swirl the speed along the circle of the wind at 10 m, as a mean over ten minutes
     * @param carried the share of the eye's own velocity that is added to the wind
     */
    record Ring(double anomaly, double swirl, double carried) {
        static final Ring CALM = new Ring(0, 0, 0);
    }

    /** {@code f} is the size of the Coriolis parameter where the ring is looked at. */
    Ring at(double r, double f);
}
