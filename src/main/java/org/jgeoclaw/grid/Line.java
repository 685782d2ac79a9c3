package org.jgeoclaw.grid;

/**
 * The cells of a one-dimensional problem, which may have any widths. Its arrays have {@link #GHOSTS} ghost cells at
 * each end, so the domain's first cell is at index {@code GHOSTS}.
 */
public final class Line {
    public static final int GHOSTS = 2;

    /** What the coordinate measures. */
    public enum Geometry {
        /** Metres along a channel. */
        PLANAR,
        /** Metres from the axis of a flow that is the same in all directions. */
        RADIAL,
        /** Degrees north, in a flow that is the same at all longitudes. */
        LATITUDE
    }

    private final Geometry geometry;
    private final double radius;
    private final double[] edges;

    /**
     * Makes a line from its cells' edges. Ghost cells are as wide as the cell at their end of the domain.
     *
     * @param radius the radius of the Earth
     * @param edges the edges, in increasing order
     */
    public Line(Geometry geometry, double radius, double[] edges) {
        this.geometry = geometry;
        this.radius = radius;
        this.edges = new double[edges.length + 2 * GHOSTS];
        System.arraycopy(edges, 0, this.edges, GHOSTS, edges.length);
        for (int n = 1; n <= GHOSTS; n++) {
            int low = GHOSTS - n;
            int high = GHOSTS + edges.length - 1 + n;
            this.edges[low] = 2 * this.edges[low + 1] - this.edges[low + 2];
            this.edges[high] = 2 * this.edges[high - 1] - this.edges[high - 2];
        }
    }

    public Geometry geometry() {
        return geometry;
    }

    public double radius() {
        return radius;
    }

    public int cells() {
        return length() - 2 * GHOSTS;
    }

    /** The length of an array over the line, ghost cells included. */
    public int length() {
        return edges.length - 1;
    }

    /** The index after the domain's last cell. */
    public int end() {
        return length() - GHOSTS;
    }

    /** The lower edge of the cell at an index. */
    public double edge(int k) {
        return edges[k];
    }

    public double centre(int k) {
        return 0.5 * (edges[k] + edges[k + 1]);
    }

    public double metresPerUnit() {
        return geometry == Geometry.LATITUDE ? Math.toRadians(radius) : 1;
    }

    /** A cell's width in metres. */
    public double width(int k) {
        return (edges[k + 1] - edges[k]) * metresPerUnit();
    }

    /** The relative growth of the flow's cross-section per metre, so that div u = u_x + spreading u. */
    public double spreading(int k) {
        return switch (geometry) {
            case PLANAR -> 0;
            case RADIAL -> 1 / centre(k);
            case LATITUDE -> -Math.tan(Math.toRadians(centre(k))) / radius;
        };
    }

    /** A cell's area in square metres; for a channel, over a breadth of one metre. */
    public double area(int k) {
        return switch (geometry) {
            case PLANAR -> width(k);
            case RADIAL -> 2 * Math.PI * centre(k) * width(k);
            case LATITUDE ->
                2
                        * Math.PI
                        * radius
                        * radius
                        * (Math.sin(Math.toRadians(edges[k + 1])) - Math.sin(Math.toRadians(edges[k])));
        };
    }
}
