package org.jgeoclaw.io.raster;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jgeoclaw.terrain.Longitudes;

/**
 * Points along one axis of a grid file, in the order in which they rise or fall.
 *
 * @param places their coordinates
 * @param indices where each is in the file
 */
@SuppressWarnings("ArrayRecordComponent") // never changed or compared, and too long to box
record Stations(double[] places, int[] indices) {
    static Stations of(double[] places) {
        return new Stations(places, IntStream.range(0, places.length).toArray());
    }

    int count() {
        return places.length;
    }

    double least() {
        return Math.min(places[0], places[count() - 1]);
    }

    double greatest() {
        return Math.max(places[0], places[count() - 1]);
    }

    double spacing() {
        return (greatest() - least()) / (count() - 1);
    }

    Stations rising() {
        return places[0] <= places[count() - 1] ? this : every(count() - 1, -1, count());
    }

    Stations falling() {
        return rising().every(count() - 1, -1, count());
    }

    Stations scale(double factor) {
        return new Stations(Arrays.stream(places).map(place -> factor * place).toArray(), indices);
    }

    /** The two points at the end that is nearer to a place. */
    Stations nearestTwo(double place) {
        return rising().every(place - least() < greatest() - place ? 0 : count() - 2, 1, 2);
    }

    Stations shift(double distance) {
        return new Stations(Arrays.stream(places).map(place -> place + distance).toArray(), indices);
    }

    /**
     * Continues these rising longitudes round the globe until they pass both ends of an interval.
     *
     * @param period how many points make one turn of the globe
     */
    Stations unrolled(int period, double west, double east) {
        int before = (int) Math.max(0, Math.ceil((least() - west) / spacing()) + 1);
        int after = (int) Math.max(0, Math.ceil((east - greatest()) / spacing()) + 1);
        double[] longitudes = new double[before + count() + after];
        int[] sources = new int[longitudes.length];
        for (int k = 0; k < longitudes.length; k++) {
            int n = k - before;
            int turns = n >= 0 && n < count() ? 0 : Math.floorDiv(n, period);
            longitudes[k] = places[n - turns * period] + turns * Longitudes.TURN;
            sources[k] = indices[n - turns * period];
        }
        return new Stations(longitudes, sources);
    }

    /** These rising longitudes, spaced so that {@code period} of them make exactly one turn. */
    Stations closed(int period) {
        double[] even = new double[count()];
        Arrays.setAll(even, n -> least() + n * Longitudes.TURN / period);
        return new Stations(even, indices);
    }

    /**
     * Selects and thins out the points within an interval. The result may be empty.
     *
     * @param stride one point in this many is kept
     * @param anchor a coordinate that the kept points are aligned with, as nearly as possible; NaN to start at the
     *     first point
     * @param buffer how many more points are kept on each side
     */
    Stations select(double from, double to, int stride, double anchor, int buffer) {
        int first = 0;
        int last = count() - 1;
        while (first <= last && !(from <= places[first] && places[first] <= to)) {
            first++;
        }
        while (first <= last && !(from <= places[last] && places[last] <= to)) {
            last--;
        }
        if (first > last) {
            return every(0, 1, 0);
        }
        if (!Double.isNaN(anchor)) {
            first = aligned(first, stride, anchor);
            last -= (last - first) % stride;
        }
        long start = Math.max(0, first - (long) buffer * stride);
        long end = Math.min(count() - 1, last + (long) buffer * stride);
        return every((int) start, stride, (int) ((end - start) / stride + 1));
    }

    /** Extends a selection of these points, at its own stride, until it spans an interval or the points run out. */
    Stations spanning(Stations selection, int stride, double from, double to) {
        double low = Math.min(from, selection.least());
        double high = Math.max(to, selection.greatest());
        Stations rising = rising();
        int first = Arrays.binarySearch(rising.places, selection.least());
        int last = Arrays.binarySearch(rising.places, selection.greatest());
        while (first >= stride && rising.places[first] > low) {
            first -= stride;
        }
        while (last < count() - stride && rising.places[last] < high) {
            last += stride;
        }
        return rising.every(first, stride, (last - first) / stride + 1);
    }

    private int aligned(int first, int stride, double anchor) {
        int best = first;
        for (int k = first + 1; k - first < stride && k < count(); k++) {
            best = misalignment(k, stride, anchor) < misalignment(best, stride, anchor) ? k : best;
        }
        return best;
    }

    private double misalignment(int k, int stride, double anchor) {
        double steps = (places[k] - anchor) / (spacing() * stride);
        return Math.abs(steps - Math.rint(steps));
    }

    private Stations every(int first, int stride, int count) {
        return new Stations(
                IntStream.range(0, count)
                        .mapToDouble(n -> places[first + n * stride])
                        .toArray(),
                IntStream.range(0, count).map(n -> indices[first + n * stride]).toArray());
    }
}
