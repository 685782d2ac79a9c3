package org.jgeoclaw.scenario;

import java.util.List;
import org.jgeoclaw.grid.Rectangle;

/**
 * A uniform grid at whose cell centres the solution is written, at times that do not affect the time steps.
 *
 * @param times the times of the frames, starting with frame 1, in non-decreasing order
 * @param variables increasing indices into a list of the scenario's fields, followed by the surface and the bottom
 */
public record FgoutGrid(
        int number,
        Rectangle bounds,
        int columns,
        int rows,
        List<Double> times,
        List<Integer> variables,
        OutputPlan.Encoding encoding) {
    /** Times that are closer than this count as the same. */
    public static final double SAME_TIME = 1e-6;

    public FgoutGrid {
        times = List.copyOf(times);
        variables = List.copyOf(variables);
    }

    /**
     * Like {@link #SAME_TIME}, but widened at a time far from zero to cover the rounding errors of summing the steps.
     */
    public static double sameTimeAround(double time) {
        return Math.max(SAME_TIME, 1e-13 * Math.abs(time));
    }

    /** As in GeoClaw, a single column has no width, and lies on the western edge. */
    public double dx() {
        return columns == 1 ? 0 : bounds.width() / columns;
    }

    public double dy() {
        return rows == 1 ? 0 : bounds.height() / rows;
    }

    public double x(int column) {
        return bounds.west() + (column + 0.5) * dx();
    }

    public double y(int row) {
        return bounds.south() + (row + 0.5) * dy();
    }

    /** The smallest rectangle around the grid's cell centres. */
    public Rectangle centres() {
        return new Rectangle(x(0), x(columns - 1), y(0), y(rows - 1));
    }

    public FgoutGrid shift(double east) {
        return new FgoutGrid(number, bounds.shift(east, 0), columns, rows, times, variables, encoding);
    }
}
