package org.jgeoclaw.waves;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jgeoclaw.hooks.WaterColumn;

/** A steady flow towards increasing x, together with the bottom over which it is steady. */
public final class SteadyFlow {
    private final DoubleFunction<WaterColumn> water;
    private final DoubleUnaryOperator bottom;

    private SteadyFlow(DoubleFunction<WaterColumn> water, DoubleUnaryOperator bottom) {
        this.water = water;
        this.bottom = bottom;
    }

    public WaterColumn at(double x) {
        return water.apply(x);
    }

    public double bottom(double x) {
        return bottom.applyAsDouble(x);
    }

    /**
     * The steady flow of the Serre-Green-Naghdi equations over a dip at x = 0 (Guermond and others, 2022). Far away the
     * bottom is 0.
     *
     * @param excess the fraction by which the water is deeper over the dip
     */
    public static SteadyFlow overDip(double gravity, double depth, double excess) {
        double q = Math.sqrt((1 + excess) * gravity * depth * depth * depth / 2);
        double r = Math.sqrt(3 * excess / (1 + excess)) / depth;
        DoubleUnaryOperator shape = x -> excess / Math.pow(Math.cosh(r * x), 2);
        return new SteadyFlow(
                x -> {
                    // sigma = q h' / h and p = q sigma' / 12, while w and the bottom pressure vanish.
                    double s = shape.applyAsDouble(x);
                    double tanh = Math.tanh(r * x);
                    double rate = -2 * r * s * tanh / (1 + s);
                    double bend = r * r * s * (6 * tanh * tanh - 2) / (1 + s);
                    double h = depth * (1 + s);
                    return new WaterColumn(h, q / h, 0, q * rate, q * q * (bend - rate * rate) / 12, 0);
                },
                x -> -depth * shape.applyAsDouble(x) / 2);
    }

    /**
     * The steady flow of mbHSGN, with gamma = 3/2, whose vertical velocity is w = 2 strength x exp(-sharpness x^2). Far
     * upstream the bottom is 0.
     *
     * @param depth the depth far upstream
     */
    public static SteadyFlow withVerticalVelocity(
            double gravity, double depth, double discharge, double c2, double strength, double sharpness) {
        double reach = 7 / Math.sqrt(sharpness);
        DoubleUnaryOperator envelope = x -> 2 * strength * Math.exp(-sharpness * x * x);
        DoubleUnaryOperator pressure = x -> discharge / 1.5 * envelope.applyAsDouble(x) * (1 - 2 * sharpness * x * x);
        Orbit orbit = new Orbit(
                (x, y) -> {
                    double h = y[0];
                    double w = x * envelope.applyAsDouble(x);
                    double p = pressure.applyAsDouble(x);
                    double gradient = discharge / 1.5 * w * sharpness * (4 * sharpness * x * x - 6);
                    double middleSlope = h * (w / discharge + gradient / (2 * c2));
                    double deepening = -(h * gradient + (gravity * h + 1.5 * p) * middleSlope)
                            / (gravity * h / 2 - discharge * discharge / (h * h) + p / 4);
                    return new double[] {deepening, middleSlope - deepening / 2};
                },
                new double[] {depth, 0},
                -reach,
                reach,
                depth,
                reach / 50);
        DoubleFunction<double[]> state = x -> orbit.at(Math.max(-reach, Math.min(reach, x)));
        return new SteadyFlow(
                x -> {
                    double h = state.apply(x)[0];
                    double w = x * envelope.applyAsDouble(x);
                    double p = pressure.applyAsDouble(x);
                    return new WaterColumn(h, discharge / h, w, 2 * w, p, 1.5 * p);
                },
                x -> state.apply(x)[1]);
    }
}
