package org.jgeoclaw.numerics.elliptic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.CellSet;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.parallel.Workers;
import org.junit.jupiter.api.Test;

/** The solver recovers a solution that was chosen first, on levels of any shape and with any sides. */
class VectorSystemTest {
    private static final int SIDE = 24;

    private static Boundary[] sides(Random random) {
        List<Boundary> kinds = List.of(Boundary.WALL, Boundary.OPEN, Boundary.USER);
        return random.nextInt(3) == 0
                ? new Boundary[] {Boundary.PERIODIC, Boundary.PERIODIC}
                : new Boundary[] {kinds.get(random.nextInt(3)), kinds.get(random.nextInt(3))};
    }

    /** A chosen vector field on a square, and what each kind of side makes of it beyond that. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Chosen(Mesh mesh, double[][][] values) {
        double at(Axis component, int i, int j) {
            double sign = 1;
            int[] place = {i, j};
            for (Side side : Side.ALL) {
                int n = side.axis().index();
                Boundary boundary = mesh.domain().boundary(side);
                if ((side.outward() < 0 ? place[n] < 0 : place[n] >= SIDE) && boundary != Boundary.USER) {
                    place[n] = mesh.inside(side.axis(), place[n]);
                    sign *= boundary == Boundary.WALL && side.axis() == component ? -1 : 1;
                }
            }
            return sign * values[component.index()][place[0] + 1][place[1] + 1];
        }
    }

    @Property(tries = 60, seed = "16", shrinking = ShrinkingMode.OFF)
    void findsTheChosenSolution(@ForAll long seed, @ForAll Component.Form form) {
        Random random = new Random(seed);
        Boundary[] inX = sides(random);
        Boundary[] inY = sides(random);
        Mesh mesh = Mesh.coarsest(
                new Domain(new Rectangle(0, 1, 0, 1), new Surface.Plane(), inX[0], inX[1], inY[0], inY[1]), SIDE, SIDE);
        List<Box> boxes = new ArrayList<>(List.of(new Box(0, 0, 6, 6)));
        for (int n = 1; n < 16; n++) {
            if (random.nextInt(4) > 0) {
                boxes.add(new Box(0, 0, 6, 6).shift(n % 4 * 6, n / 4 * 6));
            }
        }
        double[][][] values = new double[2][SIDE + 2][];
        for (double[][] component : values) {
            Arrays.setAll(component, i -> random.doubles(SIDE + 2).toArray());
        }
        Chosen chosen = new Chosen(mesh, values);
        try (Workers workers = new Workers(1)) {
            VectorSystem system = new VectorSystem(new Runs(mesh, boxes, true), form, workers, null);
            CellSet own = CellSet.of(boxes);
            forEachCell(own.dilate(1).minus(own), (i, j) -> {
                for (Axis axis : Axis.values()) {
                    system.component(axis).values()[system.runs().index(i, j)] = chosen.at(axis, i, j);
                }
            });
            double stiffness = Math.pow(10, 3 * random.nextDouble() - 1);
            forEachCell(own, (i, j) -> describe(system, form, chosen, i, j, stiffness * (1 + 0.2 * Math.sin(i + j))));
            system.solve(1e-12, 0);
            forEachCell(own, (i, j) -> {
                for (Axis axis : Axis.values()) {
                    assertEquals(
                            chosen.at(axis, i, j),
                            system.component(axis).values()[system.runs().index(i, j)],
                            1e-8);
                }
            });
        }
    }

    private static void forEachCell(CellSet cells, BiConsumer<Integer, Integer> action) {
        cells.forEachRun((j, i0, i1) -> IntStream.range(i0, i1).forEach(i -> action.accept(i, j)));
    }

    /** The equations of 1 - k grad div, with a little of each other term. */
    private static void describe(VectorSystem system, Component.Form form, Chosen chosen, int i, int j, double k) {
        int cell = system.runs().index(i, j);
        system.switchOn(cell, true);
        for (Axis axis : Axis.values()) {
            int di = axis == Axis.X ? 1 : 0;
            Axis t = axis.other();
            double right = -(k + 0.1) * chosen.at(axis, i - di, j - 1 + di)
                    + (1 + 2 * k) * chosen.at(axis, i, j)
                    - k * chosen.at(axis, i + di, j + 1 - di)
                    - k
                            / 4
                            * (chosen.at(t, i + 1, j + 1)
                                    - chosen.at(t, i - 1, j + 1)
                                    - chosen.at(t, i + 1, j - 1)
                                    + chosen.at(t, i - 1, j - 1));
            if (form == Component.Form.DIFFERENCES) {
                system.component(axis).setCoupling(cell, 0.1, 0.02, -0.05, -k / 4);
                right += 0.1 * chosen.at(t, i, j)
                        + 0.02 * (chosen.at(t, i + 1, j) - chosen.at(t, i - 1, j))
                        - 0.05 * (chosen.at(t, i, j + 1) - chosen.at(t, i, j - 1));
            } else {
                system.component(axis).setCoupling(cell, -k / 4, k / 4 + 0.1, k / 4, -k / 4);
                right += 0.1 * chosen.at(t, i + 1, j - 1);
            }
            system.component(axis).setLine(cell, -(k + 0.1), 1 + 2 * k, -k, right);
        }
    }

    @Test
    void aSystemWithNoSolutionSaysWhere() {
        Mesh mesh = Mesh.coarsest(
                new Domain(
                        new Rectangle(0, 8, 0, 8),
                        new Surface.Plane(),
                        Boundary.WALL,
                        Boundary.WALL,
                        Boundary.WALL,
                        Boundary.WALL),
                8,
                8);
        try (Workers workers = new Workers(1)) {
            Runs runs = new Runs(mesh, List.of(mesh.cells()), false);
            VectorSystem system = new VectorSystem(runs, Component.Form.DIFFERENCES, workers, null);
            forEachCell(CellSet.of(mesh.cells()), (i, j) -> system.switchOn(runs.index(i, j), false));
            int cell = runs.index(5, 2);
            for (Axis axis : Axis.values()) { // u + v = 0 and u + v = 1
                system.component(axis).setLine(cell, 0, 1, 0, axis.index());
                system.component(axis).setCoupling(cell, 1, 0, 0, 0);
            }
            Gmres.NoConvergence failure = assertThrows(Gmres.NoConvergence.class, () -> system.solve(1e-8, 0));
            assertEquals(new Point(5.5, 2.5), runs.centre(failure.worst()));
        }
    }
}
