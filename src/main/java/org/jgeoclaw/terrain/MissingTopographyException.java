package org.jgeoclaw.terrain;

import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;

/** A cell of the domain that no topography reaches. */
public final class MissingTopographyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MissingTopographyException(Mesh mesh, int i, int j) {
        super("no topo file covers any of the level " + mesh.level() + " cell "
                + mesh.bounds(new Box(i, j, i + 1, j + 1)) + "; extend the topography or shrink the domain");
    }
}
