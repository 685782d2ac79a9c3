package org.jgeoclaw.physics.dispersive;

import java.util.List;
import java.util.Locale;
import org.jgeoclaw.grid.RuledRectangle;

/**
 * Where a hyperbolic model is dispersive, and how fast its pressure relaxes there.
 *
 * <p>Let H be the least depth at rest of a cell and its eight neighbours. A weight phi rises from 0, where H is below
 * {@code shallow}, to 1, where H is at least {@code deep}. The relaxation speed c is given by c^2 = alpha^2 g H phi. If
 * the treatment is fitted, {@code alpha} is an upper limit: a cell's alpha falls as its width grows, and the widest
 * cells solve the shallow water equations.
 *
 * @param referenceDepth a depth that replaces H in c^2 everywhere, or zero to use the local H
 * @param shallowWaterRegions the regions where phi is 0 whatever the depth
 * @param usualInLakes whether lakes get their own {@link #usualTransition}, because the run gives no transition depth
 */
public record Dispersion(
        double alpha,
        double referenceDepth,
        double shallow,
        double deep,
        Ramp ramp,
        List<RuledRectangle> shallowWaterRegions,
        Treatment treatment,
        boolean usualInLakes) {
    /** The paper's alpha. It is the default when a run gives none and alpha cannot be fitted to the grid. */
    public static final double USUAL_ALPHA = 3;

    /** The alpha of a fitted treatment on fine cells. */
    public static final double FITTED_ALPHA = 2;

    /** On wider cells alpha^2 is this times H / width, which is as much as the time step of gravity waves allows. */
    private static final double FITTED_RATIO = 1.5;

    /** A cell wider than this many depths resolves no wave that dispersion would change. */
    private static final double WIDEST = 10;

    /** The paper's transition depth for Tohoku, in metres. */
    private static final double OCEAN_TRANSITION = 20;

    /** In shallower water, such as a wave tank, the default transition depth is this fraction of the greatest depth. */
    private static final double TRANSITION_SHARE = 0.05;

    /** The shape of the rise of phi from 0 to 1. */
    public enum Ramp {
        LINEAR,
        TANH,
        CUBIC,
        LATE,
        EARLY;

        double at(double s) {
            return switch (this) {
                case LINEAR -> s;
                case TANH -> (1 + Math.tanh(10 * (s - 0.5))) / 2;
                case CUBIC -> s * s * (3 - 2 * s);
                case LATE -> Math.pow(0.01 * s, 3) + 0.99 * Math.pow(s, 6);
                case EARLY -> 1 - LATE.at(1 - s);
            };
        }
    }

    public Dispersion {
        shallowWaterRegions = List.copyOf(shallowWaterRegions);
    }

    /** The published method, with c^2 from the local depth. */
    public Dispersion(double alpha, double shallow, double deep, Ramp ramp, List<RuledRectangle> shallowWaterRegions) {
        this(alpha, 0, shallow, deep, ramp, shallowWaterRegions, Treatment.PUBLISHED, false);
    }

    public Dispersion with(double newReferenceDepth, Treatment newTreatment) {
        return new Dispersion(
                alpha, newReferenceDepth, shallow, deep, ramp, shallowWaterRegions, newTreatment, usualInLakes);
    }

    /** The alpha of a cell, from its least depth at rest and its smaller width, both in metres. */
    public double alphaAt(double depth, double width) {
        if (!treatment.fitted()) {
            return alpha;
        }
        return WIDEST * depth >= width ? Math.min(alpha, Math.sqrt(FITTED_RATIO * depth / width)) : 0;
    }

    /** c^2 in a cell, from its least depth at rest, its smaller width and its weight phi. */
    double speedSquared(double gravity, double depth, double width, double weight) {
        double own = alphaAt(depth, width);
        return weight > 0 ? own * own * gravity * (referenceDepth > 0 ? referenceDepth : depth) * weight : 0;
    }

    /** The default depth below which the model switches to SWE, for water whose greatest depth is given. */
    public static double usualTransition(double greatestDepth) {
        return Math.min(OCEAN_TRANSITION, TRANSITION_SHARE * Math.max(0, greatestDepth));
    }

    /** The settings that apply in lakes, given the depth of the deepest lake. */
    Dispersion inLakes(double deepest) {
        double own = usualTransition(deepest);
        return usualInLakes
                ? new Dispersion(alpha, referenceDepth, own, own, ramp, shallowWaterRegions, treatment, false)
                : this;
    }

    /** The settings in words, to follow the name of a model. */
    String describe() {
        return (treatment.fitted() ? ", alpha by the width of each cell" : ", alpha = " + alpha)
                + (referenceDepth > 0 ? " at a depth of " + referenceDepth + " m" : "")
                + ", " + treatment.variant().name().toLowerCase(Locale.ROOT) + " scheme"
                + (treatment.sensor() == Treatment.Sensor.ON
                        ? ""
                        : ", sensor " + treatment.sensor().name().toLowerCase(Locale.ROOT))
                + (treatment.enhanced() ? ", enhanced" : "")
                + (treatment.breaking() ? ", breaking" : "")
                + (treatment.prepared() ? ", prepared" : "")
                + String.format(Locale.ROOT, ", with SWE where the water at rest is shallower than %.4g m", shallow);
    }

    /** Dispersion that is switched on abruptly at one depth. */
    public static Dispersion deeperThan(double depth, double alpha) {
        return new Dispersion(alpha, depth, depth, Ramp.LINEAR, List.of());
    }

    /** phi at a point where the least depth at rest is {@code depth}. */
    public double weight(double depth, double x, double y) {
        if (depth < shallow || depth <= 0) {
            return 0;
        }
        for (int n = 0; n < shallowWaterRegions.size(); n++) {
            if (shallowWaterRegions.get(n).contains(x, y)) {
                return 0;
            }
        }
        return depth >= deep ? 1 : ramp.at((depth - shallow) / (deep - shallow));
    }
}
