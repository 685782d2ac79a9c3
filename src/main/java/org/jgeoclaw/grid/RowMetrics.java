package org.jgeoclaw.grid;

/**
 * The geometry of a patch's rows.
 *
 * <p>As in GeoClaw, a ghost row beyond the domain can take the geometry of the row whose water it copies.
 */
public final class RowMetrics {
    private final Mesh mesh;
    private final int firstRow;
    private final double[] capacity;
    private final double[] southScale;
    private final double[] tangent;
    private final int[] source;

    public RowMetrics(Mesh mesh, int firstRow, int endRow) {
        this.mesh = mesh;
        this.firstRow = firstRow;
        capacity = new double[endRow - firstRow];
        southScale = new double[capacity.length];
        tangent = new double[mesh.surface() instanceof Surface.Sphere ? capacity.length : 0];
        source = new int[capacity.length];
        for (int row = 0; row < capacity.length; row++) {
            double south = mesh.y(firstRow + row);
            capacity[row] = mesh.surface().areaScale(south, south + mesh.dy());
            southScale[row] = mesh.surface().parallelScale(south);
            source[row] = row;
        }
        for (int row = 0; row < tangent.length; row++) {
            tangent[row] = Math.tan(Math.toRadians(mesh.y(firstRow + row + 0.5)));
        }
    }

    /** On a sphere, the tangent of the latitude of a row's own centre. */
    public double tangent(int j) {
        return tangent[j - firstRow];
    }

    /** A cell's capacity: its area in square metres divided by dx dy. */
    public double capacity(int j) {
        return capacity[source[j - firstRow]];
    }

    /** The length in metres of a cell's south edge, divided by dx. */
    public double southScale(int j) {
        return southScale[source[j - firstRow]];
    }

    /** The y of a cell's south edge. */
    public double south(int j) {
        return mesh.y(firstRow + source[j - firstRow]);
    }

    /** Gives row {@code j} the geometry of row {@code from}. */
    public void borrow(int j, int from) {
        source[j - firstRow] = from - firstRow;
    }

    /** The row whose geometry row {@code j} has. */
    public int source(int j) {
        return firstRow + source[j - firstRow];
    }

    /** Gives every row its own geometry again. */
    public void restore() {
        for (int row = 0; row < source.length; row++) {
            source[row] = row;
        }
    }
}
