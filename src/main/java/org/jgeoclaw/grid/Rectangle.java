package org.jgeoclaw.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A rectangle in the domain's coordinates: metres, or degrees of longitude and latitude. */
public record Rectangle(double west, double east, double south, double north) {
    public double width() {
        return east - west;
    }

    public double height() {
        return north - south;
    }

    public boolean isEmpty() {
        return !(west < east && south < north);
    }

    /** Whether a point is inside or on the edge. */
    public boolean contains(double x, double y) {
        return west <= x && x <= east && south <= y && y <= north;
    }

    public boolean contains(Rectangle other) {
        return contains(other.west, other.south) && contains(other.east, other.north);
    }

    public boolean intersects(Rectangle other) {
        return !intersect(other).isEmpty();
    }

    public Rectangle intersect(Rectangle other) {
        return new Rectangle(
                Math.max(west, other.west),
                Math.min(east, other.east),
                Math.max(south, other.south),
                Math.min(north, other.north));
    }

    public Rectangle shift(double dx, double dy) {
        return new Rectangle(west + dx, east + dx, south + dy, north + dy);
    }

    public Rectangle grow(double dx, double dy) {
        return new Rectangle(west - dx, east + dx, south - dy, north + dy);
    }

    /** The rectangles, at most four, that remain of this one when {@code part} is taken out. */
    public List<Rectangle> around(Rectangle part) {
        List<Rectangle> rest = new ArrayList<>(4);
        rest.add(new Rectangle(west, east, south, part.south));
        rest.add(new Rectangle(west, part.west, part.south, part.north));
        rest.add(new Rectangle(part.east, east, part.south, part.north));
        rest.add(new Rectangle(west, east, part.north, north));
        rest.removeIf(Rectangle::isEmpty);
        return rest;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "[%.8g, %.8g] x [%.8g, %.8g]", west, east, south, north);
    }
}
