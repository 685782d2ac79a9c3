package org.jgeoclaw.model.workspace;

import java.util.Arrays;
import org.jgeoclaw.grid.Axis;

/**
 * The layout of a tile's workspace.
 *
 * <p>The workspace is one array, cut into slots of equal length. Quantity {@code X} of cell {@code k} is {@code work[X
 * + k]}, so a kernel needs one base address however many quantities it touches. Face {@code k} of a sweep is the one on
 * the low side of cell {@code k}.
 */
public final class Slots {
    /** The most cells that a tile holds, its halo included. */
    public static final int CAPACITY = 4096;

    /** The length of a slot. The padding lets a vector run past the end, and keeps slots in different cache sets. */
    public static final int SPAN = CAPACITY + 40;

    /** The most fields that a model may have. */
    public static final int MAX_FIELDS = 8;

    /** The most components that a model's medium may have. */
    public static final int MAX_MEDIUM_FIELDS = 3;

    static final int MAX_WAVE_ENTRIES = 32;

    /** The length of a group that has a slot for each field. */
    public static final int FIELDS = MAX_FIELDS * SPAN;

    /** The number of doubles in a cache line. A loop aligned to cache lines may read this far before a slot. */
    public static final int LINE = 8;

    /** The conserved fields, one slot each, starting with the depth. */
    public static final int H = LINE;

    public static final int HU = H + SPAN;
    public static final int HV = HU + SPAN;

    /** sqrt(g h), followed by each of the other fields divided by h. All are zero in a dry cell. */
    public static final int CELERITY = H + FIELDS;

    /** The medium, with one slot for each component, starting with the bottom. */
    public static final int BOTTOM = CELERITY + FIELDS;

    /**
     * The bottom plus the head of the atmospheric pressure, if that pressure acts. This is the last of the medium's
     * slots, which no model uses.
     */
    public static final int LOADED_BOTTOM = BOTTOM + MAX_MEDIUM_FIELDS * SPAN;

    /** One over a cell's capacity. */
    public static final int INVERSE_CAPACITY = BOTTOM + 4 * SPAN;

    /** For each axis, the scale of each face that it crosses: the face's true length over its length in coordinates. */
    public static final int FACE_SCALE = INVERSE_CAPACITY + SPAN;

    /** Gravity times the square of Manning's coefficient. */
    public static final int ROUGHNESS = FACE_SCALE + 2 * SPAN;

    /** Non-zero at a cell or a face that a vector kernel leaves to the scalar kernel. */
    public static final int IRREGULAR = ROUGHNESS + SPAN;

    /** dt / (capacity dx) at a face. */
    public static final int MESH_RATIO = IRREGULAR + SPAN;

    /** The Courant number of a face or, in a {@link Stage}, of a cell. */
    public static final int COURANT = MESH_RATIO + SPAN;

    /** For each wave, its speed. */
    public static final int SPEED = COURANT + SPAN;

    /** For each wave, the fraction of it that goes to the left. */
    public static final int LEFT_SHARE = SPEED + FIELDS;

    /** For each wave, its limited weight in the second-order correction. */
    public static final int CORRECTION = LEFT_SHARE + FIELDS;

    /** The entries of the waves, as a {@link WavePattern} lays them out. */
    public static final int WAVE_ENTRIES = CORRECTION + FIELDS;

    /** For each field, the fluctuation that a face sends into the cell on its left, for the transverse solver. */
    public static final int INTO_LEFT = WAVE_ENTRIES + MAX_WAVE_ENTRIES * SPAN;

    public static final int INTO_RIGHT = INTO_LEFT + FIELDS;

    /** For each axis and field, a face's flux as the cell on its left sees it, without the transverse part. */
    public static final int LEFT_FLUX = INTO_RIGHT + FIELDS;

    public static final int RIGHT_FLUX = LEFT_FLUX + 2 * FIELDS;

    /**
     * For each axis and field, the transverse flux that leaves a cell in that axis's positive direction. The sweep
     * along the other axis finds it.
     */
    public static final int UP = RIGHT_FLUX + 2 * FIELDS;

    public static final int DOWN = UP + 2 * FIELDS;

    /** The first of the slots in which a kernel hands values from one of its loops to the next. */
    public static final int SCRATCH = DOWN + 2 * FIELDS;

    /**
     * On a mapped tile, a second set of the slots from the state to the medium, for the cell on the left of each face.
     */
    public static final int SHADOW = SCRATCH + 16 * SPAN;

    /** For each axis, three slots: the x and y of a face's unit normal, and on a mapped tile the face's scale. */
    private static final int FACE_SHAPE = SHADOW + INVERSE_CAPACITY;

    /**
     * On a mapped tile, the Cartesian hu, hv, u and v, saved while their own slots are rotated to the faces' frames.
     */
    public static final int CARTESIAN = FACE_SHAPE + 6 * SPAN;

    /**
     * On a mapped tile, the Cartesian momenta that a face sends into the cell on its right, then into that on its left.
     */
    public static final int ENTERING = CARTESIAN + 4 * SPAN;

    public static final int TOTAL = ENTERING + 4 * SPAN;

    /** A slot's length of zeros, which is never written to. */
    private static final double[] ZEROS = new double[SPAN];

    private Slots() {}

    /** Sets a range of a slot to zero. The range may be empty or reversed. */
    public static void clear(double[] work, int slot, int from, int to) {
        System.arraycopy(ZEROS, 0, work, slot + from, Math.max(0, to - from));
    }

    /** The slot of a field of the state. */
    public static int conserved(int field) {
        return H + field * SPAN;
    }

    /** The slot of a field divided by the depth. */
    public static int specific(int field) {
        return CELERITY + field * SPAN;
    }

    /** The first index in a range that is marked {@link #IRREGULAR}, or the range's end if there is none. */
    public static int nextIrregular(double[] work, int from, int to) {
        return nextNonZero(work, IRREGULAR, from, to);
    }

    /** The first index in a range at which a slot is not zero, or the range's end if there is none. */
    public static int nextNonZero(double[] work, int slot, int from, int to) {
        int k = from;
        while (k < to && work[slot + k] == 0) {
            int skipped = Arrays.mismatch(work, slot + k + 1, slot + to, ZEROS, 0, to - k - 1); // stops at -0 too
            k = skipped < 0 ? to : k + 1 + skipped;
        }
        return k;
    }

    /** The first of the two slots of the normals of the faces that an axis crosses. */
    public static int normal(Axis axis) {
        return FACE_SHAPE + 3 * axis.index() * SPAN;
    }

    /** The slot of the scales of the faces that an axis crosses. */
    public static int faceScale(Axis axis) {
        return FACE_SCALE + axis.index() * SPAN;
    }

    public static int faceLength(Axis axis) {
        return normal(axis) + 2 * SPAN;
    }

    /** The slot of a field's flux through the faces that an axis crosses, as the cell on the left sees it. */
    public static int leftFlux(Axis axis, int field) {
        return of(LEFT_FLUX, axis, field);
    }

    public static int rightFlux(Axis axis, int field) {
        return of(RIGHT_FLUX, axis, field);
    }

    /** The slot for an axis and a field, in a group that has one for each such pair. */
    public static int of(int group, Axis axis, int field) {
        return group + axis.index() * FIELDS + field * SPAN;
    }
}
