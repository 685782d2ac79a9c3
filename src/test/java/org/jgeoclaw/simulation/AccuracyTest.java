package org.jgeoclaw.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.numerics.wave.Limiter;
import org.jgeoclaw.numerics.wave.Scheme;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AccuracyTest {
    /** The surface at the end of a standing wave along the diagonal of a periodic square. */
    private static double[][] diagonalWave(Equation equation, int cells) {
        Basin basin = new Basin(equation);
        basin.sides = Boundary.PERIODIC;
        basin.columns = cells;
        basin.rows = cells;
        basin.longestSide = 200;
        basin.bottom = (x, y) -> -100;
        // The factor turns values at the centres into cell means.
        double mean = Math.pow(Math.sin(Math.PI / cells) / (Math.PI / cells), 2);
        basin.lift = (x, y) -> 2 * mean * Math.sin(2 * Math.PI * (x + y));
        basin.limiter = Limiter.NONE;
        basin.splitting = Scheme.Splitting.STRANG;
        basin.adaptive = false;
        basin.firstStep = 6.0 / cells;
        basin.end = 6;
        basin.frames = 1;
        double[][] depth = new double[cells][cells];
        for (double[] cell : basin.run().get(1).cells()) {
            depth[(int) cell[1]][(int) cell[2]] = cell[Basin.DEPTH_COLUMN];
        }
        return depth;
    }

    private static double difference(double[][] coarse, double[][] fine) {
        double sum = 0;
        for (int i = 0; i < coarse.length; i++) {
            for (int j = 0; j < coarse.length; j++) {
                double mean = (fine[2 * i][2 * j]
                                + fine[2 * i + 1][2 * j]
                                + fine[2 * i][2 * j + 1]
                                + fine[2 * i + 1][2 * j + 1])
                        / 4;
                sum += Math.abs(coarse[i][j] - mean);
            }
        }
        return sum / (coarse.length * coarse.length);
    }

    @ParameterizedTest
    @EnumSource
    void aSmoothWaveConvergesAtSecondOrder(Equation equation) {
        double[][] middle = diagonalWave(equation, 64);
        double ratio = difference(diagonalWave(equation, 32), middle) / difference(middle, diagonalWave(equation, 128));
        assertEquals(2, Math.log(ratio) / Math.log(2), 0.15);
    }

    /** At kH = 1, Serre-Green-Naghdi's waves are slower than shallow-water ones by sqrt(3/4). */
    @ParameterizedTest
    @EnumSource
    void aSmallWaveHasTheFrequencyOfItsDispersionRelation(Equation equation) {
        double k = 2 * Math.PI / 1000;
        double frequency = k * Math.sqrt(9.81 / k * (equation == Equation.SWE ? 1 : 0.75));
        Basin basin = new Basin(equation);
        basin.sides = Boundary.PERIODIC;
        basin.columns = 200;
        basin.rows = 1;
        basin.longestSide = 300;
        basin.bottom = (x, y) -> -1 / k;
        basin.lift = (x, y) -> 0.01 * Math.cos(2 * Math.PI * x);
        basin.splitting = Scheme.Splitting.STRANG;
        basin.alpha = 10;
        basin.end = 2.5 * Math.PI / frequency; // a node, where the height shows the error in phase
        basin.frames = 1;
        double amplitude = 0;
        for (double[] cell : basin.run().get(1).cells()) {
            amplitude += (cell[Basin.DEPTH_COLUMN] - 1 / k) * Math.cos(2 * Math.PI * (cell[1] + 0.5) / 200) / 100;
        }
        assertEquals(0, amplitude / 0.01, 0.02);
    }
}
