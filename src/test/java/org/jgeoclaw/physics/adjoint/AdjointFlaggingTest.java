package org.jgeoclaw.physics.adjoint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.model.Field;
import org.junit.jupiter.api.Test;

class AdjointFlaggingTest {
    private static final Rectangle SQUARE = new Rectangle(0, 100, 0, 100);

    /** Water 1 m above sea level, with the momenta 2 and 3. */
    private static Patch flow(int cells) {
        Domain domain =
                new Domain(SQUARE, new Surface.Plane(), Boundary.WALL, Boundary.WALL, Boundary.WALL, Boundary.WALL);
        Mesh mesh = Mesh.coarsest(domain, cells, cells);
        Patch patch = new Patch(mesh, mesh.cells(), 2, 3, 1, 1);
        Arrays.fill(patch.bottom(), -10);
        Arrays.fill(patch.state()[Field.DEPTH], 11);
        Arrays.fill(patch.state()[Field.X_MOMENTUM], 2);
        Arrays.fill(patch.state()[Field.Y_MOMENTUM], 3);
        return patch;
    }

    /** Cells of 10 m from the origin on, in which eta and the two parts of m are 1, 10 and 100 times a function. */
    private static AdjointPatch adjoint(int width, double bottom, DoubleBinaryOperator function) {
        double[] values = new double[4 * (width + 4) * 14];
        for (int cell = 0; cell < values.length / 4; cell++) {
            double eta = function.applyAsDouble(
                    10 * (cell % (width + 4) - 1.5), 10 * (Math.floorDiv(cell, width + 4) - 1.5));
            System.arraycopy(new double[] {eta - bottom, 10 * eta, 100 * eta, eta}, 0, values, 4 * cell, 4);
        }
        return new AdjointPatch(0, 0, 10, 10, width, 10, 2, values);
    }

    private static IntPredicate flag(Patch patch, double tolerance, AdjointPatch... patches) {
        return new AdjointFlagging(List.of(new AdjointFlagging.Frame(0, List.of(patches))), 0, 1, tolerance, 1e-3, 0)
                .widen(cell -> false, patch, SQUARE, 0);
    }

    private static List<Double> leads(double time, double from, double until) {
        List<AdjointFlagging.Frame> frames = IntStream.range(0, 6)
                .mapToObj(n -> new AdjointFlagging.Frame(10.0 * n, List.of()))
                .toList();
        return new AdjointFlagging(frames, from, until, 0, 0, 0)
                .framesFor(time).stream().map(AdjointFlagging.Frame::lead).toList();
    }

    @Test
    void theFramesAreThoseOfTheIntervalAndOneMoreOnEachSide() {
        assertEquals(List.of(10.0, 20.0, 30.0, 40.0), leads(5, 25, 35));
        assertEquals(List.of(0.0, 10.0), leads(35, 25, 35));
        assertEquals(List.of(40.0, 50.0), leads(-25, 25, 35));
        assertEquals(List.of(), leads(36, 25, 35));
        assertEquals(List.of(), leads(-26, 25, 35));
        assertEquals(List.of(), leads(0, 22, 28));
    }

    @Property(seed = "1", tries = 30)
    void aLinearAdjointIsSampledExactlyButTwoOfItsCellsToTheSouthWest(
            @ForAll @IntRange(min = 1, max = 30) int cells,
            @ForAll @DoubleRange(min = -1, max = 1) double east,
            @ForAll @DoubleRange(min = -1, max = 1) double north) {
        Patch patch = flow(cells);
        flag(patch, 0, adjoint(10, -5, (x, y) -> east * x + north * y));
        for (int j = 0; j < cells; j++) {
            for (int i = 0; i < cells; i++) {
                double eta = east * (patch.mesh().x(i + 0.5) - 20)
                        + north * (patch.mesh().y(j + 0.5) - 20);
                assertEquals(321 * Math.abs(eta), patch.own()[0][patch.index(i, j)], 1e-8);
            }
        }
    }

    @Test
    void theGreatestProductOfAnyPatchCountsAndOnlyAtSea() {
        Patch patch = flow(10);
        patch.bottom()[patch.index(0, 0)] = 1;
        patch.state()[Field.DEPTH][patch.index(1, 0)] = 0;
        IntPredicate flags = flag(
                patch, 400, adjoint(4, -5, (x, y) -> -2), adjoint(6, -5, (x, y) -> 1), adjoint(10, 5, (x, y) -> 9));
        int[] row = IntStream.range(0, 10).map(i -> patch.index(i, 0)).toArray();
        assertEquals(
                List.of(0.0, 620.0, 642.0, 642.0, 321.0, 321.0, 0.0, 0.0, 0.0, 0.0),
                IntStream.of(row).mapToObj(k -> patch.own()[0][k]).toList());
        assertEquals(
                List.of(row[2], row[3]), IntStream.of(row).filter(flags).boxed().toList());
    }
}
