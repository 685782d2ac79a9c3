package org.jgeoclaw.grid;

import java.util.List;

/**
 * Where a patch goes.
 *
 * @param outline the bounds of the cells, rounded as GeoClaw rounds them. The last bit decides which cell holds a point
 *     that lies on the edge between two
 */
public record Placement(Box cells, Rectangle outline) {
    public static List<Box> cellsOf(List<Placement> placements) {
        return placements.stream().map(Placement::cells).toList();
    }

    /**
     * The two parts on either side of a cut. The cut's position is measured from this outline, not from the domain's
     * corner.
     */
    public List<Placement> cut(Axis axis, int after, Mesh mesh) {
        Box first = cells.withRange(axis, cells.start(axis), cells.start(axis) + after);
        Box second = cells.withRange(axis, cells.start(axis) + after, cells.end(axis));
        double west = outline.west();
        double east = outline.east();
        double south = outline.south();
        double north = outline.north();
        double at = (axis == Axis.X ? west : south) + after * mesh.spacing(axis);
        return axis == Axis.X
                ? List.of(
                        new Placement(first, new Rectangle(west, at, south, north)),
                        new Placement(second, new Rectangle(at, east, south, north)))
                : List.of(
                        new Placement(first, new Rectangle(west, east, south, at)),
                        new Placement(second, new Rectangle(west, east, at, north)));
    }
}
