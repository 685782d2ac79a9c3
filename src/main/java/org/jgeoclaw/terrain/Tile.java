package org.jgeoclaw.terrain;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.grid.Axis;
import org.jspecify.annotations.Nullable;

/**
 * A raster among others whose pixels meet its own. Each of its points is the centre of a pixel, so it reaches half a
 * spacing beyond its outermost points. A direction along an axis is -1 or 1.
 */
final class Tile {
    /** The share of a spacing by which pixels may miss each other, since coordinates are rounded. */
    private static final double SLACK = 0.25;

    /**
     * How many tiles may be passed through to find one value. Where the corners of unequal pixels meet, the search goes
     * round and round them, and each crossing has less weight than the last.
     */
    private static final int MOST_CROSSINGS = 64;

    final Raster raster;
    final int rank;
    final boolean hasPixels;
    final List<Contact> contacts = new ArrayList<>();

    /** A neighbour, and where it lies. */
    record Contact(Axis axis, int direction, Tile other) {}

    Tile(Raster raster, int rank, boolean hasPixels) {
        this.raster = raster;
        this.rank = rank;
        this.hasPixels = hasPixels;
    }

    /** The coordinate of the outermost points in a direction. */
    double last(Axis axis, int direction) {
        if (axis == Axis.X) {
            return direction < 0 ? raster.bounds().west() : raster.bounds().east();
        }
        return direction < 0 ? raster.bounds().south() : raster.bounds().north();
    }

    double spacing(Axis axis) {
        return axis == Axis.X ? raster.lattice().dx() : raster.lattice().dy();
    }

    /** The coordinate at which the outermost pixels end. */
    double edge(Axis axis, int direction) {
        return last(axis, direction) + direction * spacing(axis) / 2;
    }

    /** How far a point is outside the pixels, which is negative if it is inside. */
    double distance(double x, double y) {
        return Math.max(
                Math.max(edge(Axis.X, -1) - x, x - edge(Axis.X, 1)),
                Math.max(edge(Axis.Y, -1) - y, y - edge(Axis.Y, 1)));
    }

    /** Records a contact, on both sides, if another tile's pixels start where these end along an axis. */
    void meet(Tile next, Axis axis) {
        Axis along = axis.other();
        double apart = next.edge(axis, -1) - edge(axis, 1);
        double shared = Math.min(edge(along, 1), next.edge(along, 1)) - Math.max(edge(along, -1), next.edge(along, -1));
        double slack = SLACK * Math.min(spacing(axis), next.spacing(axis));
        // Pixels may also overlap, as long as their centres leave a gap.
        boolean near = (hasPixels && next.hasPixels)
                ? apart <= slack && next.last(axis, -1) - last(axis, 1) > slack
                : Math.abs(apart) <= slack;
        if (near && shared > SLACK * Math.min(spacing(along), next.spacing(along))) {
            contacts.add(new Contact(axis, 1, next));
            next.contacts.add(new Contact(axis, -1, this));
        }
    }

    /** The neighbour in a direction that is nearest to a position along that side, if there is one beside it. */
    @Nullable
    Tile neighbour(Axis axis, int direction, double position) {
        Axis along = axis.other();
        Tile nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Contact contact : contacts) {
            Tile other = contact.other;
            double outside = Math.max(other.edge(along, -1) - position, position - other.edge(along, 1));
            if (contact.axis == axis
                    && contact.direction == direction
                    && outside <= SLACK * other.spacing(along)
                    && outside < least) {
                nearest = other;
                least = outside;
            }
        }
        return nearest;
    }

    /**
     * The value at a point in or near this tile. Beyond the outermost points it changes linearly to the neighbour's, or
     * stays as it is if there is no neighbour. If one of the two is missing, the other is taken.
     */
    double at(double x, double y) {
        return at(x, y, MOST_CROSSINGS);
    }

    private double at(double x, double y, int crossings) {
        Axis axis = overshoot(Axis.X, x) != 0 ? Axis.X : Axis.Y;
        double position = axis == Axis.X ? x : y;
        int direction = overshoot(axis, position);
        if (direction == 0 || crossings == 0) {
            return raster.at(x, y);
        }
        double from = last(axis, direction);
        double own = axis == Axis.X ? at(from, y, crossings) : at(x, from, crossings);
        Tile other = neighbour(axis, direction, axis == Axis.X ? y : x);
        if (other == null) {
            return own;
        }
        double to = other.last(axis, -direction);
        double theirs = axis == Axis.X ? other.at(to, y, crossings - 1) : other.at(x, to, crossings - 1);
        if (Double.isNaN(own) || Double.isNaN(theirs)) {
            return Double.isNaN(own) ? theirs : own;
        }
        return own + Math.min(1, (position - from) / (to - from)) * (theirs - own);
    }

    /** The direction in which a position is beyond the outermost points, or 0 if it is not. */
    private int overshoot(Axis axis, double position) {
        return position < last(axis, -1) ? -1 : position > last(axis, 1) ? 1 : 0;
    }
}
