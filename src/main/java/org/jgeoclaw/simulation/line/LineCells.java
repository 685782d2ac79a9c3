package org.jgeoclaw.simulation.line;

import java.util.List;
import java.util.Locale;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.WaterColumn;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.scenario.Auxiliary;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.simulation.callback.HookFailure;
import org.jspecify.annotations.Nullable;

/** A line as a hook sees it: one row, with ghost cells only at its ends. */
public final class LineCells implements Cells {
    private final LineScenario scenario;
    private final LineState state;
    private final Line line;
    private final double time;
    private final double dt;
    private final boolean floorMoves;
    private double @Nullable [] floor;
    private boolean bottomChanged;

    LineCells(LineScenario scenario, LineState state, double time, double dt, boolean floorMoves) {
        this.scenario = scenario;
        this.state = state;
        this.line = scenario.line();
        this.time = time;
        this.dt = dt;
        this.floorMoves = floorMoves;
    }

    /** The length of the step that is under way, which GeoClaw gives to bc1. */
    public double step() {
        return dt;
    }

    boolean hasChangedBottom() {
        return bottomChanged;
    }

    @Override
    public int dimensions() {
        return 1;
    }

    @Override
    public int level() {
        return 1;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public int columns() {
        return line.cells();
    }

    @Override
    public int rows() {
        return 1;
    }

    @Override
    public int ghosts() {
        return Line.GHOSTS;
    }

    @Override
    public double dx() {
        return scenario.mesh().dx();
    }

    @Override
    public double dy() {
        return scenario.mesh().dy();
    }

    @Override
    public double west() {
        return scenario.mesh().x(0);
    }

    @Override
    public double south() {
        return scenario.mesh().y(0);
    }

    @Override
    public double x(int i) {
        return line.centre(index(i, 0));
    }

    @Override
    public boolean isInside(int i, int j) {
        return (0 <= i && i < columns()) || scenario.mesh().domain().isPeriodic(Axis.X);
    }

    @Override
    public int fields() {
        return scenario.columns().fields().size();
    }

    @Override
    public double q(int field, int i, int j) {
        return state.q(field, index(i, j));
    }

    @Override
    public void setQ(int field, int i, int j, double value) {
        double[] values = state.field(field);
        double checked = finite(scenario.columns().fields().get(field).symbol(), value, i);
        if (values != null) {
            values[index(i, j)] = checked;
        }
    }

    @Override
    public void setFlow(int i, int j, double h, double hu, double hv) {
        if (hv != 0) {
            throw new HookFailure("set hv, which one dimension lacks");
        }
        setQ(0, i, j, h);
        setQ(1, i, j, hu);
    }

    @Override
    public void setColumn(int i, int j, WaterColumn column, double direction) {
        if (Math.abs(Math.sin(direction)) > 1e-12) {
            throw new HookFailure("set a flow across the line; in one dimension the direction is 0 or pi");
        }
        List<Field> held = scenario.model().fields();
        for (int field = 0; field < held.size(); field++) {
            Field kind = held.get(field);
            state.state()[field][index(i, j)] =
                    kind == Field.HV ? 0 : finite(kind.symbol(), kind.of(column, direction), i);
        }
    }

    @Override
    public int auxFields() {
        return scenario.columns().auxiliaries().size();
    }

    @Override
    public double aux(int field, int i, int j) {
        return state.aux(field, index(i, j));
    }

    @Override
    public void setAux(int field, int i, int j, double value) {
        Auxiliary auxiliary = scenario.columns().auxiliaries().get(field);
        double[] values = auxiliary.in(state);
        if (values != null) {
            bottomChanged |= field == 0 && 0 <= i && i < columns();
            values[index(i, j)] = finite("an aux field", value, i);
        } else if (0 <= i && i < columns() && value != aux(field, i, j)) {
            throw new HookFailure("set the capacity, which only the cells' edges may do");
        }
    }

    @Override
    public double floor(int i, int j) {
        if (floor == null) {
            floor = new double[line.length()];
            scenario.floor().elevations(time, floor);
        }
        return floor[Line.GHOSTS + scenario.mesh().inside(Axis.X, index(i, j) - Line.GHOSTS)];
    }

    @Override
    public double meanFloor(double west, double east, double south, double north) {
        throw new HookFailure("asked for the floor of a rectangle, which one dimension lacks");
    }

    @Override
    public boolean floorMoves() {
        return floorMoves;
    }

    /** One-dimensional GeoClaw has no such file. */
    @Override
    public void applyQinitFile() {}

    private int index(int i, int j) {
        if (j != 0 || i < -Line.GHOSTS || i >= columns() + Line.GHOSTS) {
            throw new HookFailure("asked for cell (" + i + ", " + j + ") of one row of " + columns());
        }
        return i + Line.GHOSTS;
    }

    private double finite(String what, double value, int i) {
        if (!Double.isFinite(value)) {
            throw new HookFailure(String.format(Locale.ROOT, "set %s to %s at x = %.8g", what, value, x(i)));
        }
        return value;
    }
}
