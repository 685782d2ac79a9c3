package org.jgeoclaw.simulation.line;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.hooks.WaterColumn;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.numerics.step.KernelMode;
import org.jgeoclaw.physics.dispersive.Dispersion;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.dispersive.Variant;
import org.jgeoclaw.physics.forcing.Sponge;
import org.jgeoclaw.physics.hsgn.Hsgn;
import org.jgeoclaw.physics.mbhsgn.Mbhsgn;
import org.jgeoclaw.physics.sgn.Boussinesq;
import org.jgeoclaw.waves.SolitaryWave;
import org.jgeoclaw.waves.Soliton;
import org.jgeoclaw.waves.SteadyFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LineTest {
    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    /** omega^2 H / g of a small wave, where k is kH and a is c^2 / (g H). */
    private static double frequencySquared(String model, double k, double a) {
        double kk = k * k;
        double s = kk / (1 + kk / 3);
        for (int round = 0; round < 200; round++) {
            // The non-hydrostatic pressure is -inertia omega^2 times the surface's height.
            double inertia = model.equals("MBHSGN") ? 1 / (3 - s / a) : 1 / (12 / (1 + 18 / (6 - s / a)) - s / a);
            s = kk / (1 + kk * inertia);
        }
        return switch (model) {
            case "SWE" -> kk;
            case "SGN" -> kk * (1 + 0.153 * kk / 3) / (1 + 1.153 * kk / 3);
            case "MS" -> kk * (1 + kk / 15) / (1 + 0.4 * kk);
            default -> s;
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"SWE", "MBHSGN", "HSGN", "SGN", "MS"})
    void smallWavesHaveTheirModelsPhaseSpeed(String model) {
        for (double k : new double[] {0.1, 0.3, 1, 2, 3}) {
            boolean implicit = model.equals("SGN") || model.equals("MS");
            Channel channel = new Channel(implicit ? Equation.SWE : Equation.valueOf(model));
            if (implicit) {
                channel.implicit = new Boussinesq(
                        model.equals("MS") ? Boussinesq.Kind.MADSEN_SORENSEN : Boussinesq.Kind.SERRE_GREEN_NAGHDI,
                        0,
                        1.153);
            }
            channel.dispersion =
                    channel.dispersion.with(0, new Treatment(Variant.CONSISTENT, Treatment.Sensor.ON, false, true));
            double period = 2 * Math.PI / Math.sqrt(9.81 * frequencySquared(model, k, 9));
            // A wave stands between two walls, and its crests pass through zero after 5/4 of a period. GeoClaw's
            // Madsen-Sorensen terms are wrong in the cells at a wall, so there the crest is one far from both.
            boolean farFromWalls = model.equals("MS");
            channel.length = (farFromWalls ? 12 : 1) * Math.PI / k;
            channel.cells = farFromWalls ? 1200 : implicit ? 300 : Math.max(50, (int) (10 * channel.length));
            channel.start = Channel.lifted(x -> 1e-5 * Math.cos(k * x));
            channel.end = 1.25 * period;
            double phaseError = Math.asin(Channel.surface(channel.last())[farFromWalls ? 600 : 0] / 1e-5);
            double speedError = -phaseError / (2.5 * Math.PI);
            System.out.printf("%s at kH = %s: phase speed off by %.3f %%%n", model, k, 100 * speedError);
            assertEquals(0, speedError, 0.005, "kH = " + k);
        }
    }

    @Property(tries = 30, seed = "1")
    void aLakeStaysAtRest(@ForAll Equation equation, @ForAll boolean radial, @ForAll long seed) {
        Random random = new Random(seed);
        Channel channel = new Channel(equation);
        channel.geometry = radial ? Line.Geometry.RADIAL : Line.Geometry.PLANAR;
        channel.stretch = 0.5;
        channel.bottom = x -> -0.6 + Math.sin(x / 3) + 0.3 * random.nextDouble();
        channel.end = 0.5;
        assertEquals(0, largest(channel.last()[1]), 1e-13);
    }

    @ParameterizedTest
    @EnumSource(Equation.class)
    void piecesOfALongLineJoinUpWithTheSameBitsForBothKernels(Equation equation) {
        Channel channel = new Channel(equation);
        channel.cells = 2 * Slots.CAPACITY + 7;
        channel.stretch = 0.3;
        channel.bottom = x -> -1 + 0.2 * Math.cos(x);
        channel.start = Channel.lifted(x -> 0.1 * Math.cos(Math.PI * x));
        channel.end = 0.004;
        List<double[][]> scalar = channel.run();
        assertEquals(channel.integral(scalar.get(0)[0]), channel.integral(scalar.get(1)[0]), 1e-7);
        channel.kernels = KernelMode.VECTOR;
        assertArrayEquals(scalar.get(1), channel.last());
    }

    @ParameterizedTest
    @EnumSource(names = {"MBHSGN", "HSGN"})
    void onlyTheConsistentSchemeConservesMomentumOnAFlatBottom(Equation equation) {
        Channel channel = new Channel(equation);
        channel.ends = Boundary.PERIODIC;
        Soliton soliton = new Soliton(9.81, 1, 0.4);
        channel.start = cells ->
                IntStream.range(0, cells.columns()).forEach(i -> cells.setColumn(i, 0, soliton.at(cells.x(i) - 20), 0));
        channel.dispersion =
                channel.dispersion.with(0, new Treatment(Variant.CONSISTENT, Treatment.Sensor.ON, true, false));
        List<double[][]> frames = channel.run();
        double momentum = channel.integral(frames.get(0)[1]);
        assertEquals(momentum, channel.integral(frames.get(1)[1]), 1e-12);
        channel.dispersion = Dispersion.deeperThan(0.05, 3);
        assertEquals(equation == Equation.MBHSGN, Math.abs(channel.integral(channel.last()[1]) - momentum) > 1e-8);
    }

    @ParameterizedTest
    @EnumSource(names = {"MBHSGN", "HSGN"})
    void preparedDataAreThoseOfAKnownFlow(Equation equation) {
        // On a slope only HSGN has SGN's pressure.
        SteadyFlow flow = SteadyFlow.overDip(9.81, 1, 0.2);
        Soliton soliton = new Soliton(9.81, 1, 0.3);
        DoubleFunction<WaterColumn> exact = equation == Equation.HSGN ? x -> flow.at(x - 20) : x -> soliton.at(x - 20);
        Channel channel = new Channel(equation);
        channel.bottom = x -> equation == Equation.HSGN ? flow.bottom(x - 20) - 1 : -1;
        channel.cells = 2000;
        channel.ends = Boundary.OPEN;
        channel.end = 1e-4;
        channel.dispersion =
                channel.dispersion.with(0, new Treatment(Variant.CONSISTENT, Treatment.Sensor.ON, false, true));
        channel.start = cells -> IntStream.range(0, cells.columns()).forEach(i -> {
            WaterColumn column = exact.apply(cells.x(i));
            cells.setFlow(i, 0, column.h(), column.h() * column.u(), 0);
        });
        double[][] found = channel.run().get(0);
        List<Field> fields = equation == Equation.HSGN ? Hsgn.FIELDS : Mbhsgn.FIELDS;
        for (int field = 3; field < fields.size(); field++) {
            Field kind = fields.get(field);
            assertArrayEquals(
                    IntStream.range(0, 2000)
                            .mapToDouble(n -> kind.of(exact.apply((n + 0.5) * 0.02), 0))
                            .toArray(),
                    found[field],
                    5e-4,
                    kind.symbol());
        }
        assertTrue(largest(found[fields.indexOf(Field.HP)]) > 0.05);
    }

    @ParameterizedTest
    @EnumSource(Equation.class)
    void spongesAbsorbWhatWallsReflect(Equation equation) {
        Channel channel = new Channel(equation);
        channel.length = 100;
        channel.start = Channel.lifted(x -> 0.02 * Math.exp(-Math.pow((x - 50) / 6, 2)));
        channel.end = 28;
        assertTrue(largest(Channel.surface(channel.last())) > 0.007);
        channel.sponge = new Sponge(20, 20, 0, 0);
        assertEquals(0, largest(Channel.surface(channel.last())), 1e-4);
    }

    @Test
    void aRadialWaveKeepsItsVolume() {
        Channel channel = new Channel(Equation.HSGN);
        channel.geometry = Line.Geometry.RADIAL;
        channel.cells = 800;
        channel.start = Channel.lifted(x -> 0.1 * Math.exp(-x * x / 9));
        channel.end = 5;
        Line line = channel.line();
        double[] eta = Channel.surface(channel.last());
        assertEquals(
                0.1 * Math.PI * 9,
                IntStream.range(0, 800)
                        .mapToDouble(n -> eta[n] * line.area(n + Line.GHOSTS))
                        .sum(),
                0.03);
    }

    @Test
    void theModelsOwnSolitaryWavesHaveThePapersCrests() {
        double speed = Math.sqrt(1.2 * 9.81);
        assertEquals(
                1.19892, SolitaryWave.mbhsgn(9.81, 1, speed, 9 * 9.81).at(0).h(), 1e-5);
        assertEquals(1.19853, SolitaryWave.hsgn(9.81, 1, speed, 9 * 9.81).at(0).h(), 1e-5);
    }
}
