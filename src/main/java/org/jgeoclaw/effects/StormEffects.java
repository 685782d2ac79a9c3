package org.jgeoclaw.effects;

import org.jgeoclaw.effects.Verdict.Tone;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.physics.storm.Fix;
import org.jgeoclaw.physics.storm.GriddedStorm;
import org.jgeoclaw.physics.storm.Storm;
import org.jgeoclaw.physics.storm.Weather;

/** Whether a storm reaches the domain during the run, and whether its size and wind are plausible. */
final class StormEffects {
    private static final String NAME = "surge.data: the storm";

    /** How many times the track is sampled during the run. */
    private static final int LOOKS = 500;

    /** A storm has passed by if the domain gets less than this share of its wind and of its fall in pressure. */
    private static final double FRINGE = 0.05;

    /**
     * Bounds on a storm's radii, in metres. Any radius that is given in kilometres or nautical miles is below the lower
     * one.
     */
    private static final double LEAST_RADIUS = 2000;

    private static final double GREATEST_CORE = 2e6;

    /** In a domain that is narrower than this many metres, a tiny vortex may be intended. */
    private static final double LABORATORY = 20e3;

    /**
     * The greatest plausible wind, in m/s. No storm has had more, but a strong one exceeds it if given in knots or
     * km/h.
     */
    private static final double GREATEST_WIND = 100;

    private final Storm storm;
    private final Survey survey;

    private StormEffects(Storm storm, Survey survey) {
        this.storm = storm;
        this.survey = survey;
    }

    static Inquiry of(Survey survey, Evidence evidence) {
        Inquiry inquiry = new Inquiry("storms");
        Atmosphere atmosphere = survey.setup().method().forcing().atmosphere();
        if (atmosphere == null || atmosphere.source() == null) {
            return inquiry;
        }
        if (!atmosphere.blows() && !atmosphere.presses()) {
            inquiry.settle(
                    NAME,
                    Verdict.idle("does not move the water, since wind_forcing and pressure_forcing are both off"));
        } else if (atmosphere.source() instanceof Storm storm) {
            inquiry.byLastTime(NAME, survey, evidence, new StormEffects(storm, survey)::judge);
        } else if (atmosphere.source() instanceof GriddedStorm storm) {
            inquiry.byLastTime(NAME, survey, evidence, new GriddedStormEffects(storm, atmosphere, survey)::judge);
        }
        return inquiry;
    }

    private Verdict judge(double last) {
        double span = Double.isFinite(last) ? last - survey.start() : 0;
        double closest = survey.start();
        double leastGap = Double.POSITIVE_INFINITY;
        String doubt = "";
        for (int n = 0; n <= LOOKS; n++) {
            double time = survey.start() + span * n / LOOKS;
            Fix eye = storm.eye(time).fix();
            doubt = doubt.isEmpty() ? doubt(eye, time) : doubt;
            double gap = distance(eye) - eye.radius();
            if (gap < leastGap) {
                leastGap = gap;
                closest = time;
            }
        }
        Fix eye = storm.eye(closest).fix();
        if (Double.isFinite(last) && leastGap > 0 && passesBy(eye, closest)) {
            Rectangle place = new Rectangle(eye.x(), eye.x(), eye.y(), eye.y());
            return Verdict.idle("never reaches the domain, and has next to no effect: its eye comes no nearer than "
                    + kilometres(distance(eye)) + ", at (" + Figures.of(eye.x(), 6) + ", " + Figures.of(eye.y(), 6)
                    + ") and t = " + Figures.of(closest, 6) + ", and its radius is " + kilometres(eye.radius())
                    + (doubt.isEmpty()
                            ? Misplacement.hint(place, survey.footprint(), survey.isSphere())
                            : ". It " + doubt));
        }
        if (!doubt.isEmpty()) {
            return Verdict.acts(doubt).as(Tone.WARNING);
        }
        if (!Double.isFinite(last)) {
            return Verdict.open("starts " + kilometres(distance(eye)) + " from the domain");
        }
        return Verdict.acts(
                distance(eye) == 0
                        ? "has its eye in the domain"
                        : "has its eye within " + kilometres(distance(eye)) + " of the domain");
    }

    /** Describes anything implausible about the storm at one time, or returns an empty string. */
    private String doubt(Fix eye, double time) {
        Rectangle domain = survey.footprint();
        boolean large = survey.isSphere() || Math.max(domain.width(), domain.height()) > LABORATORY;
        if ((large && Math.min(eye.maxWindRadius(), eye.radius()) < LEAST_RADIUS)
                || eye.maxWindRadius() > GREATEST_CORE) {
            return "has a max_wind_radius of " + Figures.of(eye.maxWindRadius(), 4) + " m and a storm_radius of "
                    + Figures.of(eye.radius(), 4) + " m at t = " + Figures.of(time, 6)
                    + ", which no storm has; a storm file's radii are in metres, not kilometres or nautical miles";
        }
        if (eye.maxWind() > GREATEST_WIND) {
            return "has a max_wind_speed of " + Figures.of(eye.maxWind(), 4) + " m/s at t = " + Figures.of(time, 6)
                    + ", which no storm has; a storm file's speeds are in m/s, not knots or km/h";
        }
        return "";
    }

    private boolean passesBy(Fix eye, double time) {
        Point nearest = nearest(eye);
        Storm.Timing timing = storm.timing();
        // Leave out the ramps at the start and end of the run, which would hide a storm that is nearest at those times.
        Storm full = new Storm(
                storm.track(),
                storm.model(),
                storm.spin(),
                new Storm.Timing(timing.scale(), timing.start(), 0, timing.end(), 0),
                storm.air(),
                storm.ground());
        Weather weather = full.at(time).at(nearest.x(), nearest.y());
        double ambient = storm.air().pressure();
        return Math.hypot(weather.u(), weather.v()) <= FRINGE * eye.maxWind()
                && Math.abs(weather.pressure() - ambient) <= FRINGE * Math.abs(eye.centralPressure() - ambient);
    }

    /** The point of the domain that is nearest to the eye, or nearly so on the sphere. */
    private Point nearest(Fix eye) {
        Rectangle domain = survey.footprint();
        double middle = (domain.west() + domain.east()) / 2;
        double x = middle + storm.ground().eastOf(middle, eye.x());
        return new Point(
                x < domain.west() ? domain.west() : x > domain.east() ? domain.east() : eye.x(),
                Math.max(domain.south(), Math.min(domain.north(), eye.y())));
    }

    private double distance(Fix eye) {
        Point nearest = nearest(eye);
        return storm.ground().distance(nearest.x(), nearest.y(), eye.x(), eye.y());
    }

    private static String kilometres(double metres) {
        return Figures.of(metres / 1000, 3) + " km";
    }
}
