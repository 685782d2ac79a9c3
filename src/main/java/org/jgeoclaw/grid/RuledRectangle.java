package org.jgeoclaw.grid;

import java.util.List;
import java.util.function.Consumer;

/**
 * A polygon given by its lower and upper limits at increasing stations along one axis.
 *
 * @param sloped whether the limits vary linearly between stations, instead of holding until the next
 * @param evenlySpaced whether the stations were declared evenly spaced. If not, a cell that only touches a segment
 *     at a station counts as meeting it, as in GeoClaw.
 */
public record RuledRectangle(Axis axis, boolean sloped, boolean evenlySpaced, List<Rule> rules) {
    /** An overlap counts only if it exceeds this fraction of a cell, so that rounding does not decide it. */
    private static final double SLACK = 1.2345e-7;

    /** The limits at one station. */
    public record Rule(double station, double lower, double upper) {}

    public RuledRectangle {
        rules = List.copyOf(rules);
    }

    /**
     * A lower bound on the area that this shape shares with a rectangle. It is exact if this shape is a rectangle too.
     */
    public double leastArea(Rectangle within) {
        double area = 0;
        for (int n = 1; n < rules.size(); n++) {
            Rule first = rules.get(n - 1);
            Rule second = rules.get(n);
            double lower = Math.max(first.lower, second.lower);
            double upper = Math.min(first.upper, second.upper);
            Rectangle part = within.intersect(
                    axis == Axis.X
                            ? new Rectangle(first.station, second.station, lower, upper)
                            : new Rectangle(lower, upper, first.station, second.station));
            area += part.isEmpty() ? 0 : part.width() * part.height();
        }
        return area;
    }

    public static RuledRectangle of(Rectangle r) {
        return new RuledRectangle(
                Axis.X,
                false,
                true,
                List.of(new Rule(r.west(), r.south(), r.north()), new Rule(r.east(), r.south(), r.north())));
    }

    public boolean isRectangle() {
        return !sloped && rules.size() == 2;
    }

    /** Whether a point is inside. Each segment includes its last station and not its first. */
    public boolean contains(double x, double y) {
        double along = axis == Axis.X ? x : y;
        double across = axis == Axis.X ? y : x;
        int segment = segmentsBefore(along);
        if (!(rules.get(segment).station < along && along <= rules.get(segment + 1).station)) {
            return false;
        }
        Rule limits = limitsAt(segment, along);
        return limits.lower <= across && across <= limits.upper;
    }

    /**
     * Gives {@code action} boxes, which may overlap, that together make up the cells of {@code window} that this shape
     * meets.
     */
    public void forEachOverlap(Mesh mesh, Box window, Consumer<Box> action) {
        Box range = cellsMeeting(mesh, window, axis, rules.get(0).station, rules.get(rules.size() - 1).station);
        if (range.isEmpty()) {
            return;
        }
        if (isRectangle()) {
            action.accept(cellsMeeting(mesh, range, axis.other(), rules.get(0).lower, rules.get(0).upper));
            return;
        }
        range = withinLimits(mesh, range);
        double slack = (evenlySpaced ? SLACK : -SLACK) * mesh.spacing(axis);
        for (int line = range.start(axis); line < range.end(axis); line++) {
            double from = mesh.coordinate(axis, line);
            double to = mesh.coordinate(axis, line + 1);
            for (int segment = segmentsBefore(from + slack); segment <= segmentsBefore(to - slack); segment++) {
                Rule first = limitsAt(segment, from);
                Rule last = limitsAt(segment, to);
                action.accept(cellsMeeting(
                        mesh,
                        range.withRange(axis, line, line + 1),
                        axis.other(),
                        Math.min(first.lower, last.lower),
                        Math.max(first.upper, last.upper)));
            }
        }
    }

    /**
     * Clips a window to the shape's extreme limits. A sloped side is continued to the edge of a cell, but never past
     * those.
     */
    private Box withinLimits(Mesh mesh, Box window) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (Rule rule : rules) {
            lowest = Math.min(lowest, rule.lower);
            highest = Math.max(highest, rule.upper);
        }
        return cellsMeeting(mesh, window, axis.other(), lowest, highest);
    }

    /** The index of the segment that holds a position, or of the nearest segment. */
    private int segmentsBefore(double position) {
        int low = 0;
        int high = rules.size() - 2;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (rules.get(middle).station < position) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private Rule limitsAt(int segment, double position) {
        Rule a = rules.get(segment);
        Rule b = rules.get(segment + 1);
        if (!sloped || a.station == b.station) {
            return a;
        }
        double t = (position - a.station) / (b.station - a.station);
        return new Rule(position, (1 - t) * a.lower + t * b.lower, (1 - t) * a.upper + t * b.upper);
    }

    private static Box cellsMeeting(Mesh mesh, Box window, Axis axis, double from, double to) {
        double origin = mesh.coordinate(axis, 0);
        double first = Math.floor((from - origin) / mesh.spacing(axis) + SLACK);
        double end = Math.floor((to - origin) / mesh.spacing(axis) - SLACK) + 1;
        return window.withRange(axis, (int) Math.max(first, window.start(axis)), (int) Math.min(end, window.end(axis)));
    }

    /** The smallest rectangle around the shape. */
    public Rectangle bounds() {
        double first = rules.get(0).station;
        double last = rules.get(rules.size() - 1).station;
        double lower = rules.stream().mapToDouble(Rule::lower).min().orElseThrow();
        double upper = rules.stream().mapToDouble(Rule::upper).max().orElseThrow();
        return axis == Axis.X ? new Rectangle(first, last, lower, upper) : new Rectangle(lower, upper, first, last);
    }

    /** The same shape further east. */
    public RuledRectangle shift(double east) {
        List<Rule> moved = rules.stream()
                .map(rule -> axis == Axis.X
                        ? new Rule(rule.station + east, rule.lower, rule.upper)
                        : new Rule(rule.station, rule.lower + east, rule.upper + east))
                .toList();
        return new RuledRectangle(axis, sloped, evenlySpaced, moved);
    }
}
