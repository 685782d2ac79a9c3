package org.jgeoclaw.physics.storm;

/** A storm's wind and pressure at one time. */
public final class Vortex implements WeatherMap {
    private final Storm storm;
    private final Eye eye;
    private final RadialProfile profile;
    private final double strength;

    Vortex(Storm storm, Eye eye, RadialProfile profile, double strength) {
        this.storm = storm;
        this.eye = eye;
        this.profile = profile;
        this.strength = strength;
    }

    /** As in GeoClaw, the direction from the eye is taken in the coordinates, even where they are degrees. */
    @Override
    public Weather at(double x, double y) {
        Ground ground = storm.ground();
        Fix centre = eye.fix();
        RadialProfile.Ring ring = profile.at(ground.distance(x, y, centre.x(), centre.y()), ground.rotationRate(y));
        double east = ground.eastOf(centre.x(), x);
        double north = y - centre.y();
        double length = Math.sqrt(east * east + north * north);
        boolean clockwise = storm.spin() == Storm.Spin.BY_HEMISPHERE ? y < 0 : storm.spin() == Storm.Spin.CLOCKWISE;
        double turning = length > 0 ? (clockwise ? -ring.swirl() : ring.swirl()) / length : 0;
        return new Weather(
                strength * (ring.carried() * eye.u() - turning * north),
                strength * (ring.carried() * eye.v() + turning * east),
                storm.air().pressure() + strength * ring.anomaly());
    }
}
