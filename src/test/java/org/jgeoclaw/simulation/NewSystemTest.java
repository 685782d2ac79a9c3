package org.jgeoclaw.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import org.jgeoclaw.Equation;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.amr.LevelPhase;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Shapes;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.FieldLayout;
import org.jgeoclaw.model.LevelTransfer;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.numerics.step.KernelMode;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.terrain.Bottom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A system of two layers, with its own transfer and its own phase, needs nothing but its own code to run with AMR. */
class NewSystemTest {
    private static final double SPEED = 10;
    private static final int LOWER = Basin.DEPTH_COLUMN + 3;

    /** Linear long waves in each of two layers that do not feel each other. */
    private static final class TwoLayers implements Model, SystemKernel, LevelTransfer, LevelPhase.Source {
        private final WavePattern waves =
                new WavePattern(6, new int[] {0, 1, 2}, new int[] {3, 4, 5}, new int[] {3, 4, 5}, new int[] {0, 1, 2});
        final DoubleAdder coarseTime = new DoubleAdder();

        @Override
        public String name() {
            return "two layers";
        }

        @Override
        public Water water() {
            return new Water(9.81, 0, 1e-3, 50);
        }

        @Override
        public FieldLayout layout() {
            return new FieldLayout(List.of(Field.H, Field.HU, Field.HV, Field.H, Field.HU, Field.HV), 6, 1);
        }

        @Override
        public void describeMedium(Patch patch, Bottom floor) {
            floor.cellMeans(patch.mesh(), patch.extent(), patch.bottom());
        }

        @Override
        public double signalSpeed(Block block, int cell) {
            return SPEED;
        }

        @Override
        public WavePattern waves() {
            return waves;
        }

        @Override
        public SystemKernel scalarKernel() {
            return this;
        }

        @Override
        public SystemKernel vectorKernel() {
            return this;
        }

        @Override
        public LevelTransfer transfer() {
            return this;
        }

        @Override
        public LevelPhase.Parts phases(LevelPhase.Host host, Workers workers) {
            return new LevelPhase.Parts() {
                @Override
                public void afterWaves(Level level, double start, double dt) {
                    coarseTime.add(level.mesh().level() == 1 ? dt : 0);
                }
            };
        }

        @Override
        public void solveFaces(double[] work, Sweep sweep, int from, int to) {
            for (int k = from; k < to; k++) {
                for (int wave = 0; wave < 4; wave++) {
                    int depth = wave == 0 || wave == 3 ? 0 : 3;
                    double speed = wave < 2 ? -SPEED : SPEED;
                    int h = Slots.conserved(depth) + k;
                    int hu = sweep.conserved(depth + 1) + k;
                    double strength =
                            (work[hu] - work[hu - sweep.along()] + speed * (work[h] - work[h - sweep.along()])) / 2;
                    work[waves.speed(wave) + k] = speed;
                    work[waves.entry(wave, depth) + k] = strength;
                    work[waves.entry(wave, depth + 1) + k] = speed * strength;
                    work[waves.entry(wave, depth + 2) + k] = 0;
                }
            }
        }

        /** It sends nothing sideways, so its Courant number must be below a half. */
        @Override
        public void splitTransverse(double[] work, Sweep sweep, int from, int to) {}

        @Override
        public void interpolate(
                Block coarse, Ratio ratio, Block fine, Box cells, Shapes families, Purpose purpose, Shore shore) {
            for (int field = 0; field < 6; field++) {
                for (int n = 0; n < cells.area(); n++) {
                    int i = cells.i0() + n % cells.width();
                    int j = cells.j0() + n / cells.width();
                    fine.state()[field][fine.index(i, j)] =
                            coarse.state()[field][coarse.index(i / ratio.x(), j / ratio.y())];
                }
            }
        }

        @Override
        public void average(Patch fine, Ratio ratio, Patch coarse, Box cells) {
            for (int field = 0; field < 6; field++) {
                for (int n = 0; n < cells.area(); n++) {
                    int i = cells.i0() + n % cells.width();
                    int j = cells.j0() + n / cells.width();
                    double[] values = fine.state()[field];
                    int k = fine.index(2 * i, 2 * j);
                    coarse.state()[field][coarse.index(i, j)] =
                            (values[k] + values[k + 1] + values[k + fine.stride()] + values[k + fine.stride() + 1]) / 4;
                }
            }
        }
    }

    /** The lower layer starts as the upper one's mirror image in the diagonal, so it must stay that. */
    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "VECTOR"})
    void eachLayerKeepsItsVolumeAndTurnsItsOwnMomenta(KernelMode kernels) {
        TwoLayers system = new TwoLayers();
        DoubleBinaryOperator hump = Basin.hump(1, 250, 600, 120);
        Basin basin = new Basin(Equation.SWE);
        basin.system = system;
        basin.kernels = kernels;
        basin.rows = basin.columns;
        basin.courant = 0.4;
        basin.end = 80;
        basin.frames = 1;
        basin.waveTolerance = Double.MAX_VALUE;
        basin.ratios = List.of(new Ratio(2, 2));
        basin.regions = List.of(basin.region(2, 0, 99, 0.4, 0.6, 0.4, 0.6));
        basin.initialState = (patch, water) -> {
            for (int layer = 0; layer < 2; layer++) {
                boolean mirrored = layer == 1;
                Arrays.setAll(patch.state()[3 * layer], k -> {
                    double x = patch.mesh().x(patch.extent().i0() + k % patch.stride() + 0.5);
                    double y = patch.mesh().y(patch.extent().j0() + Math.floorDiv(k, patch.stride()) + 0.5);
                    return 10 + (mirrored ? hump.applyAsDouble(y, x) : hump.applyAsDouble(x, y));
                });
            }
        };
        List<Basin.Picture> pictures = basin.run();
        Basin.Picture last = pictures.get(1);
        assertEquals(2, last.levels());
        assertEquals(80, system.coarseTime.sum(), 1e-9);
        assertEquals(
                basin.integral(pictures.get(0), cell -> cell[LOWER]), basin.integral(last, cell -> cell[LOWER]), 1e-5);
        assertTrue(last.column(LOWER + 2).anyMatch(hv -> Math.abs(hv) > 0.1));
        Map<List<Double>, double[]> byPlace = last.cells().stream()
                .collect(Collectors.toMap(cell -> List.of(cell[0], cell[1], cell[2]), cell -> cell));
        for (double[] cell : last.cells()) {
            double[] image = byPlace.get(List.of(cell[0], cell[2], cell[1]));
            assertEquals(cell[Basin.DEPTH_COLUMN], image[LOWER], 1e-10);
            assertEquals(cell[Basin.DEPTH_COLUMN + 1], image[LOWER + 2], 1e-10);
            assertEquals(cell[Basin.DEPTH_COLUMN + 2], image[LOWER + 1], 1e-10);
        }
    }
}
