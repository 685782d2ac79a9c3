package org.jgeoclaw.simulation.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.physics.dispersive.Dispersion;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.dispersive.Variant;
import org.jgeoclaw.physics.sgn.Boussinesq;
import org.jgeoclaw.waves.AiryWave;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The consistent scheme against Airy's theory and against its own limits, in water 1 m deep. */
class LinearTheoryTest {
    private static final double G = 9.81;

    private static DoubleUnaryOperator hump(double width) {
        return x -> 1e-5 * Math.exp(-x * x / (width * width));
    }

    private static Channel ocean(Equation equation, double width, double cell, double distance) {
        Channel channel = new Channel(equation);
        channel.dispersion = Channel.FITTED;
        channel.courant = 0.75;
        channel.cells = (int) Math.ceil((distance + 4 * width + 16) / cell);
        channel.length = channel.cells * cell;
        channel.end = distance / Math.sqrt(G);
        return channel;
    }

    private static double[] means(AiryWave wave, Channel channel, double time) {
        double dx = channel.length / channel.cells;
        return IntStream.range(0, channel.cells)
                .mapToDouble(i -> wave.meanSurface(i * dx, (i + 1) * dx, time))
                .toArray();
    }

    private static double misfit(double[] found, double[] exact) {
        double error = IntStream.range(0, exact.length)
                .mapToDouble(i -> Math.pow(found[i] - exact[i], 2))
                .sum();
        return Math.sqrt(
                error / Arrays.stream(exact).map(value -> value * value).sum());
    }

    /** Of a hump on water whose surface is at a level. */
    private static double error(Equation equation, double width, double cell, double distance, double level) {
        return error(ocean(equation, width, cell, distance), width, level);
    }

    private static double error(Channel channel, double width, double level) {
        double cell = channel.length / channel.cells;
        AiryWave wave = AiryWave.fromSurface(G, 1, hump(width), -channel.length, channel.length, 1024);
        channel.bottom = x -> level - 1;
        channel.start = Channel.lifted(x -> level + wave.meanSurface(x - cell / 2, x + cell / 2, 0));
        double[] found = Arrays.stream(Channel.surface(channel.last()))
                .map(eta -> eta - level)
                .toArray();
        return misfit(found, means(wave, channel, channel.end));
    }

    @Property(tries = 40, seed = "1")
    void noWaveIsWorseThanInSwe(
            @ForAll @DoubleRange(min = 2, max = 20) double width,
            @ForAll @DoubleRange(min = 0.5, max = 12) double cell) {
        double hydrostatic = error(Equation.SWE, width, cell, 100, 0);
        assertTrue(error(Equation.MBHSGN, width, cell, 100, 0) < hydrostatic + 0.01);
        assertTrue(error(Equation.HSGN, width, cell, 100, 0) < hydrostatic + 0.01);
    }

    @ParameterizedTest
    @CsvSource({"5,4,0.9", "5,4,0.95", "15,4,0.95", "5,2,0.95"})
    void aHighCourantNumberLeavesWideCellsBetterThanInSwe(double width, double cell, double courant) {
        double[] errors = Arrays.stream(Equation.values())
                .mapToDouble(equation -> {
                    Channel channel = ocean(equation, width, cell, 200);
                    channel.courant = courant;
                    return error(channel, width, 0);
                })
                .toArray();
        assertTrue(Math.max(errors[1], errors[2]) < errors[0], Arrays.toString(errors));
    }

    @ParameterizedTest
    @CsvSource({"5,1,200,0.13", "15,4,200,0.10", "5,2,200,0.33", "2,0.25,100,0.24", "5,0.25,100,0.025"})
    void aHumpSpreadsAsInTheory(double width, double cell, double distance, double most) {
        assertEquals(0, error(Equation.MBHSGN, width, cell, distance, 0), most);
        assertEquals(0, error(Equation.HSGN, width, cell, distance, 0), most);
    }

    @ParameterizedTest
    @CsvSource({"MBHSGN,400", "HSGN,-400"})
    void aLakeIsAsDispersiveAsTheSea(Equation equation, double level) {
        assertEquals(error(equation, 2, 0.25, 30, 0), error(equation, 2, 0.25, 30, level), 1e-3);
    }

    @ParameterizedTest
    @EnumSource(Equation.class)
    void aNarrowUpliftIsFilteredUnlessTheModelIsSwe(Equation equation) {
        Channel channel = ocean(equation, 2, 0.2, 15);
        channel.uplift = hump(2);
        AiryWave wave = AiryWave.fromUplift(G, 1, hump(2), -channel.length, channel.length, 512);
        double error = misfit(Channel.surface(channel.last()), means(wave, channel, channel.end));
        assertEquals(equation != Equation.SWE, error < 0.1, "the error is " + error);
    }

    @ParameterizedTest
    @EnumSource(names = {"MBHSGN", "HSGN"})
    void theEnhancedEquationsHaveAirysPhaseSpeed(Equation equation) {
        for (double k : new double[] {0.3, 1, 1.5, 2}) {
            Channel channel = new Channel(equation);
            channel.dispersion = Channel.FITTED.with(
                    0, new Treatment(Variant.CONSISTENT, Treatment.Sensor.ON, false, true, true, true));
            channel.length = Math.PI / k;
            channel.start = Channel.lifted(x -> 1e-5 * Math.cos(k * x));
            channel.end = 1.25 * 2 * Math.PI / AiryWave.frequency(G, 1, k);
            double phaseError = Math.asin(Channel.surface(channel.last())[0] / 1e-5);
            assertEquals(0, phaseError / (2.5 * Math.PI), 0.02, "kH = " + k);
        }
    }

    @Test
    void mbhsgnTendsToMbsgnAsAlphaGrows() {
        double[] limit = overABar(Equation.SWE, Boussinesq.Kind.MILD_BOTTOM, 1);
        double[] errors = Arrays.stream(new double[] {2, 4, 8})
                .map(alpha -> misfit(overABar(Equation.MBHSGN, null, alpha), limit))
                .toArray();
        String account = Arrays.toString(errors);
        assertTrue(errors[1] < errors[0] / 3 && errors[2] < errors[1] / 2, account);
        double apart = misfit(overABar(Equation.SWE, Boussinesq.Kind.SERRE_GREEN_NAGHDI, 1), limit);
        assertTrue(errors[2] < apart / 3, account + " against SGN's " + apart);
    }

    private static double[] overABar(Equation equation, Boussinesq.Kind implicit, double alpha) {
        Channel channel = new Channel(equation);
        channel.implicit = implicit == null ? null : new Boussinesq(implicit, 0, 1);
        channel.dispersion = Dispersion.deeperThan(0.05, alpha)
                .with(0, new Treatment(Variant.CONSISTENT, Treatment.Sensor.OFF, false, true));
        channel.length = 24;
        channel.cells = 1600;
        channel.courant = implicit == null ? 0.9 : 0.2;
        channel.bottom = x -> -1 + 0.5 * Math.exp(-Math.pow(x - 6, 2));
        channel.start = Channel.lifted(x -> 0.05 * Math.exp(-x * x / 4));
        channel.end = 3.5;
        return Channel.surface(channel.last());
    }

    @ParameterizedTest
    @EnumSource(names = {"MBHSGN", "HSGN"})
    void anOpenEndLetsAWaveOut(Equation equation) {
        Channel channel = ocean(equation, 5, 0.5, 64);
        channel.ends = Boundary.OPEN;
        channel.start = Channel.lifted(x -> hump(5).applyAsDouble(x - 50));
        channel.end = 100 / Math.sqrt(G);
        assertTrue(Arrays.stream(Channel.surface(channel.last())).allMatch(eta -> Math.abs(eta) < 0.03 * 0.5e-5));
    }

    @ParameterizedTest
    @CsvSource({"MBHSGN,3,0.5", "HSGN,3,0.9", "MBHSGN,10,0.8", "HSGN,10,0.3", "HSGN,1,1.5"})
    void noiseOnACurrentDoesNotGrow(Equation equation, double alpha, double froude) {
        Random random = new Random(1);
        Channel channel = new Channel(equation);
        channel.dispersion = Dispersion.deeperThan(0.05, alpha)
                .with(0, new Treatment(Variant.CONSISTENT, Treatment.Sensor.ON, false, false));
        channel.ends = Boundary.PERIODIC;
        channel.length = 4;
        channel.start = cells -> IntStream.range(0, cells.columns())
                .forEach(i -> cells.setFlow(i, 0, 1 + 1e-6 * random.nextGaussian(), froude * Math.sqrt(G), 0));
        channel.end = 5;
        assertTrue(Arrays.stream(Channel.surface(channel.last())).allMatch(eta -> Math.abs(eta) < 3e-6));
    }
}
