package org.jgeoclaw.simulation.callback;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jgeoclaw.amr.PatchFlags;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.RowMetrics;
import org.jgeoclaw.grid.Shapes;
import org.jgeoclaw.hooks.CellValues;
import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Flags;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.hooks.WaterColumn;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.scenario.Auxiliary;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.terrain.SeaFloor;
import org.jspecify.annotations.Nullable;

/**
 * A block as a hook sees it: with the application's q and aux fields, indices from its own corner, and checked access.
 */
public final class BlockCells implements Cells {
    /** A user's formula for the capacity or the latitude may differ from jgeoclaw's by this fraction. */
    private static final double SAME_GEOMETRY = 1e-6;

    private final Scenario scenario;
    private final SeaFloor floor;
    private final boolean floorMoves;
    private final Block block;
    private final Mesh mesh;
    private final double time;
    private final Box cells;
    private final Box inside;
    private final RowMetrics metrics;
    private final int ghosts;
    private final int origin;

    /** The array of each field and aux field, or null for one that the block does not hold. */
    private final double[] @Nullable [] fields;

    private final double[] @Nullable [] auxFields;

    private double @Nullable [] floorMeans;
    private boolean bottomChanged;
    private boolean mediumGiven;

    BlockCells(Scenario scenario, SeaFloor floor, boolean floorMoves, Block block, Mesh mesh, double time) {
        this.scenario = scenario;
        this.floor = floor;
        this.floorMoves = floorMoves;
        this.block = block;
        this.mesh = mesh;
        this.time = time;
        Box extent = block.extent();
        cells = block instanceof Patch patch ? patch.cells() : extent;
        metrics = block instanceof Patch patch ? patch.metrics() : new RowMetrics(mesh, extent.j0(), extent.j1());
        inside = mesh.clip(extent);
        ghosts = cells.i0() - extent.i0();
        origin = block.index(cells.i0(), cells.j0());
        int[] positions = scenario.columns().positionsIn(scenario.model());
        fields = new double[positions.length][];
        Arrays.setAll(fields, n -> positions[n] < 0 ? null : block.state()[positions[n]]);
        List<Auxiliary> auxiliaries = scenario.columns().auxiliaries();
        auxFields = new double[auxiliaries.size()][];
        Arrays.setAll(auxFields, n -> auxiliaries.get(n).in(block));
    }

    @Override
    public int level() {
        return mesh.level();
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public int columns() {
        return cells.width();
    }

    @Override
    public int rows() {
        return cells.height();
    }

    @Override
    public int ghosts() {
        return ghosts;
    }

    @Override
    public double dx() {
        return mesh.dx();
    }

    @Override
    public double dy() {
        return mesh.dy();
    }

    @Override
    public double west() {
        return mesh.x(cells.i0());
    }

    @Override
    public double south() {
        return mesh.y(cells.j0());
    }

    @Override
    public Point centre(int i, int j) {
        int cell = index(ghosts, i, j);
        Shapes shapes = block.shapes();
        return shapes == null ? new Point(x(i), y(j)) : shapes.centre(cell);
    }

    @Override
    public boolean isSolid(int i, int j) {
        int cell = index(ghosts, i, j);
        Shapes shapes = block.shapes();
        return shapes != null && shapes.isSolid(cell);
    }

    @Override
    public boolean isInside(int i, int j) {
        return inside.contains(cells.i0() + i, cells.j0() + j);
    }

    @Override
    public int fields() {
        return fields.length;
    }

    @Override
    public double q(int field, int i, int j) {
        int cell = index(ghosts, i, j);
        double[] values = fields[field];
        return values == null ? 0 : values[cell];
    }

    @Override
    public void setQ(int field, int i, int j, double value) {
        int cell = index(ghosts, i, j);
        if (!Double.isFinite(value)) {
            throw misuse(scenario.columns().fields().get(field).symbol() + " to " + value, i, j);
        }
        double[] values = fields[field];
        if (values != null) {
            values[cell] = value;
        }
    }

    @Override
    public void setColumn(int i, int j, WaterColumn column, double direction) {
        List<Field> held = scenario.model().fields();
        int count = held.size() / scenario.model().layout().layers(); // of several layers, the top one
        for (int field = 0; field < count; field++) {
            double value = held.get(field).of(column, direction);
            if (!Double.isFinite(value)) {
                throw misuse(held.get(field).symbol() + " to " + value, i, j);
            }
            block.state()[field][index(ghosts, i, j)] = value;
        }
    }

    @Override
    public int auxFields() {
        return auxFields.length;
    }

    @Override
    public double aux(int field, int i, int j) {
        int cell = index(ghosts, i, j);
        double[] values = auxFields[field];
        return values != null
                ? values[cell]
                : scenario.columns().auxiliaries().get(field).at(block, metrics, cells.i0() + i, cells.j0() + j);
    }

    @Override
    public void setAux(int field, int i, int j, double value) {
        int cell = index(ghosts, i, j);
        Auxiliary auxiliary = scenario.columns().auxiliaries().get(field);
        if (!Double.isFinite(value)) {
            throw misuse((field == 0 ? "the bottom" : "an aux field") + " to " + value, i, j);
        }
        double[] values = auxFields[field];
        if (values != null) {
            bottomChanged |= field == 0 && values[cell] != value && isInside(i, j);
            mediumGiven |= field > 0 && auxiliary.kind() == Auxiliary.Kind.MEDIUM;
            values[cell] = value;
        } else if (auxiliary.kind() == Auxiliary.Kind.LATITUDE || auxiliary.kind() == Auxiliary.Kind.CAPACITY) {
            setGeometry(auxiliary, i, j, value);
        }
    }

    /**
     * Sets a capacity or a latitude. These belong to whole rows and cannot change inside the domain. A row beyond the
     * domain can take another row's geometry, as boundary conditions require.
     */
    private void setGeometry(Auxiliary auxiliary, int i, int j, double value) {
        int row = cells.j0() + j;
        double own = auxiliary.at(block, metrics, cells.i0() + i, row);
        if (isInside(i, j) && Math.abs(value - own) > SAME_GEOMETRY * Math.max(Math.abs(own), 1)) {
            throw misuse("the capacity or latitude to " + value + ", which only the coordinates may do,", i, j);
        }
        if (auxiliary.kind() == Auxiliary.Kind.LATITUDE && (row < inside.j0() || row >= inside.j1())) {
            double source = Math.rint((Math.toDegrees(value) - mesh.y(0)) / mesh.dy());
            if (block.extent().j0() <= source && source < block.extent().j1()) {
                metrics.borrow(row, (int) source);
            }
        }
    }

    @Override
    public double floor(int i, int j) {
        if (floorMeans == null) {
            floorMeans = new double[block.bottom().length];
            floor.cellMeans(mesh, block.extent(), floorMeans);
        }
        return floorMeans[index(ghosts, i, j)];
    }

    @Override
    public double meanFloor(double west, double east, double south, double north) {
        Rectangle area = new Rectangle(west, east, south, north);
        double mean = area.isEmpty() ? Double.NaN : floor.mean(area, mesh.surface());
        if (Double.isNaN(mean)) {
            throw new HookFailure("asked for the topography of " + area + ", where there is none");
        }
        return mean;
    }

    @Override
    public boolean floorMoves() {
        return floorMoves;
    }

    @Override
    public void applyQinitFile() {
        if (!(block instanceof Patch patch) || time != scenario.schedule().start()) {
            throw new HookFailure("applied the qinit file, which only an initial state may do");
        }
        scenario.initialState().disturb(patch, scenario.model().water());
    }

    /** A view of an array that is laid out as the block's are. */
    public CellValues values(double[] array) {
        return new CellValues() {
            @Override
            public double get(int i, int j) {
                return array[index(ghosts, i, j)];
            }

            @Override
            public void set(int i, int j, double value) {
                if (!Double.isFinite(value)) {
                    throw misuse("a value to " + value, i, j);
                }
                array[index(ghosts, i, j)] = value;
            }
        };
    }

    public Flags flags(PatchFlags flags) {
        return new Flags() {
            @Override
            public boolean isSet(int i, int j) {
                return flags.isSet(index(0, i, j));
            }

            @Override
            public void set(int i, int j, boolean refine) {
                flags.set(index(0, i, j), refine);
            }

            @Override
            public boolean isDecidedByRegions(int i, int j) {
                return flags.isDecided(index(0, i, j));
            }
        };
    }

    /**
     * Gives the standard bottom to the cells beyond the domain whose bottom is still NaN. A NaN inside the domain is an
     * error.
     */
    public void completeBottom(double[] standard) {
        for (int j = -ghosts(); j < rows() + ghosts(); j++) {
            for (int i = -ghosts(); i < columns() + ghosts(); i++) {
                int cell = index(ghosts, i, j);
                if (Double.isNaN(block.bottom()[cell])) {
                    if (isInside(i, j)) {
                        throw misuse("no bottom", i, j);
                    }
                    block.bottom()[cell] = standard[cell];
                }
            }
        }
    }

    /** Empties solid cells and updates the medium, after the hook has returned. */
    void finish() {
        block.drainSolids();
        if (bottomChanged) {
            deriveMedium();
        }
    }

    /** Derives the rest of a patch's medium from its bottom, unless the hook has set that too. */
    public void deriveMedium() {
        if (block instanceof Patch patch && patch.medium().length > 1 && !mediumGiven) {
            scenario.model().describeMedium(patch, floor.amendedIn(patch));
        }
    }

    private int index(int margin, int i, int j) {
        if (i < -margin || j < -margin || i >= columns() + margin || j >= rows() + margin) {
            throw outOfRange(margin, i, j);
        }
        return origin + j * block.stride() + i;
    }

    private HookFailure outOfRange(int margin, int i, int j) {
        return new HookFailure("asked for cell (" + i + ", " + j + ") of " + columns() + " x " + rows() + " with "
                + margin + " ghost cells");
    }

    private HookFailure misuse(String what, int i, int j) {
        return new HookFailure(String.format(Locale.ROOT, "set %s at x = %.8g, y = %.8g", what, x(i), y(j)));
    }
}
