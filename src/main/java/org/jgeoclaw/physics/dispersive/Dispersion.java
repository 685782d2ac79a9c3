package org.jgeoclaw.physics.dispersive;

import java.util.List;
import java.util.Locale;
import org.jgeoclaw.grid.RuledRectangle;

/**
 * Where a hyperbolic model is dispersive, and how stiffly.
 *
 * <p>With H the least depth at rest of a cell and its eight neighbours, a weight phi rises from 0 where H is below
 * {@code shallow} to 1 where it is at least {@code deep}. The relaxation speed is c^2 = alpha^2 g H phi. If the
 * treatment is fitted, a cell's alpha falls with its width from that given here, and the widest cells are SWE.
 *
 * @param referenceDepth the H of c^2 everywhere, or zero for the local one
 * @param shallowWaterRegions where phi is 0 whatever the depth
 * @param usualInLakes whether lakes have their own {@link #usualTransition}, since none was given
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
    /** The paper's, which a run gets if it gives none and its alpha cannot follow the grid. */
    public static final double USUAL_ALPHA = 3;

    /** The alpha of a fitted treatment on fine cells. */
    public static final double FITTED_ALPHA = 2;

    /** On wider ones alpha^2 is this times H over the width, which is what a time step of gravity waves has room for. */
    private static final double FITTED_RATIO = 1.5;

    /** Cells of more depths than this carry no wave that dispersion would change. */
    private static final double WIDEST = 10;

    /** The paper's transition depth for Tohoku, in metres. */
    private static final double OCEAN_TRANSITION = 20;

    /** In shallower water, such as a wave tank's, the usual one is this share of the greatest depth. */
    private static final double TRANSITION_SHARE = 0.05;

    /** The shape of the rise from 0 to 1. */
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

    /** The alpha of a cell whose least depth at rest is {@code depth}, and whose lesser width in metres is given. */
    public double alphaAt(double depth, double width) {
        if (!treatment.fitted()) {
            return alpha;
        }
        return WIDEST * depth >= width ? Math.min(alpha, Math.sqrt(FITTED_RATIO * depth / width)) : 0;
    }

    /** c^2 in such a cell. */
    double speedSquared(double gravity, double depth, double width, double weight) {
        double own = alphaAt(depth, width);
        return weight > 0 ? own * own * gravity * (referenceDepth > 0 ? referenceDepth : depth) * weight : 0;
    }

    /** The depth at which water of a greatest depth switches to SWE, if a run does not say. */
    public static double usualTransition(double greatestDepth) {
        return Math.min(OCEAN_TRANSITION, TRANSITION_SHARE * Math.max(0, greatestDepth));
    }

    /** That which holds in lakes, the deepest of which is given. */
    Dispersion inLakes(double deepest) {
        double own = usualTransition(deepest);
        return usualInLakes
                ? new Dispersion(alpha, referenceDepth, own, own, ramp, shallowWaterRegions, treatment, false)
                : this;
    }

    /** In words, to follow the name of a model. */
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

    /** A sharp switch at one depth. */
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
