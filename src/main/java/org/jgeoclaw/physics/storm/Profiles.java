package org.jgeoclaw.physics.storm;

/** The formulas of the parametric models, with GeoClaw's constants. All but one have Holland's pressure. */
final class Profiles {
    /** The wind at 10 m over that at the top of the boundary layer. */
    private static final double SURFACE_SHARE = 0.9;

    /** The mean wind of ten minutes over that of one, which tracks give. */
    private static final double TEN_MINUTE_SHARE = 0.88;

    /** The length over which a storm fades about its radius. */
    private static final double FADE_WIDTH = 100e3;

    /** This many widths beyond its radius, a storm is less than rounding. */
    private static final double REACH = 20;

    /** The least drop in pressure that shapes a storm, in Pa. */
    private static final double LEAST_DROP = 100;

    /** There is no wind so near the eye that Holland's (R / r)^B is more than this. */
    private static final double CALM_CORE = 100;

    private final Eye eye;
    private final Air air;
    private final double latitude;
    private final double maxWind;
    private final double core;
    private final double drop;

    /** Holland's B. */
    private final double peakedness;

    /** The greatest wind of the vortex alone, without the storm's motion. */
    private final double peak;

    /** The speed along a circle, before it is brought to 10 m and ten minutes. */
    @FunctionalInterface
    private interface Swirl {
        /** {@code x} is Holland's (R / r)^B. */
        double at(double r, double x, double f);
    }

    private Profiles(Eye eye, Air air, Ground ground, boolean windFromPressure) {
        this.eye = eye;
        this.air = air;
        latitude = ground.unsignedLatitude(eye.fix().y());
        maxWind = eye.fix().maxWind();
        core = eye.fix().maxWindRadius();
        drop = Math.max(LEAST_DROP, air.pressure() - eye.fix().centralPressure());
        if (windFromPressure) {
            peakedness = bounded(regressedPeakedness());
            peak = Math.sqrt(peakedness * drop / (air.density() * Math.E));
        } else {
            peak = Math.max(0, maxWind - eye.speed()) / SURFACE_SHARE;
            peakedness = bounded(air.density() * Math.E * peak * peak / drop);
        }
    }

    static RadialProfile of(WindModel model, Eye eye, Air air, Ground ground) {
        Profiles storm =
                new Profiles(eye, air, ground, model == WindModel.HOLLAND_2008 || model == WindModel.HOLLAND_2010);
        return switch (model) {
            case HOLLAND_1980 -> storm.fading(SURFACE_SHARE, storm::gradientWind);
            case HOLLAND_2008 -> storm.fading(1, storm::gradientWind);
            case HOLLAND_2010 -> storm.fading(1, storm.holland2010());
            case RANKINE -> storm.fading(SURFACE_SHARE, storm.rankine(1));
            case MODIFIED_RANKINE -> storm.fading(SURFACE_SHARE, storm.rankine(storm.rankineDecay()));
            case DE_MARIA -> storm.fading(SURFACE_SHARE, (r, x, f) -> storm.deMaria(r));
            case WILLOUGHBY -> storm.fading(SURFACE_SHARE, storm.willoughby());
            case SLOSH -> (r, f) -> storm.slosh(r);
            case CHAVAS_LIN_EMANUEL ->
                new MergedProfile(eye.fix(), air, ground.rotationRate(eye.fix().y()), SURFACE_SHARE);
        };
    }

    private static double bounded(double peakedness) {
        return Math.max(1, Math.min(2.5, peakedness));
    }

    /** Holland's regression of 2008. It was made for hPa; GeoClaw gives it Pa, and so do we. */
    private double regressedPeakedness() {
        double motion = 0.15 * Math.pow(eye.speed(), 0.6 * (1 - drop / 215));
        return 1 + drop * (0.01 - 4.4e-5 * drop) + 0.03 * eye.filling() - 0.014 * latitude + motion;
    }

    /** The storm's motion is added in proportion to the swirl, and everything fades out about the storm's radius. */
    private RadialProfile fading(double surfaceShare, Swirl swirl) {
        return (r, f) -> {
            double beyond = (r - eye.fix().radius()) / FADE_WIDTH;
            if (beyond > REACH) {
                return RadialProfile.Ring.CALM;
            }
            double kept = 1 / (1 + Math.exp(2 * beyond));
            double x = Math.pow(core / r, peakedness);
            double speed = kept * swirl.at(r, x, f);
            return new RadialProfile.Ring(
                    kept * anomaly(x), surfaceShare * TEN_MINUTE_SHARE * speed, peak > 0 ? speed / peak : 0);
        };
    }

    private double anomaly(double x) {
        return eye.fix().centralPressure() - air.pressure() + drop * Math.exp(-x);
    }

    /** The wind that balances Holland's pressure, the Earth's rotation included. */
    private double gradientWind(double r, double x, double f) {
        double half = r * f / 2;
        return x > CALM_CORE ? 0 : Math.sqrt(peak * peak * x * Math.exp(1 - x) + half * half) - half;
    }

    /** Outside the core, the square root of the cyclostrophic wind becomes a power that is linear in r. */
    private Swirl holland2010() {
        double outer = Math.pow(core / WindModel.OUTER_RADIUS, peakedness);
        double outerPower = Math.log(WindModel.OUTER_WIND / maxWind) / (Math.log(outer) + 1 - outer);
        double slope = (outerPower - 0.5) / (WindModel.OUTER_RADIUS - core);
        return (r, x, f) ->
                x > CALM_CORE ? 0 : peak * Math.pow(x * Math.exp(1 - x), 0.5 + slope * Math.max(0, r - core));
    }

    private Swirl rankine(double decay) {
        return (r, x, f) -> x > CALM_CORE ? 0 : maxWind * (r < core ? r / core : Math.pow(core / r, decay));
    }

    private double rankineDecay() {
        return maxWind < 30 ? 0.31 : maxWind > 50 ? 0.48 : 0.35;
    }

    private double deMaria(double r) {
        return peak * (r / core) * Math.exp(1 - r / core);
    }

    /** A power of r inside and two exponentials outside, blended from 0.9 to 1.1 of the core's radius. */
    private Swirl willoughby() {
        double logCore = Math.log(core / 1000);
        double power = 2.134 + 0.0077 * peak - 0.4522 * logCore - 0.0038 * latitude;
        double slowLength = 1000 * (317.1 - 2.026 * peak + 1.915 * latitude);
        double fastLength = 25e3;
        double fastShare = Math.max(0, 0.5913 + 0.0029 * peak - 0.1361 * logCore - 0.0042 * latitude);
        return (r, x, f) -> {
            double s = Math.max(0, Math.min(1, (r / core - 0.9) / 0.2));
            double blend = s * s * s * s * s * (126 + s * (-420 + s * (540 + s * (-315 + s * 70))));
            double inner = s < 1 && r > 0 ? Math.pow(r / core, power) : 0;
            double outer = s > 0
                    ? (1 - fastShare) * Math.exp((core - r) / slowLength)
                            + fastShare * Math.exp((core - r) / fastLength)
                    : 0;
            return peak * (inner + blend * (outer - inner));
        };
    }

    /** It takes the track's wind as it is, adds no more motion than that, and does not fade. */
    private RadialProfile.Ring slosh(double r) {
        double shape = core * r / (core * core + r * r);
        double motion = maxWind < eye.speed() ? maxWind / eye.speed() : 1;
        return new RadialProfile.Ring(anomaly(Math.pow(core / r, peakedness)), 2 * maxWind * shape, motion * shape);
    }
}
