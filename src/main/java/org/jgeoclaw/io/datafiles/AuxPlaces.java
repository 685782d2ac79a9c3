package org.jgeoclaw.io.datafiles;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.scenario.Auxiliary;

/** Hands out the aux fields that the model and the coordinates leave free. */
final class AuxPlaces {
    private final List<Auxiliary> auxiliaries;
    private final boolean[] taken;

    AuxPlaces(List<Auxiliary> auxiliaries) {
        this.auxiliaries = auxiliaries;
        taken = new boolean[auxiliaries.size()];
    }

    /** Whether {@code count} aux fields are free, starting at the index that a setting gives. */
    boolean hasRoom(Setting index, int count) {
        int first = index.integer() - 1;
        return first >= 0
                && first <= taken.length - count
                && IntStream.range(first, first + count)
                        .allMatch(n -> !taken[n] && auxiliaries.get(n).kind() == Auxiliary.Kind.OWN);
    }

    /**
     * Reserves {@code count} aux fields from that index on, and returns the position of the first among a patch's own
     * fields.
     */
    int take(Setting index, int count) {
        index.require(
                hasRoom(index, count),
                "be " + (count == 1 ? "an aux field that holds" : "the first of two aux fields that hold")
                        + " nothing else, counted from 1 to num_aux = " + taken.length);
        int first = index.integer() - 1;
        Arrays.fill(taken, first, first + count, true);
        return auxiliaries.get(first).component();
    }
}
