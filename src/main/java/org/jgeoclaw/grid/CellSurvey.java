package org.jgeoclaw.grid;

import org.jgeoclaw.hooks.Point;

/**
 * Measures the cells of one mesh of a mapped grid.
 *
 * <p>A cell that the mapping does not move gets a capacity and scales of exactly 1, so that it can be left to the
 * Cartesian code. A cell beyond a side has the shape of its periodic image, or else of the nearest cell.
 */
record CellSurvey(Vertices vertices, Mesh mesh) {
    /** Fills in the cells' shapes, and returns whether any of them is moved or solid. */
    boolean fill(Shapes shapes, Box cells) {
        boolean any = false;
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int i = cells.i0(); i < cells.i1(); i++) {
                any |= measure(shapes, i, j);
            }
        }
        return any;
    }

    private boolean measure(Shapes shapes, int i, int j) {
        int column = mesh.inside(Axis.X, i);
        int row = mesh.inside(Axis.Y, j);
        Box box = vertices.onFinest(mesh, new Box(column, row, column + 1, row + 1));
        int cell = shapes.index(i, j);
        boolean solid = vertices.isSolid(mesh, column, row);
        boolean walled = isBeyondWall(Axis.X, i - column) || isBeyondWall(Axis.Y, j - row);
        if (!vertices.isOutlineMoved(box)) {
            shapes.setCell(cell, 1, new Point(mesh.x(i + 0.5), mesh.y(j + 0.5)), solid, walled);
            shapes.setFace(cell, Axis.X, new Shapes.Face(1, 0, 1));
            shapes.setFace(cell, Axis.Y, new Shapes.Face(0, 1, 1));
            return solid;
        }

        Polygon outline = vertices.outline(box);
        double area = outline.area();
        MappingCheck.requireUnfolded(
                mesh,
                column,
                row,
                area,
                vertices.at(box.i0(), box.j0()),
                vertices.at(box.i1(), box.j0()),
                vertices.at(box.i1(), box.j1()),
                vertices.at(box.i0(), box.j1()));
        Point own = outline.centroid();
        Point centre = own;
        for (Axis axis : Axis.values()) {
            int beyond = axis == Axis.X ? i - column : j - row;
            boolean periodic = mesh.domain().isPeriodic(axis);
            int line = beyond > 0 && !periodic ? box.end(axis) : box.start(axis);
            Box face = box.withRange(axis, line, line);
            Point from = vertices.at(face.i0(), face.j0());
            Point along = Vertices.difference(vertices.at(face.i1(), face.j1()), from);
            shapes.setFace(cell, axis, face(axis, along));
            if (beyond != 0 && periodic) {
                centre = Vertices.shifted(centre, beyond / (double) mesh.cells().length(axis), vertices.period(axis));
            } else if (beyond != 0) {
                Point toFace = Vertices.difference(Vertices.shifted(from, 0.5, along), own);
                centre = Vertices.shifted(centre, 2.0 * Math.abs(beyond), toFace);
            }
        }
        shapes.setCell(cell, area / (mesh.dx() * mesh.dy()), centre, solid, walled);
        return true;
    }

    private boolean isBeyondWall(Axis axis, int beyond) {
        Side low = axis == Axis.X ? Side.WEST : Side.SOUTH;
        return beyond != 0 && mesh.domain().boundary(beyond < 0 ? low : low.opposite()) == Boundary.WALL;
    }

    /** A face's normal and scale, from the vector {@code along} it, which points towards increasing i or j. */
    private Shapes.Face face(Axis axis, Point along) {
        double length = Math.sqrt(along.x() * along.x() + along.y() * along.y());
        double sign = axis == Axis.X ? 1 : -1;
        return new Shapes.Face(
                sign * along.y() / length, -sign * along.x() / length, length / mesh.spacing(axis.other()));
    }
}
