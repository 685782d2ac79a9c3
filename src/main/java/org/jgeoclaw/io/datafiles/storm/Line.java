package org.jgeoclaw.io.datafiles.storm;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jgeoclaw.io.text.InputException;

/** The nodes of a storm's file along one axis, in rising order and each with its index in the file. */
final class Line {
    private static final double TURN = 360;

    /** The share of a spacing by which coordinates may be off, since they are often stored in single precision. */
    private static final double SLACK = 0.01;

    final double[] places;
    final int[] indices;

    private Line(double[] places, int[] indices) {
        this.places = places;
        this.indices = indices;
    }

    /** Takes coordinates that rise or fall. Longitudes may jump by a turn, as from 359 to 0. */
    static Line of(double[] given, double shift, boolean areLongitudes, Path file, String name) {
        int count = given.length;
        if (count < 2) {
            throw new InputException(file, "must have at least 2 values of " + name);
        }
        double[] values = given.clone();
        for (int n = 1; areLongitudes && n < count; n++) {
            double step = values[n] - values[n - 1];
            values[n] -= Math.abs(step) > TURN / 2 && count > 2 ? TURN * Math.rint(step / TURN) : 0;
        }
        boolean falls = values[1] < values[0];
        int[] indices =
                IntStream.range(0, count).map(n -> falls ? count - 1 - n : n).toArray();
        double[] places =
                Arrays.stream(indices).mapToDouble(n -> values[n] + shift).toArray();
        for (int n = 0; n < count; n++) {
            if (!Double.isFinite(places[n]) || (n > 0 && places[n] <= places[n - 1])) {
                throw new InputException(
                        file,
                        "must have values of " + name + " that rise or fall throughout, but value " + (indices[n] + 1)
                                + " is " + given[indices[n]]);
            }
        }
        return new Line(places, indices);
    }

    double first() {
        return places[0];
    }

    double last() {
        return places[places.length - 1];
    }

    double spacing() {
        return places[1] - places[0];
    }

    /** Shifts these longitudes by the multiple of 360 degrees that brings them nearest to a given longitude. */
    Line turnedTo(double longitude) {
        double turn = TURN * Math.rint((longitude - (first() + last()) / 2) / TURN);
        return new Line(Arrays.stream(places).map(place -> place + turn).toArray(), indices);
    }

    /** Whether these longitudes go right round the globe, with or without the first one again at the end. */
    boolean isGlobal() {
        return last() - first() >= TURN - (1 + SLACK) * spacing() && spacing() < TURN / 2;
    }

    /** Repeats these global longitudes round the globe until they pass both ends of an interval. */
    Line around(double west, double east) {
        int period = (int) Arrays.stream(places)
                .filter(place -> place < first() + TURN - SLACK * spacing())
                .count();
        int from = period * ((int) Math.floor((west - first()) / TURN) - 1);
        int to = period * ((int) Math.floor((east - first()) / TURN) + 2);
        return new Line(
                IntStream.range(from, to)
                        .mapToDouble(n -> places[Math.floorMod(n, period)] + TURN * Math.floorDiv(n, period))
                        .toArray(),
                IntStream.range(from, to)
                        .map(n -> indices[Math.floorMod(n, period)])
                        .toArray());
    }

    /** The nodes between two places, of which there may be none. */
    Line within(double low, double high) {
        return part(countBelow(low), countBelow(Math.nextUp(high)));
    }

    /** The nodes that interpolation within an interval may use. There are always at least two. */
    Line covering(double low, double high) {
        int from = Math.min(places.length - 2, Math.max(0, countBelow(low - spacing()) - 1));
        return part(from, Math.max(from + 2, Math.min(places.length, countBelow(high + spacing()) + 1)));
    }

    private int countBelow(double value) {
        int found = Arrays.binarySearch(places, value);
        return found < 0 ? -found - 1 : found;
    }

    private Line part(int from, int to) {
        return new Line(Arrays.copyOfRange(places, from, to), Arrays.copyOfRange(indices, from, to));
    }
}
