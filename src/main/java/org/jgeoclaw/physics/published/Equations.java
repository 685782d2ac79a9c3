package org.jgeoclaw.physics.published;

import java.util.List;
import java.util.stream.IntStream;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.workspace.WavePattern;

/**
 * The terms in which the hyperbolic parts of the dispersive systems differ. In one dimension they all read
 *
 * <pre>
 *   h_t + (hu)_x = 0
 *   (hu)_t + (hu^2 + gh^2/2 + hp)_x + (gh + bottomFactor P) b_x = 0
 *   (hp)_t + (hu (p + c^2))_x - c^2 u (eta_x + slopeSign b_x) = 0
 *   (hm)_t + (hum)_x + slopeFactor c^2 u b_x = 0        for each carried field m
 * </pre>
 *
 * @param pressure the field hp
 * @param bottomPressure the field hP
 * @param widenedVectors whether the acoustic eigenvectors take Einfeldt's speeds instead of Roe's
 * @param carried the fields that are advected by the flow, in the order of their waves
 */
public record Equations(
        List<Field> fields,
        int pressure,
        int bottomPressure,
        double bottomFactor,
        double slopeSign,
        boolean widenedVectors,
        List<Carried> carried) {
    public static final int LEFT_WAVE = 0;
    public static final int CONTACT_WAVE = 1;
    public static final int FIRST_CARRIED_WAVE = 2;

    /** A field that is carried by the flow. */
    public record Carried(int field, double slopeFactor) {}

    public Equations {
        fields = List.copyOf(fields);
        carried = List.copyOf(carried);
    }

    public int rightWave() {
        return FIRST_CARRIED_WAVE + carried.size();
    }

    /**
     * The entries of each wave. As in the authors' code, a face that is solved as shallow water puts its three waves in
     * the first three places, so the first carried wave must also have the entries of a gravity wave.
     */
    WavePattern pattern() {
        int[][] waves = new int[rightWave() + 1][];
        waves[LEFT_WAVE] = IntStream.range(0, fields.size()).toArray();
        waves[CONTACT_WAVE] = new int[] {0, 1, pressure};
        waves[FIRST_CARRIED_WAVE] = new int[] {0, 1, 2, carried.get(0).field()};
        for (int n = 1; n < carried.size(); n++) {
            waves[FIRST_CARRIED_WAVE + n] = new int[] {carried.get(n).field()};
        }
        waves[rightWave()] = waves[LEFT_WAVE];
        return new WavePattern(fields.size(), waves);
    }
}
