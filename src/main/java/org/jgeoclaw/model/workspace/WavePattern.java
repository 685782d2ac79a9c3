package org.jgeoclaw.model.workspace;

import static org.jgeoclaw.model.workspace.Slots.SPAN;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Which fields each of a model's waves can change. Only those entries are stored, or computed with.
 *
 * <p>The first wave is the slowest. The last is the fastest, except at a face that is solved as shallow water, which
 * has only the first three.
 */
public final class WavePattern {
    public static final int FASTEST_OF_SHALLOW_WATER = 2;

    private final int fields;
    private final int[][] slots;
    private final int[] firstEntry;
    private final int[][] wavesOfField;
    private final int[][] entriesOfField;
    private final double @Nullable [] weights;

    /**
     * Makes a pattern from a list for each wave, in order, of the fields of the turned frame in which it can be
     * non-zero.
     */
    public WavePattern(int fields, int[]... fieldsOfWave) {
        this.fields = fields;
        weights = null;
        slots = new int[fieldsOfWave.length][fields];
        firstEntry = new int[slots.length + 1];
        int next = Slots.WAVE_ENTRIES;
        for (int wave = 0; wave < slots.length; wave++) {
            Arrays.fill(slots[wave], -1);
            firstEntry[wave] = next;
            for (int field : fieldsOfWave[wave]) {
                slots[wave][field] = next;
                next += SPAN;
            }
        }
        firstEntry[slots.length] = next;
        if (Math.max(fields, slots.length) > Slots.MAX_FIELDS || next > Slots.INTO_LEFT) {
            throw new IllegalArgumentException("the workspace has too few slots for this system");
        }
        wavesOfField = new int[fields][0];
        entriesOfField = new int[fields][0];
        for (int field = 0; field < fields; field++) {
            for (int wave = 0; wave < slots.length; wave++) {
                if (slots[wave][field] >= 0) {
                    wavesOfField[field] = append(wavesOfField[field], wave * SPAN);
                    entriesOfField[field] = append(entriesOfField[field], slots[wave][field]);
                }
            }
            if (entriesOfField[field].length == 0) {
                throw new IllegalArgumentException("field " + field + " is in no wave");
            }
        }
    }

    private WavePattern(WavePattern plain, double[] weights) {
        this.fields = plain.fields;
        this.slots = plain.slots;
        this.firstEntry = plain.firstEntry;
        this.wavesOfField = plain.wavesOfField;
        this.entriesOfField = plain.entriesOfField;
        this.weights = weights.clone();
    }

    /** This pattern, with a weight for each field in the limiter's comparison of two waves. It has no vector kernel. */
    public WavePattern weighted(double... factors) {
        return new WavePattern(this, factors);
    }

    public boolean isWeighted() {
        return weights != null;
    }

    public double weight(int field) {
        return weights == null ? 1 : weights[field];
    }

    private static int[] append(int[] values, int value) {
        int[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = value;
        return longer;
    }

    public int fields() {
        return fields;
    }

    public int count() {
        return slots.length;
    }

    /** The slot of one entry of a wave. */
    public int entry(int wave, int field) {
        return slots[wave][field];
    }

    /** The slot of a wave's speed. */
    public int speed(int wave) {
        return Slots.SPEED + wave * SPAN;
    }

    /** Sets every wave and speed at a face to zero. */
    public void clear(double[] work, int face) {
        for (int slot = firstEntry[0]; slot < firstEntry[count()]; slot += SPAN) {
            work[slot + face] = 0;
        }
        for (int wave = 0; wave < count(); wave++) {
            work[speed(wave) + face] = 0;
        }
    }

    /** The slot of a wave's first entry. Its entries fill the slots from there up to the next wave's first entry. */
    public int firstEntry(int wave) {
        return firstEntry[wave];
    }

    /** The slots of a field's entries in all waves. */
    public int[] entriesOf(int field) {
        return entriesOfField[field];
    }

    /** For each entry of {@link #entriesOf}, its wave's offset in a group that has a slot for each wave. */
    public int[] wavesOf(int field) {
        return wavesOfField[field];
    }
}
