package org.jgeoclaw.physics.storm;

/** The places along one axis at which a gridded storm has values, and how GeoClaw interpolates between them. */
public final class Nodes {
    private final double[] places;
    private final double reach;
    private final double density;

    /** Two nodes, and the share that the second has in a value between them. */
    record Span(int low, int high, double weight) {}

    /**
     * @param places at least two, rising
     * @param reach how far to either side of a point its two nodes are sought, which is one spacing
     */
    public Nodes(double[] places, double reach) {
        this.places = places.clone();
        this.reach = reach;
        density = (places.length - 1) / (places[places.length - 1] - places[0]);
    }

    public int count() {
        return places.length;
    }

    public double first() {
        return places[0];
    }

    public double last() {
        return places[places.length - 1];
    }

    /**
     * The nodes that are nearest to one spacing before and one spacing after a point, which are usually two cells apart.
     * Where uneven spacing would leave the point outside them, the span is widened to hold it.
     */
    Span around(double x) {
        int cell = cell(x);
        int low = Math.min(cell, nearest(x - reach));
        int high = Math.max(cell + 1, nearest(x + reach));
        return new Span(low, high, (x - places[low]) / (places[high] - places[low]));
    }

    /** The node at the end that a point lies beyond, or the first node if it lies beyond neither. */
    Span end(double x) {
        int node = x > last() ? places.length - 1 : 0;
        return new Span(node, node, 0);
    }

    /** Of two nodes that are equally near, this is the first. */
    private int nearest(double x) {
        int cell = cell(x);
        return Math.abs(places[cell] - x) <= Math.abs(places[cell + 1] - x) ? cell : cell + 1;
    }

    /** The first node of the cell that holds a point, or of the nearest cell. */
    private int cell(double x) {
        int cell = Math.max(0, Math.min(places.length - 2, (int) ((x - places[0]) * density)));
        while (cell > 0 && x < places[cell]) {
            cell--;
        }
        while (cell < places.length - 2 && x >= places[cell + 1]) {
            cell++;
        }
        return cell;
    }
}
