package org.jgeoclaw.hooks;

/**
 * A rectangle of cells of one level, valid during one call of a hook.
 *
 * <p>Column {@code i} runs from 0 to {@code columns() - 1} towards increasing x, and row {@code j} likewise in y. Ghost
 * cells continue the indices on all sides, below 0 too. Fields are counted from 0, as in setrun.py. An index outside
 * these ranges, or a value that is not finite, is an error.
 */
public interface Cells {
    /**
     * The number of dimensions, 2 or 1. In one dimension there is a single row with ghost cells only at its ends, and
     * field 2 is not hv.
     */
    default int dimensions() {
        return 2;
    }

    /** The refinement level, counted from 1. */
    int level();

    double time();

    int columns();

    int rows();

    /** How many ghost cells there are on each side. */
    int ghosts();

    double dx();

    double dy();

    /** The x of the west edge of column 0. */
    double west();

    /** The y of the south edge of row 0. */
    double south();

    /** The x of the centres of a column. In one dimension it is the physical position, however the cells are spaced. */
    default double x(int i) {
        return west() + (i + 0.5) * dx();
    }

    /** The y of the centres of a row. */
    default double y(int j) {
        return south() + (j + 0.5) * dy();
    }

    /** The physical centre of a cell. It is (x(i), y(j)) unless a {@link Hooks.Mapping} has moved it. */
    default Point centre(int i, int j) {
        return new Point(x(i), y(j));
    }

    /** Whether a {@link Hooks.Mapping} makes a cell solid. Water that a hook puts there is dropped. */
    default boolean isSolid(int i, int j) {
        return false;
    }

    /** False for a cell beyond a side of the domain that is not periodic. */
    boolean isInside(int i, int j);

    /** The application's {@code num_eqn}, whichever model runs it. */
    int fields();

    /** Field 0 is h, 1 is hu and 2 is hv. */
    double q(int field, int i, int j);

    void setQ(int field, int i, int j, double value);

    /** Sets h, hu and hv. */
    default void setFlow(int i, int j, double h, double hu, double hv) {
        setQ(0, i, j, h);
        setQ(1, i, j, hu);
        setQ(2, i, j, hv);
    }

    /**
     * Sets the whole state of a cell, including whichever of the column's non-hydrostatic values the running model has.
     *
     * @param direction the direction of the flow, in radians from the x axis towards the y axis
     */
    void setColumn(int i, int j, WaterColumn column, double direction);

    /** The application's {@code num_aux}. */
    int auxFields();

    /**
     * Field 0 is the bottom. On the sphere, 1 is the capacity and 2 the latitude of the south edge in radians; inside
     * the domain those two cannot be changed. Fields that jgeoclaw has no use for belong to the application, and are
     * zero until it sets them.
     */
    double aux(int field, int i, int j);

    void setAux(int field, int i, int j, double value);

    default double bottom(int i, int j) {
        return aux(0, i, j);
    }

    /** A cell's mean elevation according to the topo and dtopo files, whatever hooks have done to its bottom. */
    double floor(int i, int j);

    /** As {@link #floor}, for any rectangle that the topo files reach. */
    double meanFloor(double west, double east, double south, double north);

    /** Whether dtopo files may have moved the sea floor since the cells' bottom was set. */
    boolean floorMoves();

    /** Applies the qinit file, if there is one, to the water as it is. Only an initial state may call this. */
    void applyQinitFile();
}
