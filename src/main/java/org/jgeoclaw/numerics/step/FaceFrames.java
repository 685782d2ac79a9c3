package org.jgeoclaw.numerics.step;

import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.CARTESIAN;
import static org.jgeoclaw.model.workspace.Slots.CELERITY;
import static org.jgeoclaw.model.workspace.Slots.ENTERING;
import static org.jgeoclaw.model.workspace.Slots.INVERSE_CAPACITY;
import static org.jgeoclaw.model.workspace.Slots.SHADOW;
import static org.jgeoclaw.model.workspace.Slots.SPAN;

import java.util.Arrays;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.numerics.wave.CellKernel;
import org.jgeoclaw.numerics.wave.WaveKernel;

/**
 * Lets kernels that know only a Cartesian grid work on a mapped tile (LeVeque, Finite Volume Methods for Hyperbolic
 * Problems, chapter 23).
 *
 * <p>Velocities are rotated into the frame of each face, the waves are found and limited there, and the fluxes are
 * rotated back. A cell that water cannot enter is a barrier. At a barrier's face the water meets its own mirror image,
 * so all that crosses is the force along the normal. This is done face by face, since on a curved wall no ghost cell
 * can be the image of all its neighbours.
 */
final class FaceFrames {
    private final double[] work;
    private final WavePattern waves;
    private final int mediumFields;
    private final int[] barriers = new int[Slots.CAPACITY];
    private int barrierCount;
    private int size;

    FaceFrames(double[] work, WavePattern waves, int mediumFields) {
        this.work = work;
        this.waves = waves;
        this.mediumFields = mediumFields;
    }

    /**
     * Finds the barriers and saves the Cartesian flow. It is called before the sweeps, once the primitives are found.
     */
    void begin(int tileSize) {
        size = tileSize;
        barrierCount = 0;
        for (int k = 0; k < size; k++) {
            if (!isOpen(k)) {
                barriers[barrierCount++] = k;
            }
        }
        emptyBarriers();
        System.arraycopy(work, Slots.HU, work, CARTESIAN, size);
        System.arraycopy(work, Slots.HV, work, CARTESIAN + SPAN, size);
        System.arraycopy(work, Slots.specific(1), work, CARTESIAN + 2 * SPAN, size);
        System.arraycopy(work, Slots.specific(2), work, CARTESIAN + 3 * SPAN, size);
    }

    /** Restores the state and the faces' scales after the sweeps, and leaves the barriers empty. */
    void end() {
        System.arraycopy(work, CARTESIAN, work, Slots.HU, size);
        System.arraycopy(work, CARTESIAN + SPAN, work, Slots.HV, size);
        for (Axis axis : Axis.values()) {
            System.arraycopy(work, Slots.faceLength(axis), work, Slots.faceScale(axis), size);
        }
        emptyBarriers();
    }

    private void emptyBarriers() {
        for (int n = 0; n < barrierCount; n++) {
            for (int field = 0; field < waves.fields(); field++) {
                work[Slots.conserved(field) + barriers[n]] = 0;
                work[Slots.specific(field) + barriers[n]] = 0;
            }
        }
    }

    private boolean isOpen(int cell) {
        return work[INVERSE_CAPACITY + cell] > 0;
    }

    /**
     * Solves the Riemann problems. A cell has a different frame at each of its two faces. So the cell on the right of a
     * face stays in the usual slots, and the cell on the left goes into the {@link Slots#SHADOW} slots at the same
     * index.
     */
    void solveFaces(Kernels kernels, Sweep sweep, int from, int to) {
        int along = sweep.along();
        emptyBarriers();
        for (int field = 0; field < waves.fields(); field++) {
            if (field != 1 && field != 2) {
                shade(Slots.conserved(field), along, from, to);
                shade(Slots.specific(field), along, from, to);
            }
        }
        for (int component = 0; component < mediumFields; component++) {
            shade(BOTTOM + component * SPAN, along, from, to);
        }
        int normal = Slots.normal(sweep.axis());
        turnFlow(kernels.cells(), sweep, normal, -along, SHADOW, 1, from, to);
        turnFlow(kernels.cells(), sweep, normal, 0, 0, 1, from, to);
        for (int n = 0; n < barrierCount; n++) {
            int k = barriers[n];
            if (from <= k && k < to && isOpen(k - along)) {
                mirror(sweep, SHADOW + k, k);
            }
            if (from <= k + along && k + along < to && isOpen(k + along)) {
                mirror(sweep, k + along, SHADOW + k + along);
            }
        }
        System.arraycopy(work, Slots.faceLength(sweep.axis()), work, sweep.faceScale(), size);
        kernels.system()
                .solveFaces(work, new Sweep(sweep.axis(), -SHADOW, sweep.across(), sweep.potential(), 1), from, to);
    }

    private void shade(int slot, int along, int from, int to) {
        System.arraycopy(work, slot + from - along, work, SHADOW + slot + from, to - from);
    }

    /**
     * Writes the momenta and velocities of the cells at {@code offset}, rotated into the frames of the given normals.
     *
     * @param target 0 to write the usual slots, or {@link Slots#SHADOW}
     * @param field which field of the turned frame, 1 or 2, gets the component along the normal
     */
    private void turnFlow(
            CellKernel cells, Sweep sweep, int normal, int offset, int target, int field, int from, int to) {
        int momentum = CARTESIAN + offset;
        int velocity = momentum + 2 * SPAN;
        int other = 3 - field;
        cells.turn(work, normal, momentum, target + sweep.conserved(field), target + sweep.conserved(other), from, to);
        cells.turn(work, normal, velocity, target + sweep.specific(field), target + sweep.specific(other), from, to);
    }

    private void mirror(Sweep sweep, int water, int image) {
        for (int field = 0; field < waves.fields(); field++) {
            double sign = field == 1 ? -1 : 1;
            work[sweep.conserved(field) + image] = sign * work[sweep.conserved(field) + water];
            work[sweep.specific(field) + image] = sign * work[sweep.specific(field) + water];
        }
        copyMedium(water, image);
    }

    private void copyMedium(int from, int to) {
        for (int slot = BOTTOM; slot < BOTTOM + mediumFields * SPAN; slot += SPAN) {
            work[slot + to] = work[slot + from];
        }
    }

    /** Gives the faces of walls the mesh ratio of the water's side. */
    void measureWalls(Sweep sweep, double dtOverSpacing, int from, int to) {
        forEachWall(sweep.along(), from, to, (face, water, towardsWall) -> {
            work[Slots.MESH_RATIO + face] = dtOverSpacing * work[INVERSE_CAPACITY + water];
        });
    }

    /**
     * Finishes the limiting at walls. A wave that comes out of a wall has no upwind neighbour to be limited by, but it
     * is the mirror image of a wave that goes in. The corrections of the two are equal in the normal momentum, and
     * cancel in all other fields.
     */
    void limitAtWalls(Sweep sweep, int from, int to) {
        forEachWall(sweep.along(), from, to, (face, water, towardsWall) -> {
            for (int wave = 0; wave < waves.count(); wave++) {
                boolean goesIn = towardsWall * work[waves.speed(wave) + face] > WaveKernel.STANDING;
                int correction = Slots.CORRECTION + wave * SPAN + face;
                work[correction] = goesIn ? 2 * work[correction] : 0;
                for (int field = 0; goesIn && field < waves.fields(); field++) {
                    if (field != 1 && waves.entry(wave, field) >= 0) {
                        work[waves.entry(wave, field) + face] = 0;
                    }
                }
            }
        });
    }

    @FunctionalInterface
    private interface WallAction {
        void at(int face, int water, int towardsWall);
    }

    private void forEachWall(int step, int from, int to, WallAction action) {
        for (int n = 0; n < barrierCount; n++) {
            int k = barriers[n];
            if (from <= k && k < to && isOpen(k - step)) {
                action.at(k, k - step, 1);
            }
            if (from <= k + step && k + step < to && isOpen(k + step)) {
                action.at(k + step, k + step, -1);
            }
        }
    }

    /** Rotates the assembled fluxes back to Cartesian components. */
    void turnFluxesBack(CellKernel cells, Sweep sweep, int from, int to) {
        Axis axis = sweep.axis();
        for (int group = Slots.LEFT_FLUX; group < Slots.UP; group += Slots.RIGHT_FLUX - Slots.LEFT_FLUX) {
            int normalPart = Slots.of(group, axis, sweep.unturn(1));
            int tangentialPart = Slots.of(group, axis, sweep.unturn(2));
            cells.turnBack(work, Slots.normal(axis), normalPart, tangentialPart, Slots.of(group, axis, 1), from, to);
        }
    }

    /**
     * Splits the fluctuations that the faces {@code from <= k < to} send into the cells between them. It does so twice:
     * in the frames of the cells' low sides for what goes down, and in the frames of their high sides for what goes up.
     */
    void splitTransverse(Kernels kernels, Sweep sweep, int from, int to) {
        CellKernel cells = kernels.cells();
        int normal = Slots.normal(sweep.axis());
        cells.turnBack(work, normal, Slots.INTO_RIGHT + SPAN, Slots.INTO_RIGHT + 2 * SPAN, ENTERING, from, to);
        cells.turnBack(work, normal, Slots.INTO_LEFT + SPAN, Slots.INTO_LEFT + 2 * SPAN, ENTERING + 2 * SPAN, from, to);
        Arrays.fill(work, sweep.sideScale(), sweep.sideScale() + size, 1);
        int end = to - sweep.along();

        split(kernels, sweep, -1, from, end);
        for (int field = 0; field < waves.fields(); field++) {
            int down = Slots.of(Slots.DOWN, sweep.axis().other(), field);
            cells.multiply(work, down, Slots.faceLength(sweep.axis().other()), SHADOW + field * SPAN, from, end);
        }
        split(kernels, sweep, 1, from, end);
        for (int field = 0; field < waves.fields(); field++) {
            int up = Slots.of(Slots.UP, sweep.axis().other(), field);
            int down = Slots.of(Slots.DOWN, sweep.axis().other(), field);
            cells.multiply(work, up, Slots.faceLength(sweep.axis().other()) + sweep.across(), up, from, end);
            System.arraycopy(work, SHADOW + field * SPAN + from, work, down + from, end - from);
            for (int n = 0; n < barrierCount; n++) {
                work[up + barriers[n]] = 0;
                work[down + barriers[n]] = 0;
            }
        }
    }

    /**
     * Finds the transverse flux in the direction of {@code sign}, in Cartesian components and for a side of unit
     * length.
     */
    private void split(Kernels kernels, Sweep sweep, int sign, int from, int to) {
        CellKernel cells = kernels.cells();
        int across = sweep.across();
        int normal = Slots.normal(sweep.axis().other()) + (sign > 0 ? across : 0);
        turnFlow(cells, sweep, normal, 0, 0, 2, from, to);
        cells.turn(work, normal, ENTERING, sweep.fromLowFace(2), sweep.fromLowFace(1), from, to);
        int high = ENTERING + 2 * SPAN + sweep.along();
        cells.turn(work, normal, high, sweep.fromHighFace(2), sweep.fromHighFace(1), from, to);
        for (int n = 0; n < barrierCount; n++) {
            disguise(barriers[n], sign * across);
        }
        kernels.system().splitTransverse(work, sweep, from, to);

        for (int n = 0; n < barrierCount; n++) {
            int water = barriers[n] - sign * across;
            for (int field = 0; from <= water && water < to && field < waves.fields(); field++) {
                work[sweep.leaving(sign, field) + water] *= field == 2 ? 2 : 0; // with what its image sends back
            }
        }
        int cartesian = Slots.of(sign > 0 ? Slots.UP : Slots.DOWN, sweep.axis().other(), 1);
        cells.turnBack(work, normal, sweep.leaving(sign, 2), sweep.leaving(sign, 1), cartesian, from, to);
    }

    /**
     * Makes a barrier look, to the transverse solver, like more of the water beside it. If there is water on both
     * sides, it copies the cell whose transverse flux is directed away from the barrier, since every tile that uses
     * that flux holds both cells.
     */
    private void disguise(int barrier, int step) {
        work[CELERITY + barrier] = 1;
        if (holdsOpen(barrier + step)) {
            copyMedium(barrier + step, barrier);
        } else if (holdsOpen(barrier - step)) {
            copyMedium(barrier - step, barrier);
        }
    }

    private boolean holdsOpen(int cell) {
        return 0 <= cell && cell < size && isOpen(cell);
    }
}
